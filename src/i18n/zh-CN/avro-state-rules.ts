import type { avroStateRules } from "../../engine/rules/avro-state-rules";
import type { RuleTexts } from "../dictionary";
import { REWRITE } from "./pojo-rules";
import { code, field, zh } from "./words";

const BY_POSITION = "Flink 不对这条记录做 schema 解析，而是按位置把旧值写入新 schema";
const USE_GENERATED = "请用名称固定的生成类保存状态，Flink 会对它做 schema 解析。";

export const avroStateRuleTexts: RuleTexts<typeof avroStateRules> = {
  "avro-state/class-renamed": {
    title: "生成的类被重命名或移动",
    message: ({ from, to }) =>
      `savepoint 引用的 Java 类是 ${code(from)}，而新代码中是 ${code(to)}。别名也无济于事，恢复会失败。`,
    advice: () => `保持 record 的名称和命名空间不变，或${REWRITE}。`,
  },
  "avro-state/other-class": {
    title: "恢复成了旧的类",
    message: ({ from, to }) =>
      `Flink 把记录读成 ${code(from)}，作业把它当作 ${code(to)} 使用时就会失败。`,
    advice: () => `继续使用原来的类，或${REWRITE}。`,
  },
  "generic-record/field-added": {
    title: "GenericRecord 不能添加字段",
    message: ({ path }) => `${BY_POSITION}。${code(path)} 没有对应的值，默认值也不会生效。`,
    advice: () => USE_GENERATED,
  },
  "generic-record/unwritable": {
    title: "值落入了类型不同的字段",
    message: ({ path, from, to }) =>
      zh`${BY_POSITION}。这会把 ${code(from)} 写入类型为 ${code(to)} 的 ${field(path)}，因而失败。`,
    advice: () => USE_GENERATED,
  },
  "generic-record/value-misplaced": {
    title: "值落入了另一个字段",
    message: ({ path, from }) => `${BY_POSITION}。${code(path)} 会悄然得到 ${code(from)} 的值。`,
    advice: () => `只删除末尾的字段，且不要调整字段顺序。${USE_GENERATED}`,
  },
  "generic-record/number-cast": {
    title: "数值被强制转换",
    message: ({ path, from, to }) =>
      `${BY_POSITION}。${code(path)} 得到的是由 ${code(from)} 强转成的 ${code(to)}，可能损失精度。`,
  },
  "generic-record/old-schema": {
    title: "作业拿到的是旧 schema 的记录",
    message: () =>
      "在堆内存后端上，恢复出的 `GenericRecord` 会一直沿用旧 schema，直到从下一个 savepoint 恢复。依赖新字段或新类型的代码可能失败。",
    advice: () => USE_GENERATED,
  },
};
