import type { FlawReason } from "../../engine/format/messages/state-messages";
import { codeList } from "./words";

type Flaw = { reason: FlawReason; names: string[] };

function setter(name: string): string {
  return `public void set${name.charAt(0).toUpperCase()}${name.slice(1)}(…)`;
}

/** Why a class is not a POJO, as a clause. */
export function flawClause({ reason, names }: Flaw): string {
  const list = codeList(names);
  const clauses: Record<FlawReason, string> = {
    "not-public": "该类不是 public 的",
    "inner-class": "它是非静态内部类",
    "no-fields": "它没有可存储的字段",
    "shadowed-field": `父类中也声明了 ${list}`,
    "no-getter": `字段 ${list} 不是 public 的，也没有 Flink 认可的 getter`,
    "no-setter": `字段 ${list} 不是 public 的，也没有 Flink 认可的 setter`,
    "no-constructor": "它没有无参构造函数",
    "constructor-not-public": "它的无参构造函数不是 public 的",
    "java-serialization": `它声明了 ${list}，而 Flink 不会调用`,
    "jdk-superclass": `它从 ${list} 继承了私有字段`,
    record: "此版本不支持 record",
    recursive: "它在此处包含了自身",
  };
  return clauses[reason];
}

/** What makes the class a POJO. */
export function flawRemedy({ reason, names }: Flaw): string {
  const remedies: Record<FlawReason, string> = {
    "not-public": "把类声明为 public。",
    "inner-class": "把类声明为 static。",
    "no-fields": "至少保留一个既非 static 也非 transient 的字段。",
    "shadowed-field": "让继承体系中的字段互不重名。",
    "no-getter": `把 ${codeList(names)} 声明为 public，或添加类型相同的 public getter。`,
    "no-setter": `把 ${codeList(names)} 声明为 public，或添加 ${codeList(names.map(setter))}。`,
    "no-constructor": "添加 public 的无参构造函数。",
    "constructor-not-public": "把该构造函数声明为 public。",
    "java-serialization": `删除 ${codeList(names)}。`,
    "jdk-superclass": `用字段持有 ${codeList(names)}，而不要继承它。`,
    record: "改用普通类，或使用 Flink 1.19 及以上版本。",
    recursive: "改为通过 id 引用它。",
  };
  return remedies[reason];
}
