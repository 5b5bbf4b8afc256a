import type { STATEMENT_LESSONS } from "../../../lessons/tracks/statements";
import type { LessonTexts } from "../../teaching";

const FILTER = "汇总值恰好涵盖所有 500 公里以下的行程";

export const statementLessons: LessonTexts<typeof STATEMENT_LESSONS> = {
  "select-star": {
    title: "`*` 的含义",
    story:
      "这条语句运行在 Confluent Cloud 上。它从 `trips` 中查询 `*`，而现在 `trips` 新增了 `voucher`。",
    why: "语句沿用创建时的 schema，`*` 也在那时就已展开。它会继续运行，但永远看不到 `voucher`。",
    more: [
      "语句的查询和属性永远不能编辑。只有执行主体和计算池可以在语句停止时修改。",
      "只要源表还保留着历史数据，有一种替换方法总是可行：写入新表，等它追上进度，切换消费者，再停止旧语句。",
    ],
    task: "编写用来替换它的语句：把同样的行程连同优惠券一起写入一张新表。",
    goals: {
      name: "新语句及其表都使用新名称，名称随意",
      voucher: "它输出 `voucher`",
      rows: "它仍然只输出 10 公里以上行程的 `dock` 和 `km`",
    },
    hints: [
      "新语句起初是旧语句的副本。它需要自己的名称和自己的表。",
      "查询不用改，因为 `*` 会重新展开。在新语句中，把名称改为 `long-v2` 和 `long_trips_v2`。",
    ],
  },
  snapshot: {
    title: "语句记住了什么",
    story: "语句运行期间，有人给 `trips` 换了一个更慢的 watermark，还删除了表 `docks`。",
    why: "语句会为它用到的表和函数创建快照，所以新的 watermark、选项或函数都不会影响它。但快照不含数据。删除 `docks` 会删除其 topic，语句也就无法继续。",
    more: [
      "`ALTER TABLE` 可以修改表的 watermark、主键和部分选项。物理列要在 Schema Registry 中修改。表名就是 topic 名，永远不变。",
    ],
    task: "修改 watermark，同时让语句继续运行。",
    goals: { watermark: "`trips` 的 watermark 等待 60 秒" },
    hints: ["语句读取的每个 topic 都不能少。", "把 `CREATE TABLE docks` 从旧表复制到新表。"],
  },
  "upgrade-first": {
    title: "谁先升级？",
    story:
      "该 topic 的级别是 BACKWARD_TRANSITIVE。新 schema 添加了可选的 `dock`，并删除了查询没有用到的 `bike`。",
    why: "新 schema 能读取旧记录，所以注册中心接受它。但运行中的语句是旧的读取方：它读取整条记录，而 `bike` 没有默认值。",
    more: [
      "在 BACKWARD 类级别下，要在任何生产者写入新 schema 之前替换所有语句。在 FULL 或 FULL_TRANSITIVE 下，顺序无关紧要。",
    ],
    task: "添加 `dock`，且不破坏运行中的语句。",
    goals: { dock: "新 schema 包含字符串类型的 `dock`" },
    hints: [
      "只做 FULL 允许的事：只增删带默认值的字段。",
      '把 `{ "name": "bike", "type": "string" }` 加回新 schema。',
    ],
  },
  "carry-offsets": {
    title: "从停下的地方继续",
    story:
      "一辆故障单车上报了离谱的里程，于是新语句把它们过滤掉。为了节省时间，它从旧语句停止时的 offset 开始。",
    why: "Offset 只说明从哪里继续读，不携带状态。总和会从空开始，所以这样做不被允许。它适合过滤、路由等无状态语句，这时每条记录恰好处理一次。",
    more: [
      "如果只想重新处理部分历史，可用 `scan.startup.mode` 从某个时间戳开始。查询带窗口时，请从窗口边界开始，否则第一个窗口不完整。",
    ],
    task: "保留过滤条件，并得到完整的汇总值。",
    goals: { filter: FILTER },
    hints: [
      "新语句必须从头读取行程，而这正是默认行为。",
      "删除设置 `sql.tables.initial-offset-from` 的那条 `SET`。",
    ],
  },
  "in-place": {
    title: "沿用同一张表",
    story: "消费者不想切换，所以新语句写入同一张表。它过滤掉异常行程，还统计了正常行程的数量。",
    why: "原地升级改的是查询，不是表。`totals` 有两列，新查询却输出三列。",
    more: [
      "表需要有主键，新行才能替换旧行。先停止旧语句，并提醒消费者：每个 key 都会再更新一次，既迟到又集中。",
    ],
    task: "上线过滤条件，并写入同一张表。",
    goals: { filter: FILTER, table: "新语句写入 `totals`" },
    hints: ["查询输出的列必须与表的列完全一致。", "删除 `COUNT(*) AS trips` 以及它前面的逗号。"],
  },
  "materialized-table": {
    title: "演进物化表",
    story:
      "`totals` 是一张物化表。`CREATE OR ALTER` 会替换它的查询并保留 topic，所以消费者无需切换。你加上了过滤条件。",
    why: "演进会丢弃查询的状态，且默认从旧查询停止的位置继续读取。于是每个汇总值都悄然从零开始。",
    more: ["Confluent 推荐用这种方式修改查询。演进可以添加列，但不能删除列。"],
    task: "演进这张表，让汇总值涵盖所有行程。",
    goals: { filter: FILTER, table: "`totals` 仍是物化表" },
    hints: ["告诉新查询从哪里开始读。", "在第一个 `AS` 之前加上 `START_MODE = FROM_BEGINNING`。"],
  },
};
