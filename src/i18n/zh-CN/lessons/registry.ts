import type { REGISTRY_LESSONS } from "../../../lessons/tracks/registry";
import type { LessonTexts } from "../../teaching";

export const registryLessons: LessonTexts<typeof REGISTRY_LESSONS> = {
  backward: {
    title: "BACKWARD",
    story:
      "Schema Registry 会检查 topic 的每个新 schema 版本。默认级别 BACKWARD（向后兼容）问的是：新版本能否读取上一个版本的记录？这里 v2 添加了可为 null 的 `note`。",
    why: "字段可为 null，并不等于可选。v1 的记录里根本没有 `note`，只有默认值能补上这个空缺。",
    more: ["BACKWARD 允许删除字段，以及添加带默认值的字段。先升级消费者，再升级生产者。"],
    task: "让带有 `note` 的 v2 注册成功。",
    goals: { note: "v2 包含 `note`" },
    hints: ["在旧记录中，`note` 应该是什么？", '给该字段加上 `"default": null`。'],
  },
  "forward-and-full": {
    title: "FORWARD 与 FULL",
    story:
      "FORWARD（向前兼容）问的正相反：上一个版本能否读取新记录？FULL 两者都问，这里用的就是它。`weight` 从 `int` 改成了 `long`。",
    why: "每个 `int` 都能放进 `long`，所以 v2 能读取 v1。但 v1 读不了 v2，向前兼容的那一半检查因此失败。",
    more: [
      "在 FORWARD 下，先升级生产者。在 FULL 下顺序随意，所以 Confluent 推荐 Flink 使用它。代价是：除了增删带默认值的字段，几乎什么都不能做。",
    ],
    task: "保持 FULL，并容纳更重的货物。",
    goals: { wide: "v2 有一个 `long` 字段" },
    hints: [
      "旧消费者仍需要 `int` 类型的 `weight`，但会跳过不认识的字段。",
      '保留 `int`，再添加 `{ "name": "grams", "type": "long", "default": 0 }`。',
    ],
  },
  transitive: {
    title: "全部历史版本",
    story:
      "v2 添加了带默认值的 `carrier`。v3 去掉了这个默认值，又添加了可选的 `note`。级别是 BACKWARD，编辑器中显示的是 v1 和 v3。",
    why: "BACKWARD 只拿 v3 与 v2 比较，而 v2 的每条记录都有 `carrier`。所以 v3 注册成功，尽管它读不了 v1，而 v1 的记录可能还在 topic 中。",
    more: [
      "新的 Flink 语句会用最新的 schema 从头读取 topic。只有 `_TRANSITIVE` 级别才会检查所有更早的版本。",
    ],
    task: "选择一个能发现此问题的级别，再修正 v3。",
    goals: { level: "所选级别要求 v3 能读取所有版本", note: "v3 仍包含 `note`" },
    hints: ["选择级别 BACKWARD_TRANSITIVE。", '在 v3 中，把 `"default": "post"` 加回 `carrier`。'],
  },
  "migration-rules": {
    title: "有意为之的不兼容变更",
    story: "级别是 FULL，而 `weight` 从现在起必须改叫 `grams`。",
    why: "每个版本都需要对方没有的字段。别名能帮 v2 读取 v1，却帮不了 v1 读取 v2。",
    more: [
      "兼容组让 subject 可以重新开始：注册中心只比较同一组内的版本。迁移规则则在消费者端转换不同组之间的记录。",
    ],
    task: "保持 FULL，让这次重命名注册成功，且不丢失任何值。",
    goals: { grams: "v2 包含 `grams`", weight: "v2 不含 `weight`" },
    hints: [
      "v2 需要自己的兼容组，每个方向还各需要一条规则。",
      "点击结论旁的“新建兼容组”，再读一读它起草的规则。",
    ],
  },
};
