import type { OldSourcePart, savepointRules } from "../../engine/rules/savepoint-rules";
import type { RuleTexts } from "../dictionary";
import { code, codeList } from "./words";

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

const UNREAD = {
  "missing-file": {
    what: (name: string) => `${name} 的某个文件缺失。`,
    advice: "请添加 savepoint 的其余文件。",
  },
  changelog: {
    what: (name: string) => `${name} 的最新变更位于 changelog 中，没有读取。`,
    advice: "请生成 savepoint，它不含 changelog。",
  },
  misfit: {
    what: (name: string) => `${name} 的部分记录与它自己的序列化器不符。`,
    advice: "请重新复制 savepoint，或另行生成一个。",
  },
};

const OLD_CODE = {
  library: (name: string) => `${name} 交给了某个库的算子，而它可能从不使用这个状态。`,
  pattern: () => "部分匹配引用了旧 CEP 模式中各步骤的名称。如果这些名称已改变，作业会因此失败。",
  type: (name: string) => `从新代码中看不出 ${name} 的类型，因此假定它与已保存的类型相同。`,
  ttl: (name: string) => `${name} 由某个库配置，它可能开启或关闭了 TTL。`,
  encoding: (name: string) => `${name} 的字节由作业自己的代码生成，生成方式可能已经改变。`,
};

const CODE_PARTS = { key: "`keyBy` 选取的内容", window: "窗口的大小" };
const BACKENDS = { heap: "堆内存后端", rocksdb: "RocksDB 后端" };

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
  "savepoint/state-unread": {
    title: "状态有一部分没有读取",
    reason: "每个子任务都写入自己的文件和快照。没有读取的部分可能包含任何内容。",
    message: ({ name, cause }) => UNREAD[cause].what(code(name)),
    advice: ({ cause }) => UNREAD[cause].advice,
  },
  "savepoint/backend-changed": {
    title: "其他后端无法读取此格式",
    reason: "checkpoint 和原生 savepoint 以写入它们的后端自己的格式保存 keyed state。",
    message: ({ from, to }) =>
      `keyed state 采用原生格式（${BACKENDS[from]}），而新作业换了后端（${BACKENDS[to]}）。`,
    advice: () => "请保留原来的后端，或生成标准格式的 savepoint。",
  },
  "savepoint/records-in-flight": {
    title: "checkpoint 含有传输中的记录",
    reason: "非对齐 checkpoint 把算子之间的记录保存为不带快照的字节，因此它们从不迁移。",
    message: () => "如果流的类型或作业的结构已改变，这些记录会被误读。它们没有经过检查。",
    advice: () => "请在修改作业之前生成 savepoint。",
  },
  "savepoint/sessions-added": {
    title: "会话窗口找不到尚未关闭的窗口",
    reason: "会话窗口通过已合并窗口的列表找到内容，而其他窗口不会写入这个列表。",
    message: ({ operator }) =>
      `${code(operator)} 现在使用会话窗口。savepoint 中尚未关闭的窗口永远不会触发。`,
    advice: () => "请用 `--drain` 停止旧作业，让它的窗口先触发。",
  },
  "savepoint/code-not-compared": {
    title: "没有比较旧代码",
    reason: "savepoint 保存类型和值，不保存赋予它们含义的代码。",
    message: ({ parts }) =>
      `savepoint 没有记录这些：${parts.map((part) => CODE_PARTS[part]).join("、")}。无论它们是否改变，Flink 都会恢复。`,
    advice: () => "如需比较，请在 savepoint 旁添加旧源码。",
  },
  "savepoint/several-jobs": {
    title: "多个作业都与此 savepoint 相符",
    reason: "savepoint 不记录写入它的作业，而共用函数的作业具有同名的状态。",
    message: ({ job, others }) => `已按 ${code(job)} 检查，但它也可能属于 ${codeList(others)}。`,
    advice: () => "请选择作业（命令行中用 `--job`），或只提供该作业的文件。",
  },
  "savepoint/needs-old-code": {
    title: "只有旧代码才能判断",
    reason: "无法追踪的代码只有在两侧相同时才可信，而 savepoint 不含代码。",
    message: ({ name, about }) => OLD_CODE[about](code(name)),
    advice: () => "请在 savepoint 旁添加旧源码。",
  },
};
