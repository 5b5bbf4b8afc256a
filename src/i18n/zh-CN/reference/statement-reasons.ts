import type { statementRules } from "../../../engine/rules/statement-rules";
import type { Reasons } from "../../teaching";

export const statementReasons: Reasons<typeof statementRules> = {
  "statement/column-ignored": "语句使用创建时最新的 schema 读取数据，永远看不到之后添加的列。",
  "statement/output-frozen": "列和 `*` 只在创建语句时解析一次。语句的输出不会随源表变化。",
  "statement/cannot-recreate":
    "语句只在创建时接受检查。即使某项变更会让同样的 SQL 不再合法，它仍可能继续运行。",
  "statement/column-defaulted":
    "源表删除可选列后，运行中的语句在每条新记录中都会读到该列的默认值。",
  "statement/value-misread":
    "运行中的语句沿用旧 schema。如果列的含义变了而字节仍然可读，语句就会悄然读错。",
  "statement/source-breaks":
    "运行中的语句是新记录的旧读取方。它读取整条记录，因此可能因从未用到的列而失败。",
  "statement/upgrade-first":
    "BACKWARD 类级别允许旧读取方读不了的 schema。生产者使用这种 schema 之前，必须替换所有语句。",
  "statement/schema-rejected":
    "表的列只能通过 Schema Registry 修改，因此能做哪些变更由 subject 的兼容级别决定。",
  "statement/cannot-bootstrap":
    "新语句用最新的 schema 读取 topic 的历史数据。只有传递级别才能保证所有更早的版本都可读。",
  "statement/change-not-picked-up":
    "语句在创建时会为它用到的表、视图和函数创建快照，之后对它们的修改不会影响该语句。",
  "statement/topic-deleted": "快照保存的是表的定义，不是数据。没有 topic，语句就无法继续。",

  "statement/immutable": "语句的查询和属性不能编辑。任何修改都需要新语句，而新语句启动时没有状态。",
  "statement/output-added": "只有新语句才输出的列，不会影响其他列的消费者。",
  "statement/output-dropped": "新语句不再输出某一列时，读取该列的消费者就得不到它。",
  "statement/output-retyped": "列的类型由其表达式决定，因此新查询可能改变消费者看到的类型。",
  "statement/insert-miscounts": "`INSERT` 给出的列数必须与表需要的列数一致。",
  "statement/insert-mistyped":
    "`INSERT` 按位置而不是按名称填充各列，每个值都必须符合所在列的类型。",
  "statement/cannot-plan":
    "基于时间的算子需要时间属性，且大多无法撤回已输出的结果。它们位于常规 Join、聚合或 upsert 表之后时，Flink 会拒绝该语句。",
  "statement/updates-into-append":
    "聚合和某些 Join 会修改已经输出的行。处于 append 模式的表无法接受这类更新。",
  "statement/totals-restart":
    "演进物化表会丢弃其状态，且默认从原来的 offset 继续。之前累计的内容都会丢失。",
  "statement/evolution-refused": "物化表演进时会保留其 topic 和消费者，因此不能删除列。",
  "statement/offsets-without-state":
    "沿用的 offset 只说明从哪里继续读，不携带状态。只有无状态语句才能这样接管。",
};
