import type { roleRules } from "../../engine/rules/role-rules";
import type { RuleTexts } from "../dictionary";
import { REWRITE } from "./pojo-rules";
import { code, zh } from "./words";

const NO_KEY = {
  array: "数组不能作为 key",
  enum: "枚举不能作为 key",
  pojo: "作为 key 的 POJO 必须重写 `hashCode()`",
};

const UNSTABLE = {
  enum: ["枚举", "改用常量的 `name()` 计算哈希。"],
  array: ["数组", "用 `Arrays.hashCode` 计算哈希。"],
  identity: ["`Object` 自身", "在该类中重写 `hashCode()`。"],
} as const;

function uid(name: string | undefined): string {
  return name === undefined ? "未设置" : code(name);
}

export const roleRuleTexts: RuleTexts<typeof roleRules> = {
  "key/changed": {
    title: "Key 无法迁移",
    message: ({ type }) =>
      `${code(type)} 作为值可以迁移，作为 key 却会被 Flink 拒绝：两个 key 可能变成同一个，而且 RocksDB 按字节精确查找 key。`,
    advice: () => `保持 key 不变，把新数据放进值里，或${REWRITE}。`,
  },
  "key/unsupported-type": {
    title: "不能用作 key",
    message: ({ type, cause }) =>
      `\`keyBy\` 在作业启动前就会拒绝 ${code(type)}：${NO_KEY[cause]}。`,
    advice: ({ cause }) =>
      cause === "pojo" ? "重写 `hashCode()` 和 `equals`。" : "改用由它生成的字符串作为 key。",
  },
  "key/hash-changed": {
    title: "Key 的 hashCode() 变了",
    message: ({ type }) =>
      `${code(type)} 的哈希值决定它所属的 key group。Flink 不检查这一点，因此作业可能到错误的 key group 中查找状态，结果一无所获。`,
    advice: () => "确保 `hashCode()` 对每个已存储的 key 都返回与原来相同的值。",
  },
  "key/hash-unstable": {
    title: "Key 的 hashCode() 因 JVM 而异",
    message: ({ type, path, cause }) =>
      zh`${code(type)} 的哈希值依赖 ${UNSTABLE[cause][0]}的哈希值${path === "" ? "" : `（位于 ${code(path)}）`}，而后者因 JVM 而异。每次重启后，key 都可能找不到自己的状态。`,
    advice: ({ cause }) => `${UNSTABLE[cause][1]}已存储的状态随后也需要重写。`,
  },
  "key/map-key-changed": {
    title: "RocksDB 无法迁移 Map 的 key",
    message: ({ type }) =>
      `Map 需要迁移，而它的 key ${code(type)} 与原来不完全相同。RocksDB 只迁移值，因此拒绝恢复该状态。`,
    advice: () => `保持 key 不变，或${REWRITE}。`,
  },
  "key/map-keys-merge": {
    title: "Map 的 key 可能合并",
    message: () =>
      "堆内存后端会迁移 Map 的 key。仅在被删字段上有区别的两个 key 会合二为一，其中一个条目随之丢失。",
    advice: () => "保留所有用于区分 key 的字段。",
  },

  "ttl/switched": {
    title: "切换了 TTL",
    message: ({ isOn }) =>
      `TTL 已${isOn ? "开启" : "关闭"}。Flink 会迁移状态，${isOn ? "为每个值加上" : "去掉每个值的"}时间戳。`,
  },
  "ttl/cannot-switch": {
    title: "无法切换 TTL",
    message: ({ isOn, release }) =>
      `TTL 已${isOn ? "开启" : "关闭"}，每个值的字节都会因此改变。在此状态后端上，Flink ${release} 无法完成这种迁移。`,
    advice: () => "换个名称使用新状态，或使用 Flink 2.2 及以上版本（RocksDB 为 2.1）。",
  },
  "ttl/untraced": {
    title: "某个状态的 TTL 变了",
    message: () => "添加或删除了一处 `enableTimeToLive` 调用，但这里追溯不到它对应的描述符。",
    advice: () => "请选择该状态的类型，并为新旧两版手动设置 TTL。",
  },

  "job/state-added": {
    title: "添加了状态",
    message: ({ name }) => `${code(name)} 是新状态，初始为空。`,
  },
  "job/state-removed": {
    title: "状态被删除",
    message: ({ name }) =>
      `新代码中没有状态 ${code(name)}。它的数据不会再被读取，Flink 也不会有任何提示。`,
    advice: () => "如果整个算子都已删除，恢复时需要加上 `--allowNonRestoredState`。",
  },
  "job/state-renamed": {
    title: "状态被重命名",
    message: ({ from, to }) =>
      `Flink 按名称查找状态。${code(to)} 初始为空且没有任何警告，${code(from)} 的数据再也找不到。`,
    advice: ({ from }) => `在描述符中保留名称 ${code(from)}。`,
  },
  "job/uid-changed": {
    title: "算子的 uid 变了",
    message: ({ name, from, to }) =>
      zh`持有 ${code(name)} 的算子，其 uid 从 ${uid(from)} 变成了 ${uid(to)}，因此找不到原来的状态。恢复会失败；若加上 \`--allowNonRestoredState\`，则状态初始为空。`,
    advice: ({ from }) =>
      from === undefined
        ? "在这一次恢复中，用 `setUidHash` 指定旧算子的 id。"
        : `保留 uid ${code(from)}。`,
  },
  "job/operator-removed": {
    title: "算子被删除",
    message: ({ name, uid: id }) =>
      `已没有 uid 为 ${code(id)} 的算子，Flink 无处安放 ${code(name)}，因此拒绝该 savepoint。`,
    advice: () => "如果确实要丢弃该状态，请在恢复时加上 `--allowNonRestoredState`。",
  },
  "job/name-untraced": {
    title: "动态计算的名称可能变了",
    message: ({ expression, text }) =>
      `某个状态的名称或 uid 来自 ${code(expression)}，而代码中已没有文本 ${code(text)}。如果它曾是该名称的一部分，就会找不到原来的状态。`,
    advice: () => "请确认运行时的名称不变，或把它改为常量。",
  },
  "job/kind-changed": {
    title: "状态的种类变了",
    message: ({ name, from, to }) =>
      `${code(name)} 原来是 ${code(from)}，现在是 ${code(to)}。Flink 不会在不同种类的状态之间转换。`,
    advice: () => "给新状态另起一个名称，并在代码中搬移数据。",
  },
};
