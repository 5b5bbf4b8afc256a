import type { PageWords } from "../en/page";
import { digits } from "./words";

export const savepoint: PageWords["savepoint"] = {
  title: "Savepoint",
  open: "打开 savepoint…",
  openHint: "选择它的文件夹。只在本机读取，不会上传。",
  remove: "移除 savepoint",
  source: "源码",
  sourceHint: "显示旧版源码，而不是 savepoint 中的算子",
  operators: "算子与状态",
  summary: (operators, size) => `${digits(operators)} 个算子 · ${size}`,
  uid: (uid) => `uid ${uid}`,
  builtIn: (states) => `${digits(states)} 个 Flink 内部状态`,
  stateless: (operators) => `${digits(operators)} 个无状态算子`,
  noStates: "没有算子带有具名状态。",
  facts: { key: "Key", window: "窗口", ttl: "TTL", serializer: "序列化器", parallelism: "并行度" },
  operatorState: "无（算子状态）",
  namespaces: { "time-window": "时间窗口", "global-window": "全局窗口", other: "自定义" },
  on: "已开启",
  parallelism: (actual, most) =>
    actual === undefined || most === undefined ? "" : `${actual}，最大 ${most}`,
  classesOf: (state) => `根据 savepoint 起草的 ${state} 的类`,
  noClass: {
    builtIn: "这是 Flink 或连接器自己保存的状态。",
    unread: "它的类型所在的文件缺失或未被读取。",
    plain: "对于这个状态，savepoint 没有描述作业自己的类。",
  },
  partial: "它的 keyed state 所在的文件缺失或未被读取",
  holds: (type, operators, states, isPartial) =>
    `这个 ${type} 有 ${digits(operators)} 个算子，作业自己的状态${isPartial ? "至少" : ""}有 ${digits(states)} 个`,
  next: "在新版中放入作业或它的类，即可看到能否恢复。",
  draft: "起草新版的类",
  unreadable: "无法读取这个 savepoint 的结构。请重新拖放 savepoint。",
  recordsOf: (state) => `“${state}”的记录`,
  stored: (records, isWhole) => `savepoint 中的${isWhole ? "" : "前"} ${digits(records)} 条`,
  structureOnly:
    "链接、草稿和保存的文件只包含 savepoint 的结构。把 savepoint 拖放到旧版即可看到记录。",
  empty: "这个状态是空的。",
  place: {
    key: "Key",
    mapKey: "Map 的 key",
    window: "窗口",
    ttlStamp: "TTL 起点",
    timestamp: "时间",
  },
  value: "值",
  share: {
    title: "包含生产数据",
    link: "复制带记录的链接",
    download: "保存为带记录的 .json 文件",
    hint: (records, state) => `拿到它的人都能看到“${state}”的 ${digits(records)} 个值。`,
  },
};
