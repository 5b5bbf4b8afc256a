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

export const roleRuleTexts: RuleTexts<typeof roleRules> = {
  "key/changed": {
    title: "Key 无法迁移",
    reason: "Flink 从不迁移 key。两个 key 可能变成同一个，而且 RocksDB 按字节精确查找 key。",
    message: ({ type }) =>
      `${code(type)} 作为值可以迁移，作为 key 却会被 Flink 拒绝：两个 key 可能变成同一个，而且 RocksDB 按字节精确查找 key。`,
    advice: () => `保持 key 不变，把新数据放进值里，或${REWRITE}。`,
  },
  "key/unsupported-type": {
    title: "不能用作 key",
    reason:
      "Key 的哈希值必须在每个 JVM 中都相同。因此 `keyBy` 拒绝数组、枚举以及没有重写 `hashCode()` 的 POJO。",
    message: ({ type, cause }) =>
      `\`keyBy\` 在作业启动前就会拒绝 ${code(type)}：${NO_KEY[cause]}。`,
    advice: ({ cause }) =>
      cause === "pojo" ? "重写 `hashCode()` 和 `equals`。" : "改用由它生成的字符串作为 key。",
  },
  "key/hash-changed": {
    title: "Key 的 hashCode() 变了",
    reason:
      "Key 的哈希值决定其状态所在的 key group。Flink 察觉不到 `hashCode()` 的变化，可能会到错误的 key group 中查找。",
    message: ({ type }) =>
      `${code(type)} 的哈希值决定它所属的 key group。Flink 不检查这一点，因此作业可能到错误的 key group 中查找状态，结果一无所获。`,
    advice: () => "确保 `hashCode()` 对每个已存储的 key 都返回与原来相同的值。",
  },
  "key/hash-unstable": {
    title: "Key 的 hashCode() 因 JVM 而异",
    reason:
      "枚举、数组和普通 `Object` 的哈希值因 JVM 而异。依赖它们的 key 在每次重启后都可能找不到自己的状态。",
    message: ({ type, path, cause }) =>
      zh`${code(type)} 的哈希值依赖 ${UNSTABLE[cause][0]}的哈希值${path === "" ? "" : `（位于 ${code(path)}）`}，而后者因 JVM 而异。每次重启后，key 都可能找不到自己的状态。`,
    advice: ({ cause }) => `${UNSTABLE[cause][1]}已存储的状态随后也需要重写。`,
  },
  "key/map-key-changed": {
    title: "RocksDB 无法迁移 Map 的 key",
    reason: "在 RocksDB 中，`MapState` 条目的 key 是数据库自身 key 的一部分，只有值可以迁移。",
    message: ({ type }) =>
      `Map 需要迁移，而它的 key ${code(type)} 与原来不完全相同。RocksDB 只迁移值，因此拒绝恢复该状态。`,
    advice: () => `保持 key 不变，或${REWRITE}。`,
  },
  "release/map-cannot-migrate": {
    title: "RocksDB 还不能迁移 Map",
    reason:
      "在 Flink 1.9 之前，RocksDB 能迁移 ValueState 和 ListState，但不能迁移 `MapState` 的值。",
    message: ({ release }) => `Map 的值需要迁移，而 Flink ${release} 的 RocksDB 后端会拒绝。`,
    advice: () => "请先升级 Flink，再修改类型。",
  },
  "key/map-keys-merge": {
    title: "Map 的 key 可能合并",
    reason:
      "堆内存后端会迁移 `MapState` 的 key。仅在被删字段上有区别的 key 会合二为一，条目随之丢失。",
    message: () =>
      "堆内存后端会迁移 Map 的 key。仅在被删字段上有区别的两个 key 会合二为一，其中一个条目随之丢失。",
    advice: () => "保留所有用于区分 key 的字段。",
  },

  "ttl/switched": {
    title: "切换了 TTL",
    reason: "TTL 会给每个值加上时间戳。较新的版本通过迁移状态来添加或去掉它。",
    message: ({ isOn }) =>
      `TTL 已${isOn ? "开启" : "关闭"}。Flink 会迁移状态，${isOn ? "为每个值加上" : "去掉每个值的"}时间戳。`,
  },
  "ttl/cannot-switch": {
    title: "无法切换 TTL",
    reason: "TTL 会给每个值加上时间戳。Flink 从 2.2 起（RocksDB 从 2.1 起）才能完成这种迁移。",
    message: ({ isOn, release }) =>
      `TTL 已${isOn ? "开启" : "关闭"}，每个值的字节都会因此改变。在此状态后端上，Flink ${release} 无法完成这种迁移。`,
    advice: () => "换个名称使用新状态，或使用 Flink 2.2 及以上版本（RocksDB 为 2.1）。",
  },
};
