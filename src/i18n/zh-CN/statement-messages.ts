import type { StatementMessages } from "../../engine/format/messages/statement-messages";
import type { MessageTexts } from "../dictionary";
import { keepsState, STRATEGY_ACTIONS } from "./statement-words";
import { code, codeList, digits, zh } from "./words";

function oldStatement(name: string | undefined): string {
  return name === undefined ? "旧语句" : code(name);
}

/** One path by its name, several by their number. */
function columnsOf(paths: string[]): string {
  const [only] = paths;
  return only !== undefined && paths.length === 1 ? code(only) : `${digits(paths.length)} 列`;
}

const PROBLEMS = {
  none: "需要新语句",
  state: "需要新语句，且启动时没有状态",
  data: "需要新语句，且数据会有差异",
  unchecked: "需要新语句，且部分变更未经检查",
  refused: "新语句按目前的写法无法运行",
};

export const statementMessages: MessageTexts<StatementMessages> = {
  "statement/unchanged": ({ stateful, updating }) =>
    `没有任何变化。该语句${stateful ? "有状态" : "无状态"}，${updating ? "会更新结果" : "仅追加"}`,
  "statement/keeps-running": ({ altered, ignored, bootstraps }) => {
    if (altered.length > 0) return zh`继续运行，但 ${columnsOf(altered)} 的值不正确`;
    if (!bootstraps) return "继续运行，但新语句无法从最早的 offset 开始读取";
    return ignored.length > 0
      ? `继续运行，并忽略 ${columnsOf(ignored)}`
      : "继续运行，与创建时完全一样";
  },
  "statement/rejected": ({ table, mode }) =>
    `在 ${mode} 下，注册中心拒绝 ${code(table)} 的这个 schema`,
  "statement/breaks": ({ paths }) => zh`生产者一旦写入新 schema，就会因 ${columnsOf(paths)} 而失败`,
  "statement/deleted": ({ table }) => `停止运行：${code(table)} 已被删除`,
  "statement/overflows": ({ paths }) => zh`继续运行，但 ${columnsOf(paths)} 中较大的值会溢出`,
  "statement/unchecked": ({ tables }) => `${codeList(tables)} 的变更未经检查`,
  "statement/other-changed": () => "脚本中的另一条语句有变化，但未经检查",
  "statement/savepoint": () => "开源 Flink 可能拒绝该语句的 savepoint",
  "statement/sink-grew": ({ table, columns }) =>
    `运行中的语句没有填充 ${codeList(columns)}，因此视为 ${code(table)} 在它创建之后才添加的列。`,
  "statement/bad-partitions": ({ name }) =>
    `${code(name)} 的 offset 不完整，或者遗漏、重复了分区。请从 \`partition:0\` 起完整粘贴。`,
  "statement/offsets-unmatched": ({ name, suggestion }) =>
    `两条语句都不读取表 ${code(name)}，因此不会使用它的 offset。${suggestion === undefined ? "" : `是不是 ${code(suggestion)}？`}`,
  "statement/replace": ({ strategy, problem }) =>
    strategy ? `${PROBLEMS[problem]}：${STRATEGY_ACTIONS[strategy]}` : PROBLEMS[problem],
  "statement/bad-offsets": () =>
    "没有找到 offset。请粘贴形如 `orders: partition:0,offset:23;partition:1,offset:65` 的行。",
  "statement/bad-time": ({ found }) =>
    `${code(found)} 不是形如 \`2026-01-15 09:07:00\` 的时间，暂以这个示例时间代替。`,
  "statement/too-many-versions": ({ limit }) =>
    `各 subject 的版本超过 ${limit} 个。请只保留最近的版本。`,

  "reason/stateless": () => "该查询不保存状态：每个输出行只来自一个输入行。",
  "reason/cannot-plan": () => "Flink 无法为新语句生成执行计划。请先修正它，再停止旧语句。",
  "reason/cannot-bootstrap": ({ table }) =>
    `它会从最早的 offset 开始，却无法正确读取 ${code(table)} 中较早的记录。`,
  "reason/may-meet-old-records": ({ table }) =>
    `它无法正确读取 ${code(table)} 中使用旧 schema 的记录，必须从最后一条这样的记录之后开始。`,
  "reason/unnamed-columns": ({ columns }) =>
    `请先用 \`AS\` 为 ${codeList(columns)} 命名：Avro 不接受这样的名称。`,
  "reason/history-unchecked": ({ table }) => `没有检查它能否读取 ${code(table)} 中较早的记录。`,
  "reason/nullable-key": ({ columns, untyped }) =>
    `由查询创建的表要求主键不为 null，而 ${codeList(columns)} 可能为 null。${untyped.length > 0 ? `请用 \`CAST\` 指明 ${codeList(untyped)} 的类型，以便改为逐列声明该表。` : "请先用 `COALESCE` 给出兜底值。"}`,
  "reason/key-lost": ({ table, columns }) =>
    `新查询没有完整输出 ${code(table)} 的主键 ${codeList(columns)}，因此新表没有主键。`,
  "reason/types-from-query": ({ columns }) =>
    `无法从 SQL 推断 ${codeList(columns)} 的类型，因此新表由查询创建。加上 \`CAST\` 后，就会像旧表那样逐列声明。`,
  "reason/no-topic": () => "只有 Kafka topic 才能指定读取起点，而源表都不是。",
  "reason/several-queries": () => "物化表只能有一个查询，而此语句集有多个。",
  "reason/not-materialized-yet": () =>
    "旧表不是物化表，因此这一次消费者需要切换到新 topic。以后的变更都会沿用该 topic。",
  "reason/same-topic": ({ table }) => `Flink 会替换查询，消费者继续使用 ${code(table)}。`,
  "reason/state-discarded": ({ construct }) =>
    `${keepsState(construct)}。每次演进都会丢弃这些状态，因此要重新读取源表，并重新写出所有结果。`,
  "reason/totals-restart": ({ mode }) =>
    `使用 ${code(mode)} 时，演进会让汇总值悄然从零开始。下面的 SQL 使用了 \`FROM_BEGINNING\`。`,
  "reason/old-rows-stay": () => "不会重新处理：已写出的行仍是旧查询的结果。",
  "reason/column-dropped": ({ table, columns }) =>
    `演进不能删除或重命名 ${code(table)} 的 ${codeList(columns)}。`,
  "reason/distribution-fixed": () => "表的分桶方式在创建时就已固定。",
  "reason/evolution-undocumented": ({ columns }) =>
    `Flink 可能拒绝 ${codeList(columns)}：文档没有说明能否修改类型或添加 \`NOT NULL\` 列。`,
  "reason/key-undocumented": () => "Flink 可能拒绝新的主键：文档没有说明能否修改主键。",
  "reason/same-definition": () =>
    "查询没有变化。Confluent 的参考文档称仍会触发演进，但其 dbt 适配器观察到的是什么也没发生。",
  "reason/any-statement": () => "每一行都由新查询重新生成，旧表可以保留到你确认无误为止。",
  "reason/state-rebuilt": ({ construct }) =>
    `${keepsState(construct)}。重新读取全部数据即可完整重建这些状态。`,
  "reason/needs-history": ({ tables }) => `${codeList(tables)} 必须仍保留着所有相关的记录。`,
  "reason/consumers-move": ({ tables }) => `所有消费者都必须切换到 ${codeList(tables)}。`,
  "reason/history-left-out": ({ from }) => `新表不包含 ${code(from)}（UTC）之前的数据。`,
  "reason/partial-state": ({ construct }) =>
    `${keepsState(construct)}，但对更早的行一无所知，因此结果与基于完整历史的结果不同。`,
  "reason/window-aligned": ({ kind, start }) =>
    `第一个完整的 ${code(kind)} 窗口从 ${code(start)} 开始，之前不完整的窗口会被过滤掉。会话时区按 UTC 处理。`,
  "reason/window-partial": ({ kind }) =>
    `没有为这个 ${code(kind)} 窗口添加过滤条件，因此最初的结果可能不完整。`,
  "reason/read-whole": ({ tables }) =>
    `${codeList(tables)} 仍从头读取，否则会缺少近期没有变化的行。`,
  "reason/keys-missing": ({ tables }) => `会缺少 ${codeList(tables)} 中此后没有变化的行。`,
  "reason/state-lost": ({ construct }) => `${keepsState(construct)}，而 offset 带不走这些状态。`,
  "reason/old-state-lost": ({ construct }) =>
    `在旧语句中，${keepsState(construct)}，因此它已读取的行可能永远不会输出。`,
  "reason/join-not-listed": () =>
    "Confluent 列出的不适用情形中没有 Join。即使被接受，之前的行也无法再关联上。",
  "reason/window-listed": () =>
    "这个窗口不保存状态，但 Confluent 把窗口列为不适用的情形。手动粘贴 offset 则总是可行。",
  "reason/upsert-sink": ({ table }) =>
    `${code(table)} 是 upsert 表，Confluent 对这类表沿用 offset 时不保证精确一次。`,
  "reason/no-offsets-for": ({ tables, wereRead }) =>
    `没有 ${codeList(tables)} 的 offset，因此${wereRead ? "它的全部历史数据会被再写一遍" : "从表的默认位置开始读取"}。`,
  "reason/negative-offsets": ({ table, partitions }) =>
    `${code(table)} 的分区 ${codeList(partitions)} 的 offset 为负数，已按原样填入。它不是 topic 中的位置：如果旧语句没有读过该分区，请改为 0。`,
  "reason/offset-meaning": () =>
    "与 Confluent 的示例一样，offset 按原样填入。如果它们指的是最后读取的记录，每个分区会重复一条记录。",
  "reason/starts-empty": ({ tables }) =>
    `${codeList(tables)} 只会收到切换之后的行，且消费者必须切换过去。`,
  "reason/no-table": () => "旧语句没有写入任何可供此查询接管的表。",
  "reason/no-key": ({ table }) => `${code(table)} 没有主键，因此每一行都会出现两次。`,
  "reason/appends": ({ table }) => `${code(table)} 处于 append 模式，其主键不会替换任何行。`,
  "reason/key-changed": ({ from, to }) =>
    `主键从 ${codeList(from)} 变为 ${codeList(to)}，因此新行不会替换旧行。`,
  "reason/has-key": ({ table, columns }) =>
    `新行按 ${codeList(columns)} 替换旧行，消费者继续使用 ${code(table)}。`,
  "reason/columns-added": ({ table, columns, inRegistry }) =>
    `必须先${inRegistry ? "在 Schema Registry 中" : ""}为 ${code(table)} 添加可选列 ${codeList(columns)}。`,
  "reason/columns-null": ({ table, columns }) =>
    `新查询会让 ${code(table)} 的 ${codeList(columns)} 为 null。`,
  "reason/columns-required": ({ table, columns }) =>
    `${code(table)} 需要 ${codeList(columns)}，而新查询没有提供。`,
  "reason/type-differs": ({ column, from, to }) =>
    `${code(column)} 现在是 ${code(from)}，而表中是 ${code(to)}。`,
  "reason/type-narrows": ({ column, from, to }) =>
    `${code(column)} 现在是 ${code(from)}，会被转换为表中的 ${code(to)}，可能损失精度。`,
  "reason/type-unknown": ({ columns }) =>
    `无法从 SQL 推断 ${codeList(columns)} 的类型。请与表中的类型核对。`,
  "reason/may-be-null": ({ columns }) =>
    `${codeList(columns)} 现在可能为 null，而表不允许。遇到这样的行，语句会失败。`,
  "reason/updates-into-append": ({ table }) => `新查询会更新结果，而 ${code(table)} 只接受插入。`,
  "reason/meaning-unchecked": () =>
    "只能检查名称和类型，无法检查各列的含义是否不变。主键不再输出的行会留在表中。",
  "reason/consumers-tolerate": () =>
    "消费者必须能承受针对每个 key 的一波集中更新，这些更新迟到且乱序。",

  "step/evolve": ({ table }) => `运行此 SQL。Flink 会停止 ${code(table)} 的查询，并启动新查询。`,
  "step/create-materialized": ({ table }) =>
    `创建 ${code(table)}。以后需要变更时，修改此 SQL 再运行即可。`,
  "step/start-new": () => "启动新语句，与旧语句并行运行。",
  "step/start-with-hints": () => "启动新语句，并为每张表加上 hint。",
  "step/start-with-set": () => "也可以不用 hint，为所有表统一设置起点。",
  "step/catch-up": () => "等待 Messages Behind 接近零。",
  "step/move-consumers": ({ tables }) =>
    `把消费者切换到 ${codeList(tables)}。可在 Stream Lineage 中查看有哪些消费者。`,
  "step/stop-old": ({ name }) => zh`停止 ${oldStatement(name)}。`,
  "step/stop-old-in-time": ({ name }) =>
    zh`在 6 小时内停止 ${oldStatement(name)}。新语句随后会从它的 offset 开始。`,
  "step/stop-for-offsets": ({ name }) =>
    zh`让 ${oldStatement(name)} 保持停止：粘贴的 offset 必须来自它最后一次停止。`,
  "step/start-waiting": ({ name }) =>
    `在同一环境和区域中提交新语句${name === undefined ? "，并填入旧语句的名称" : ""}。它会等待旧语句停止。`,
  "step/start-at-offsets": () => "从这些 offset 启动新语句。",
  "step/register-columns": ({ table, columns, inRegistry }) =>
    inRegistry
      ? `在 Schema Registry 中，向 ${code(table)} 的 schema 添加 ${codeList(columns)}，默认值为 \`null\`。`
      : `在 ${code(table)} 的 DDL 及其存储系统中，添加可为 null 的列 ${codeList(columns)}。`,
  "step/start-in-place": ({ tables }) => `待其停止后，启动写入 ${codeList(tables)} 的新语句。`,
};
