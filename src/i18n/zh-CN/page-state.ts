import type { PageWords } from "../en/page";
import { buildFact, upgradeWords } from "./repository-words";
import { code } from "./words";

const sides = { old: "旧版", new: "新版" };

export const state: PageWords["state"] = {
  sides,
  editorLabel: (side, name) => `${name}，${sides[side]}代码`,
  placeholders: {
    old: "粘贴写入状态时的类、作业或 Avro schema，或拖放一个 savepoint。",
    new: "粘贴用来恢复状态的类、作业或 Avro schema。",
  },
  role: "用于",
  roles: {
    value: "ValueState",
    list: "ListState",
    "map-value": "MapState 的值",
    "map-key": "MapState 的 key",
    key: "KeyedStream 的 key",
    reducing: "ReducingState",
    aggregating: "AggregatingState",
    "operator-list": "算子列表状态",
    "broadcast-value": "广播状态的值",
  },
  backend: "状态后端",
  backends: { rocksdb: "RocksDB", heap: "堆内存" },
  setByJob: "由作业的状态描述符决定",
  upgrade: (from, to) => `代码不变，${from} → ${to}`,
  upgradeHint: "只升级 Flink，旧版的状态会怎样？",
  toRegistry: "用注册中心检查",
  toRegistryHint: "把这两个 schema 带到“注册中心”工作区，那里的结论可能不同",
  swap: "交换",
  swapHint: "交换新旧代码，相当于回滚",
  flink: "Flink",
  releaseLabels: { old: "写入 savepoint 的 Flink 版本", new: "恢复 savepoint 的 Flink 版本" },
  ttl: "TTL",
  ttlHint: "状态是否设置了有效期",
  avroClass: "Avro 状态的 Java 类",
  avroClasses: { specific: "生成的类", generic: "GenericRecord" },
  type: "状态的类型",
  typeCaption: "类型",
  automaticType: "自动",
  otherType: "其他类型…",
  typePlaceholder: "List<com.example.Order>",
  verdictLabel: "Flink：",
  verdicts: {
    "as-is": "直接兼容",
    reconfigured: "重新配置后兼容",
    migrated: "迁移后兼容",
    incompatible: "不兼容",
    unverifiable: "无法验证",
  },
  states: "作业的状态",
  allStates: "作业的全部状态",
  types: "根类型",
  allTypes: "所有根类型",
  everyType: "每个根类型",
  typeNamed: (name) => `位于类型 ${name}`,
  build: {
    title: "取自构建文件",
    fact: buildFact,
    option: "以构建文件为准",
    face: (release, isStated) => (isStated ? `${release}（构建）` : release),
  },
  plan: {
    ...upgradeWords,
    because: (title, path) => (path ? `${title}（${code(path)}）` : title),
    showJob: "查看重写它的作业",
  },
  moreStates: (number) => `另有 ${number} 个`,
  stateNamed: (name) => `状态“${name}”中`,
  fates: { added: "新增，初始为空", lost: "丢失" },
  describe: (role, type, ttl, uid) =>
    [role, type, ttl && "带 TTL", uid && `uid ${uid}`].filter(Boolean).join(" · "),
  exampleSide: {
    headline: {
      old: "旧版仍是示例，你的代码正在与它比较。",
      new: "新版仍是示例，你的代码正在与它比较。",
    },
    title: { old: "旧版仍是示例", new: "新版仍是示例" },
    advice: {
      old: "请把已部署的代码粘贴或拖放到旧版，或拖放它的 savepoint。",
      new: "请把修改后的代码粘贴或拖放到新版，或在旧版的副本上修改。",
    },
    copy: { old: "把新版复制到旧版", new: "把旧版复制到新版" },
  },
  missing: {
    title: "缺少部分源码",
    advice: "为每个类型添加文件并粘贴代码，或把文件拖放到编辑器上。",
    add: (type, side) => `向${sides[side]}添加 ${type}`,
  },
  evidence: {
    title: "依据 Flink 的文档和源码",
    note: (releases) =>
      `Flink ${releases.join(" 和 ")} 的行为未在真实作业中实测，请先测试这次恢复，再依赖此结论。`,
  },
  steps: {
    title: "恢复步骤",
    names: {
      savepoint: "创建 savepoint",
      load: "加载旧序列化器",
      compare: "与新序列化器比较",
      read: "读取已存储的值",
      write: "用新序列化器写入",
    },
  },
  collision: {
    title: "Key 冲突",
    before: "这两个 key 各有自己的状态，",
    after: "却会变成同一个",
    note: "RocksDB 按 key 的字节查找状态，因此二者会争用同一个位置。",
  },
};
