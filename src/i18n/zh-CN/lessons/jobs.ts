import type { JOB_LESSONS } from "../../../lessons/tracks/jobs";
import type { LessonTexts } from "../../teaching";

const ID_AS_UID =
  "`uid` 会对文本做哈希，旧 ID 因此又变成了另一个 ID。`setUidHash` 才会原样使用给定的 ID。";

export const jobLessons: LessonTexts<typeof JOB_LESSONS> = {
  "rename-uid": {
    title: "重命名 uid",
    primer: [
      "作业是由算子组成的图，每个算子保存自己的状态。这个作业读取页面地址，统计每个页面的访问次数并打印出来。",
    ],
    story: "没有任何类发生变化，只是把计数器的 uid 从 `count` 改成了更清楚的 `visit-counter`。",
    why: "savepoint 按算子 ID 存放各算子的状态，而它就是 uid 的哈希值。新作业中没有哪个算子拥有旧的 ID，所以 Flink 拒绝启动。",
    more: [
      "加上 `--allowNonRestoredState` 后作业能够启动，但所有计数都会丢失。",
      "函数的类名与 ID 无关，可以随意重命名或移动。",
    ],
    task: "让计数器在 Flink 的网页中显示为 `visit-counter`，同时保留它的计数。",
    goals: { name: "计数器名为 `visit-counter`" },
    hints: [
      "uid 是给 Flink 用的。算子还有一个名称，那才是给人看的。",
      '写成 `.uid("count").name("visit-counter")`。',
    ],
  },
  "insert-operator": {
    title: "插入一个过滤器",
    story: "这一次，计数器从来就没有 uid。现在新增了一个不保存状态的过滤器，在计数前去掉管理页面。",
    why: "没有 uid 时，Flink 根据算子在图中的位置生成算子 ID。过滤器改变了计数器的位置，它的 ID 随之改变，原有状态便找不到对应的算子。",
    more: [
      "计数器下游的变更也可能改变它的 ID，因为 ID 还取决于哪些算子与它链接在一起。",
      "如果另一个算子恰好得到了旧 ID，状态就会交给它，而且可能不报任何错误。",
    ],
    task: "让过滤器留在原处，同时保留计数。",
    goals: { filter: "过滤器在计数器之前去掉管理页面" },
    hints: [
      "把计数器原来的 ID 告诉 Flink。“作业”标签页的表格中有这个 ID，单击即可完整选中。",
      '在 `map` 之后加上 `.setUidHash("…")`，填入旧 ID 的 32 位十六进制数。',
    ],
    mistakes: {
      lateUid: "uid 本可以避免这个问题，但现在加已经晚了：它的哈希值不是 savepoint 中的那个 ID。",
      idAsUid: ID_AS_UID,
    },
  },
  "add-uid": {
    title: "补上 uid",
    story: "吸取教训之后，你给正在运行的计数器补上了 uid，其他都没有改。",
    why: "savepoint 中的状态存放在生成的 ID 之下，而新 uid 的哈希值是另一个 ID。所以添加 uid 和修改 uid 的后果一样。",
    more: [
      "下一个 savepoint 会按 uid 存放状态，此后就可以去掉 `setUidHash`。",
      "Source、Sink 和窗口也有状态。请在作业首次运行之前给每个算子设置 uid。",
    ],
    task: "给计数器设置 uid，同时不丢失计数。",
    goals: { uid: "计数器有 uid" },
    hints: [
      "算子可以既有 uid，又另外指定一个用来查找旧状态的 ID。",
      '保留 uid，再加上 `.setUidHash("…")`，填入“作业”标签页表格中的旧 ID。',
    ],
    mistakes: { idAsUid: ID_AS_UID },
  },
  "max-parallelism": {
    title: "扩容",
    story: "流量增长了，作业的并行度从 4 调到 200。所有 uid 都保持不变。",
    why: "Flink 把算子的 key 划分为若干 key group，每个并行实例至少需要一个，其总数就是最大并行度。没有人设置过它，所以首次运行时取了 128，savepoint 也就把它固定了下来。",
    more: [
      "未设置时，它取首次并行度的 1.5 倍，再向上取到 2 的幂，且至少为 128。",
      "请在首次运行之前设置它。之后就只能用 State Processor API 重新划分 key 了。",
    ],
    task: "在这个 savepoint 允许的范围内，让计数器的实例尽可能多。",
    goals: { widest: "计数器的并行度已达上限" },
    hints: ["每个实例需要一个 key group。", "写成 `env.setParallelism(128);`。"],
    mistakes: {
      newMaximum: "改变最大并行度会把 key 分到别的 key group 中，所以 Flink 同样会拒绝。",
    },
  },
};
