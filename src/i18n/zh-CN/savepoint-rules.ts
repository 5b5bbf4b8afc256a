import type { OldSourcePart, savepointRules } from "../../engine/rules/savepoint-rules";
import type { RuleTexts } from "../dictionary";
import { codeList } from "./words";

const NOT_IN_SAVEPOINT: Record<OldSourcePart, (types: string) => string> = {
  kryo: (types) => `${types} 由 Kryo 写入，而 savepoint 没有记录其内容。如果它变了，值可能错乱。`,
  equals: (types) => `${types} 在比较时会忽略某些字段。如果旧代码没有忽略，元素或 key 会合并。`,
  hashCode: (types) =>
    `savepoint 没有记录 ${types} 的哈希方式。如果 \`hashCode()\` 变了，key 会找不到自己的状态。`,
  constructor: (types) =>
    `${types} 的构造函数会对每个已存储的值运行。如果它变了，可能拒绝或改动某些值。`,
  subclass: (types) =>
    `savepoint 没有 ${types} 的旧字段。如果存有该类的对象且类已改变，可能被误读。`,
};

export const savepointRuleTexts: RuleTexts<typeof savepointRules> = {
  "type/old-source-needed": {
    title: "只有旧源码才能判断",
    reason:
      "savepoint 只描述序列化器，不含代码。它不记录 Kryo 之下的类、`equals` 与 `hashCode`，也不记录构造函数。",
    message: ({ types, about }) => NOT_IN_SAVEPOINT[about](codeList(types)),
    advice: () => "请在 savepoint 旁添加旧源码。",
  },
  "pojo/nulls-not-checked": {
    title: "基本类型字段此前不能是包装类",
    reason:
      "基本类型与其包装类共用序列化器，所以 savepoint 不记录字段能否为 null。已存储的 null 无法赋给基本类型。",
    message: ({ paths }) =>
      `${codeList(paths)} 不能为 null。savepoint 没有记录此前是否如此，而这里只检查了所显示的记录。`,
    advice: () => "请添加旧源码，或用 `rewrite` 检查所有记录。",
  },
};
