import type { REGISTRY_LESSONS } from "../../../lessons/tracks/registry";
import type { LessonTexts } from "../../teaching";

export const registryLessons: LessonTexts<typeof REGISTRY_LESSONS> = {
  "topics-and-versions": {
    title: "Topic 与注册中心",
    primer: [
      "Kafka 的 topic 是一份记录日志。生产者往里追加，消费者从中读取，各按各的节奏。旧记录会留下来，所以一个 topic 里有 Avro schema 多个版本的记录。",
      "Schema Registry 保存这些版本：v1、v2，依此类推。生产者使用新版本之前，注册中心会按该 topic 的兼容级别检查它。",
    ],
    story:
      "这里的级别要求 v2（读取方）能读取 v1（写入方）写入的内容。为了容纳 2.5 这样的重量，v2 把 `weight` 改成了 `string`。",
    why: "Avro 不会把数值转换成字符串，所以使用 v2 的消费者遇到任何旧记录都会失败。注册中心在这发生之前就拒绝了 v2。",
    more: ["topic 中的内容从不会被重写。每条记录都带有其 schema 的编号，由消费者在读取时转换。"],
    task: "给 `weight` 换一个能容纳小数的类型，并且能精确读取每个旧的重量。",
    goals: { fractions: "`weight` 能容纳小数，也能容纳每个 `int`" },
    hints: [
      "Avro 可以拓宽数值类型，但 `float` 会让较大的数损失精度。",
      '在字段 `weight` 中，把 `"string"` 改成 `"double"`。',
    ],
  },
  backward: {
    title: "BACKWARD",
    story:
      "Schema Registry 会检查 topic 的每个新 schema 版本。默认级别 BACKWARD（向后兼容）问的是：新版本能否读取上一个版本的记录？这里 v2 添加了可为 null 的 `note`。",
    why: "字段可为 null，并不等于可选。v1 的记录里根本没有 `note`，只有默认值能补上这个空缺。",
    more: ["BACKWARD 允许删除字段，以及添加带默认值的字段。先升级消费者，再升级生产者。"],
    task: "让带有 `note` 的 v2 注册成功。",
    goals: { note: "v2 包含字符串类型的 `note`" },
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
    task: "保持 FULL，添加一个 `long` 字段来容纳更重的货物，名称随意。",
    goals: { wide: "v2 有一个 `long` 字段", weight: "v1 的重量得以保留" },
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
    goals: { level: "所选级别要求 v3 能读取所有版本", fields: "v3 仍包含 `carrier` 和 `note`" },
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
    goals: { up: "v2 把每个 `weight` 读作 `grams`", down: "v1 把每个 `grams` 读作 `weight`" },
    hints: [
      "v2 需要自己的兼容组，每个方向还各需要一条规则。",
      "点击结论旁的“新建兼容组”，再读一读它起草的规则。",
    ],
  },
};
