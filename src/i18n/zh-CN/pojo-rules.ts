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
    message: (p) => `${code(p.path)} 是新字段，在恢复出的记录中，它的值是 ${start(p)}。`,
  },
  "pojo/field-removed": {
    title: "删除了字段",
    message: ({ path }) => `${code(path)} 已删除，Flink 会永久丢弃它的值。`,
    advice: () => "如果以后可能还要用，请保留该字段，或保留旧的 savepoint。",
  },
  "pojo/field-renamed": {
    title: "疑似重命名",
    message: (p) =>
      `Flink 按名称匹配字段。它会丢弃 ${code(p.from)} 及其值（如 ${code(p.lost)}），而 ${code(p.to)} 的初始值是 ${start(p)}。`,
    advice: ({ from }) => `保留字段名 ${code(from)}，或同时保留两个字段，在代码中复制值。`,
  },
  "pojo/field-moved": {
    title: "字段移到了另一个类",
    message: (p) =>
      `${code(p.path)} 从 ${code(p.from)} 移到了 ${code(p.to)}。Flink 只在 ${code(p.from)} 及其父类中查找它，因此原值丢失，字段的初始值是 ${start(p)}。`,
    advice: ({ from }) => `把它留在 ${code(from)} 中。把字段上移到父类是安全的。`,
  },
  "pojo/field-retyped": {
    title: "类型改变",
    message: ({ path, from, to, isKey }) =>
      zh`${isKey && path === "" ? "key" : field(path)} 从 ${code(from)} 改成了 ${code(to)}。Flink 不做任何类型转换，因此拒绝恢复该状态。`,
    advice: ({ path, from, isKey }) =>
      `保留 ${code(from)}${path === "" || isKey ? "" : " 并另加一个新字段"}，或${REWRITE}。`,
  },
  "pojo/field-unboxed": {
    title: "已存储的 null 无处安放",
    message: ({ path, type }) =>
      `${code(path)} 现在是 ${code(type)}，不能为 null。Flink 的检查能通过，但该字段为 null 的记录都无法读取。`,
    advice: () => "除非确定已存储的值都不是 null，否则请让它仍可为 null。",
  },
  "pojo/field-not-stored": {
    title: "字段还在，但不再存储",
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
    message: ({ from, to, isMoved, isGone }) =>
      `${code(from)} ${isGone ? "已不存在" : `${isMoved ? "移到了" : "改名为"} ${code(to)}`}。savepoint 按全限定名识别类，因此 Flink 拒绝恢复该状态。`,
    advice: () => `保持类名和包名不变，或${REWRITE}。`,
  },
  "pojo/class-removed": {
    title: "被删字段的类也被删除",
    message: ({ path, type }) =>
      zh`${code(type)} 已不存在。Flink 仍需要它才能读过 ${field(path)}，因此恢复失败。`,
    advice: ({ type }) => `在状态恢复并重新保存之前，请保留 ${code(type)}。`,
  },
  "pojo/removed-field-unreadable": {
    title: "被删字段已无法读取",
    message: ({ path, type }) =>
      zh`Flink 会先读取 ${field(path)} 再丢弃它，而新的 ${code(type)} 已容纳不了旧值。`,
    advice: ({ type }) => `在状态重新保存之前，请保持 ${code(type)} 不变。`,
  },
  "pojo/cannot-instantiate": {
    title: "类无法实例化",
    message: ({ type, reason }) =>
      `Flink 无法创建 ${code(type)} 的实例来承载数据：${NOT_INSTANTIABLE[reason]}。`,
    advice: () => "让它仍是具体类，并带有可用的无参构造函数。",
  },
  "pojo/became-kryo": {
    title: "不再是 POJO",
    message: (p) =>
      `${code(p.type)} 现在交由 Kryo 序列化，因为${flawClause(p)}。Kryo 无法读取 POJO 序列化器写入的数据。`,
    advice: flawRemedy,
  },
  "pojo/left-kryo": {
    title: "Kryo 类变成了 POJO",
    message: ({ type, release }) =>
      `${code(type)} 由 Kryo 写入，而 Flink ${release} 现在把它当作 POJO。这个序列化器更好，却无法读取该 savepoint。`,
    advice: () => `用 \`Types.GENERIC\` 固定使用 Kryo，或${REWRITE}。`,
  },

  "enum/constants-changed": {
    title: "添加或重排了枚举常量",
    message: ({ type, added }) =>
      `${code(type)} ${added.length > 0 ? `新增了 ${codeList(added)}` : "的顺序变了"}。Flink 按名称识别常量，因此已存储的值含义不变。`,
  },
  "enum/constant-removed": {
    title: "删除了枚举常量",
    message: ({ type, constants }) =>
      `${code(type)} 不再包含 ${codeList(constants)}。savepoint 列出了所有常量，因此即使没有记录用到，恢复也会失败。`,
    advice: ({ constants }) => `加回 ${codeList(constants)}，并标注 \`@Deprecated\`。`,
  },

  "record/removal-bug": {
    title: "删除此组件会触发 Flink 的 bug",
    message: ({ type }) =>
      `${code(type)} 只删除了组件，且其余组件按字母顺序排列。Flink 的检查能通过，随后却会把值放错位置。`,
    advice: () => "调换其余组件的声明顺序，或在同一次变更中添加一个组件。",
  },
  "record/constructor-rejects": {
    title: "构造函数拒绝恢复出的记录",
    message: ({ type }) =>
      `Flink 用构造函数创建每个 ${code(type)}，为新组件传入 null、0 或 false，而构造函数会因此抛出异常。`,
    advice: () => "让构造函数补上缺失的值，而不是拒绝它。",
  },
  "record/constructor-changed": {
    title: "新的构造函数代码会作用于已存储的值",
    message: ({ type, statement }) =>
      `每个恢复出的 ${code(type)} 都会经过 ${code(statement)}，原本正常的值可能被拒绝或改变。`,
    advice: () => "请确认所有已存储的值都能通过。可以在“记录”中试几条。",
  },
  "record/constructor-runs": {
    title: "恢复时会执行构造函数",
    message: ({ type }) =>
      `Flink 用构造函数创建每个恢复出的 ${code(type)}，并为新组件传入 null、0 或 false。`,
  },

  "subclass/removed": {
    title: "已存储的子类被删除",
    message: (p) =>
      `${code(p.type)} 已被删除、变为抽象类或不再是子类。它的对象按其类名存储，没有它就无法读取。${ifStored(p)}`,
    advice: ({ type }) => `只要状态中还可能有 ${code(type)}，就请保持它不变。`,
  },
  "subclass/misread": {
    title: "子类按错误的布局读取",
    message: (p) =>
      `Flink 从不检查子类。在堆内存后端上，它会按新字段读取 ${code(p.type)} 的旧字节，导致失败或数据错乱。${ifStored(p)}`,
    advice: () => `保持子类及其继承的字段不变，或${REWRITE}。`,
  },
  "subclass/changed": {
    title: "子类的变更未经检查",
    message: (p) =>
      `Flink 从不检查子类，因此 ${code(p.type)} 中 ${codeList(p.paths)} 的变更要到读取时才会暴露：值会丢失或无法赋值。${ifStored(p)}`,
    advice: () => "保持子类中已存储的字段不变。",
  },
  "subclass/not-written": {
    title: "子类的变更不会被保存",
    message: (p) =>
      `RocksDB 仍按旧布局写入 ${code(p.type)}，因此 ${codeList(p.paths)} 中的新内容不会被存储。${ifStored(p)}`,
    advice: () => "在同一次变更中给声明的类添加一个字段，促使 Flink 迁移状态。",
  },
};
