import type { pojoRules } from "../../engine/rules/pojo-rules";
import type { RuleTexts } from "../dictionary";
import { flawClause, flawRemedy } from "./pojo-flaws";
import { code, codeList, field, zh } from "./words";

export const REWRITE = "用 State Processor API 重写 savepoint";

function start({ value, isComputed }: { value: string; isComputed: boolean }): string {
  return isComputed ? `${code(value)} 的计算结果` : code(value);
}

function ifStored({ type, isStored }: { type: string; isStored: boolean }): string {
  return isStored ? "" : `这里的记录都不是 ${code(type)}，但真实状态中可能有。`;
}

const NOT_INSTANTIABLE: Record<string, string> = {
  abstract: "它现在是抽象类",
  "no-constructor": "它没有无参构造函数",
  "constructor-throws": "它的构造函数会抛出异常",
  "type-info": "某个新字段容纳不了其类型信息所创建的对象",
};

export const pojoRuleTexts: RuleTexts<typeof pojoRules> = {
  "pojo/field-added": {
    title: "添加了字段",
    reason:
      "POJO 添加字段后，Flink 会迁移状态。新字段的值由类的初始化代码和无参构造函数决定，不一定是 Java 的默认值。",
    message: (p) => `${code(p.path)} 是新字段，在恢复出的记录中，它的值是 ${start(p)}。`,
  },
  "pojo/field-removed": {
    title: "删除了字段",
    reason:
      "POJO 删除字段后，Flink 会迁移状态并丢弃该字段的值。之后的 checkpoint 和 savepoint 中都不再有这些值。",
    message: ({ path }) => `${code(path)} 已删除，Flink 会永久丢弃它的值。`,
    advice: () => "如果以后可能还要用，请保留该字段，或保留旧的 savepoint。",
  },
  "pojo/field-renamed": {
    title: "疑似重命名",
    reason: "Flink 按名称匹配字段，因此重命名就是删除一个字段再添加另一个。恢复能成功，值却丢了。",
    message: (p) =>
      `Flink 按名称匹配字段。它会丢弃 ${code(p.from)} 及其值（如 ${code(p.lost)}），而 ${code(p.to)} 的初始值是 ${start(p)}。`,
    advice: ({ from }) => `保留字段名 ${code(from)}，或同时保留两个字段，在代码中复制值。`,
  },
  "pojo/field-moved": {
    title: "字段移到了另一个类",
    reason:
      "Flink 只在声明该字段的类及其父类中查找已存储的字段。移到别处的字段视同被删除，值不会保留。",
    message: (p) =>
      `${code(p.path)} 从 ${code(p.from)} 移到了 ${code(p.to)}。Flink 只在 ${code(p.from)} 及其父类中查找它，因此原值丢失，字段的初始值是 ${start(p)}。`,
    advice: ({ from }) => `把它留在 ${code(from)} 中。把字段上移到父类是安全的。`,
  },
  "pojo/field-retyped": {
    title: "类型改变",
    reason: "Flink 比较新旧字段的序列化器，不做任何类型转换。连 `int` 改成 `long` 也会被拒绝。",
    message: ({ path, from, to, isKey }) =>
      zh`${isKey && path === "" ? "key" : field(path)} 从 ${code(from)} 改成了 ${code(to)}。Flink 不做任何类型转换，因此拒绝恢复该状态。`,
    advice: ({ path, from, isKey }) =>
      `保留 ${code(from)}${path === "" || isKey ? "" : " 并另加一个新字段"}，或${REWRITE}。`,
  },
  "pojo/field-unboxed": {
    title: "已存储的 null 无处安放",
    reason:
      "基本类型与其包装类共用序列化器，所以检查能通过。但已存储的 null 无法赋给基本类型的字段。",
    message: ({ path, type }) =>
      `${code(path)} 现在是 ${code(type)}，不能为 null。Flink 的检查能通过，但该字段为 null 的记录都无法读取。`,
    advice: () => "除非确定已存储的值都不是 null，否则请让它仍可为 null。",
  },
  "pojo/field-not-stored": {
    title: "字段还在，但不再存储",
    reason:
      "Flink 通过反射找到旧字段，并要求它有序列化器。如果字段变成了 `transient`、`static`，或所在的类不再被继承，就没有序列化器。",
    message: ({ path, how, owner }) =>
      how === "elsewhere"
        ? `${code(path)} 仍在 ${code(owner)} 中，但不再是此类型的字段。Flink 找得到它，却没有对应的序列化器，因而失败。`
        : `${code(path)} 现在是 ${code(how)} 的。Flink 找得到该字段，却没有对应的序列化器，因而失败。`,
    advice: ({ how, owner }) =>
      how === "elsewhere"
        ? `继续继承 ${code(owner)}，或从中删除该字段。`
        : `删除该字段，并给 ${code(how)} 字段另起一个名字。`,
  },
  "pojo/class-renamed": {
    title: "类被重命名或移动",
    reason:
      "savepoint 记录了每个 POJO 类的全限定名。类名或包名一变，就是另一种类型，无法接管原来的状态。",
    message: ({ from, to, isMoved, isGone }) =>
      `${code(from)} ${isGone ? "已不存在" : `${isMoved ? "移到了" : "改名为"} ${code(to)}`}。savepoint 按全限定名识别类，因此 Flink 拒绝恢复该状态。`,
    advice: () => `保持类名和包名不变，或${REWRITE}。`,
  },
  "pojo/class-removed": {
    title: "被删字段的类也被删除",
    reason: "Flink 会先读取被删除的字段再丢弃，这需要该字段的类，即使已存储的值全是 null。",
    message: ({ path, type }) =>
      zh`${code(type)} 已不存在。Flink 仍需要它才能读过 ${field(path)}，因此恢复失败。`,
    advice: ({ type }) => `在状态恢复并重新保存之前，请保留 ${code(type)}。`,
  },
  "pojo/removed-field-unreadable": {
    title: "被删字段已无法读取",
    reason: "被删除的字段仍会被读取一次，读入其类的当前版本。该类必须仍能容纳旧值。",
    message: ({ path, type }) =>
      zh`Flink 会先读取 ${field(path)} 再丢弃它，而新的 ${code(type)} 已容纳不了旧值。`,
    advice: ({ type }) => `在状态重新保存之前，请保持 ${code(type)} 不变。`,
  },
  "pojo/cannot-instantiate": {
    title: "类无法实例化",
    reason:
      "Flink 为每条已存储的记录创建一个空对象，再填入数据。这要求它是具体类，且无参构造函数可用。",
    message: ({ type, reason }) =>
      `Flink 无法创建 ${code(type)} 的实例来承载数据：${NOT_INSTANTIABLE[reason]}。`,
    advice: () => "让它仍是具体类，并带有可用的无参构造函数。",
  },
  "pojo/became-kryo": {
    title: "不再是 POJO",
    reason:
      "只要违反任何一条 POJO 规则，整个类就会交由 Kryo 序列化。Kryo 无法读取 POJO 序列化器写入的数据。",
    message: (p) =>
      `${code(p.type)} 现在交由 Kryo 序列化，因为${flawClause(p)}。Kryo 无法读取 POJO 序列化器写入的数据。`,
    advice: flawRemedy,
  },
  "pojo/left-kryo": {
    title: "Kryo 类变成了 POJO",
    reason: "把类改造成 POJO 会换用另一种序列化器，而它无法读取 Kryo 写入的数据。",
    message: ({ type, release }) =>
      `${code(type)} 由 Kryo 写入，而 Flink ${release} 现在把它当作 POJO。这个序列化器更好，却无法读取该 savepoint。`,
    advice: () => `用 \`Types.GENERIC\` 固定使用 Kryo，或${REWRITE}。`,
  },

  "enum/constants-changed": {
    title: "添加或重排了枚举常量",
    reason: "savepoint 按名称记录枚举常量，因此可以随意添加和重排。",
    message: ({ type, added }) =>
      `${code(type)} ${added.length > 0 ? `新增了 ${codeList(added)}` : "的顺序变了"}。Flink 按名称识别常量，因此已存储的值含义不变。`,
  },
  "enum/constant-removed": {
    title: "删除了枚举常量",
    reason:
      "Flink 会查找 savepoint 列出的每个常量，不论是否有记录用到。任何常量都不能删除或重命名。",
    message: ({ type, constants }) =>
      `${code(type)} 不再包含 ${codeList(constants)}。savepoint 列出了所有常量，因此即使没有记录用到，恢复也会失败。`,
    advice: ({ constants }) => `加回 ${codeList(constants)}，并标注 \`@Deprecated\`。`,
  },

  "record/removal-bug": {
    title: "删除此组件会触发 Flink 的 bug",
    reason:
      "Java record 只删除组件，且其余组件按字母顺序排列时，Flink 会把值放到原来的位置上，导致越界。",
    message: ({ type }) =>
      `${code(type)} 只删除了组件，且其余组件按字母顺序排列。Flink 的检查能通过，随后却会把值放错位置。`,
    advice: () => "调换其余组件的声明顺序，或在同一次变更中添加一个组件。",
  },
  "record/constructor-rejects": {
    title: "构造函数拒绝恢复出的记录",
    reason:
      "Flink 用规范构造函数创建恢复出的 Java record，并为新组件传入 null、0 或 false。构造函数中的校验可能拒绝这些值。",
    message: ({ type }) =>
      `Flink 用构造函数创建每个 ${code(type)}，为新组件传入 null、0 或 false，而构造函数会因此抛出异常。`,
    advice: () => "让构造函数补上缺失的值，而不是拒绝它。",
  },
  "record/constructor-changed": {
    title: "新的构造函数代码会作用于已存储的值",
    reason:
      "每个恢复出的 Java record 都会经过规范构造函数。其中的新代码可能拒绝或改变存储时正常的值。",
    message: ({ type, statement }) =>
      `每个恢复出的 ${code(type)} 都会经过 ${code(statement)}，原本正常的值可能被拒绝或改变。`,
    advice: () => "请确认所有已存储的值都能通过。可以在“记录”中试几条。",
  },
  "record/constructor-runs": {
    title: "恢复时会执行构造函数",
    reason: "Java record 的规范构造函数会对每个恢复出的值执行，因此其中的校验也作用于旧数据。",
    message: ({ type }) =>
      `Flink 用构造函数创建每个恢复出的 ${code(type)}，并为新组件传入 null、0 或 false。`,
  },

  "subclass/removed": {
    title: "已存储的子类被删除",
    reason: "子类的对象按该子类的名称存储，没有这个类就无法读取。",
    message: (p) =>
      `${code(p.type)} 已被删除、变为抽象类或不再是子类。它的对象按其类名存储，没有它就无法读取。${ifStored(p)}`,
    advice: ({ type }) => `只要状态中还可能有 ${code(type)}，就请保持它不变。`,
  },
  "subclass/misread": {
    title: "子类按错误的布局读取",
    reason: "Flink 只检查声明的类。堆内存后端不保存子类的布局，会按新字段读取它的旧字节。",
    message: (p) =>
      `Flink 从不检查子类。在堆内存后端上，它会按新字段读取 ${code(p.type)} 的旧字节，导致失败或数据错乱。${ifStored(p)}`,
    advice: () => `保持子类及其继承的字段不变，或${REWRITE}。`,
  },
  "subclass/changed": {
    title: "子类的变更未经检查",
    reason: "Flink 只检查声明的类，因此子类的变更要到读取其对象时才会暴露。",
    message: (p) =>
      `Flink 从不检查子类，因此 ${code(p.type)} 中 ${codeList(p.paths)} 的变更要到读取时才会暴露：值会丢失或无法赋值。${ifStored(p)}`,
    advice: () => "保持子类中已存储的字段不变。",
  },
  "subclass/not-written": {
    title: "子类的变更不会被保存",
    reason:
      "除非整个状态发生迁移，否则 RocksDB 会沿用子类的旧序列化器。在此之前，子类新增的字段不会被存储。",
    message: (p) =>
      `RocksDB 仍按旧布局写入 ${code(p.type)}，因此 ${codeList(p.paths)} 中的新内容不会被存储。${ifStored(p)}`,
    advice: () => "在同一次变更中给声明的类添加一个字段，促使 Flink 迁移状态。",
  },
};
