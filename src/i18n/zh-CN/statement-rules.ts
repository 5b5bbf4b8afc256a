import type { Aspect } from "../../engine/format/statement-report";
import type { statementRules } from "../../engine/rules/statement-rules";
import type { BreakCause, ColumnUse } from "../../engine/rules/statement-source-rules";
import { namedText, type RuleTexts } from "../dictionary";
import { sqlMessages } from "./sql-messages";
import { shown } from "./avro-words";
import { CONSTRUCTS, keepsState } from "./statement-words";
import { code, codeList, zh } from "./words";

const BREAKS: Record<BreakCause, string> = {
  removed: "已删除，而语句所用的 schema 没有为它设置默认值",
  renamed: "已改名，而语句所用的 schema 没有为它设置默认值",
  nullable: "现在可能为 null，而语句所用的 schema 不允许",
  symbol: "有了新的枚举值，而语句所用的 schema 不认识",
  type: "的类型是语句所用的 schema 无法读取的",
};

const PARTS_OF_A_TABLE: Partial<Record<Aspect, string>> = {
  columns: "列",
  "primary-key": "主键",
  watermark: "watermark",
  distribution: "分桶方式",
};

function isUsed({ outputs, isRead }: ColumnUse): boolean {
  return isRead || outputs.length > 0;
}

function effect({ outputs, isRead }: ColumnUse): string {
  const parts = [
    ...(outputs.length > 0 ? [`用于生成 ${codeList(outputs)}`] : []),
    ...(isRead ? ["决定输出哪些行"] : []),
  ];
  return parts.length > 0 ? `它${parts.join("，还")}。` : "查询没有用到它。";
}

function changed(aspect: Aspect, name: string, part = ""): string {
  if (aspect === "function") return `函数 ${code(name)}`;
  if (aspect === "view") return `视图 ${code(name)}`;
  if (aspect === "option") return `${code(name)} 的选项 ${code(part)}`;
  if (aspect === "derived-column") return `${code(name)} 的列 ${code(part)}`;
  return `${code(name)} 的 ${PARTS_OF_A_TABLE[aspect] ?? "定义"}`;
}

export const statementRuleTexts: RuleTexts<typeof statementRules> = {
  "statement/column-ignored": {
    title: "新列被忽略",
    reason: "语句使用创建时最新的 schema 读取数据，永远看不到之后添加的列。",
    message: ({ path }) => `语句沿用创建时的 schema，因此永远看不到 ${code(path)}。`,
  },
  "statement/output-frozen": {
    title: "输出保持不变",
    reason: "列和 `*` 只在创建语句时解析一次。语句的输出不会随源表变化。",
    message: ({ added, dropped, retyped }) => {
      const parts = [
        ...(added.length > 0 ? [`多输出 ${codeList(added)}`] : []),
        ...(dropped.length > 0 ? [`少输出 ${codeList(dropped)}`] : []),
        ...(retyped.length > 0 ? [`改变 ${codeList(retyped)} 的类型`] : []),
      ];
      return `列和 \`*\` 只在创建语句时解析一次。如果现在提交同样的 SQL，则会${parts.join("，并")}。`;
    },
    advice: () => "要得到那样的输出，请替换语句。",
  },
  "statement/cannot-recreate": {
    title: "同样的 SQL 现在会被拒绝",
    reason: "语句只在创建时接受检查。即使某项变更会让同样的 SQL 不再合法，它仍可能继续运行。",
    message: () => "Flink 只在创建语句时检查它。对照现在的表，这条语句有错误。",
    advice: () => "再次提交之前，请先修正 SQL。",
  },
  "statement/column-defaulted": {
    title: "列被读成默认值",
    reason: "源表删除可选列后，运行中的语句在每条新记录中都会读到该列的默认值。",
    message: (p) =>
      `生产者不再写入 ${code(p.path)}，因此语句在每条新记录中都会读到 ${code(p.after)}。${effect(p)}`,
    advice: (p) => (isUsed(p) ? "请在生产者停止写入该列之前替换语句。" : "无需处理。"),
  },
  "statement/value-misread": {
    title: "值按旧的含义读取",
    reason: "运行中的语句沿用旧 schema。如果列的含义变了而字节仍然可读，语句就会悄然读错。",
    message: (p) =>
      `语句读取 ${code(p.path)} 时不会报错，但读到的与现在写入的不一致${shown(p)}。${effect(p)}`,
    advice: () => "为新的含义添加新列，并继续写入旧列。",
  },
  "statement/decimal-overflows": {
    title: "较大的值会溢出",
    reason: "运行中的语句沿用 decimal 的旧精度。位数超出该精度的值会被 Flink 变成 `NULL`。",
    message: (p) =>
      `${code(p.path)} 现在按 ${code(p.written)} 写入，而语句按 ${code(p.read)} 读取。放得下的值不受影响，更大的值会溢出，变成 \`NULL\`。${effect(p)}`,
    advice: () => "请在生产者写入这样的值之前替换语句。",
  },
  "statement/history-misread": {
    title: "新语句会读错历史数据",
    reason: "Avro 不会换算小数位数或单位。新语句会按最新 schema 的含义解读旧记录，且不会报错。",
    message: (p) =>
      zh`现在创建的语句会读错 ${p.versions.length > 0 ? codeList(p.versions) : "旧版本"} 记录中的 ${code(p.path)}${p.overflows ? "：较大的值会溢出，变成 `NULL`" : shown(p)}。${effect(p)}`,
    advice: () => "不要重新处理这些记录：请从最后一条之后开始，或为新的含义添加新列。",
  },
  "statement/format-unchecked": {
    title: "只检查注册中心里的 Avro",
    reason: "Avro 的规则和注册中心针对 Avro 的兼容级别，不适用于 JSON、Protobuf、数据库或文件。",
    message: ({ table, format }) =>
      `${code(table)} 有变化，但它使用 ${code(format)}，这里不做检查。语句仍按旧的列读取。`,
    advice: () => "请用旧语句试读新记录，再用新语句试读旧记录。",
  },
  "statement/rules-unchecked": {
    title: "这里不运行迁移规则",
    reason:
      "Confluent Cloud 会先运行 subject 的迁移规则，再把记录交给语句。语句读到什么取决于这些规则。",
    message: ({ table }) =>
      `迁移规则会在 ${code(table)} 的版本之间改写记录，因此没有比较这些版本。`,
    advice: () => "请在注册中心工作区试用这些规则。运行中的语句需要降级规则，新语句需要升级规则。",
  },
  "statement/other-unchecked": {
    title: "另一条语句有变化",
    reason: "只有脚本的最后一条语句会与它所替换的语句比较。",
    message: () => "这条语句是新增的或有改动，但不是脚本的最后一条。",
    advice: () => "请单独检查它，或把各条 INSERT 放进同一个 `EXECUTE STATEMENT SET`。",
  },
  "statement/answer-for-cloud": {
    title: "此结论针对 Confluent Cloud",
    reason:
      "Confluent Cloud 不会为运行中的语句重新生成执行计划。开源 Flink 每次提交作业时，都会按当时的表重新生成。",
    message: ({ connectors }) =>
      `这些表使用开源连接器（${codeList(connectors)}），而结论和策略针对的是 Confluent Cloud。开源作业的执行计划只保持到下次提交为止。`,
    advice: () =>
      "在开源 Flink 上，无状态作业通常可以从 savepoint 继续。`sql.tables.…` 和 `START_MODE` 是 Confluent 特有的。",
  },
  "statement/savepoint-at-risk": {
    title: "开源 Flink 可能拒绝 savepoint",
    reason:
      "Flink SQL 以行的形式保存状态，行的类型和算子都由执行计划决定。它不保证状态能恢复到另一个执行计划中。",
    message: ({ construct }) =>
      `${keepsState(construct)}。如果变更改变了这些行的类型或执行计划中的算子，再次提交作业时，开源 Flink 会拒绝该 savepoint。`,
    advice: () => "请先用 savepoint 的副本试恢复，并做好重新处理的准备。",
  },
  "statement/source-breaks": {
    title: "新记录无法读取",
    reason: "运行中的语句是新记录的旧读取方。它读取整条记录，因此可能因从未用到的列而失败。",
    message: (p) =>
      `${code(p.path)} ${BREAKS[p.cause]}。${isUsed(p) ? effect(p) : "查询没有用到它，但语句是按表的完整 schema 读取的。"}`,
    advice: () => "只做 FULL 允许的变更，或新建兼容组并配上迁移规则。",
  },
  "statement/upgrade-first": {
    title: "需要先升级的语句",
    reason:
      "BACKWARD 类级别允许旧读取方读不了的 schema。生产者使用这种 schema 之前，必须替换所有语句。",
    message: ({ table, mode, statements }) =>
      `${mode} 允许这个 schema。在任何生产者写入它之前，请替换所有读取 ${code(table)} 的语句：${codeList(statements)}。`,
    advice: ({ bootstraps }) =>
      bootstraps
        ? "先注册 schema，再替换语句，最后升级生产者。"
        : "两个 schema 互相读不了对方的记录，因此任何顺序都不安全。请使用新 topic 或迁移规则。",
  },
  "statement/schema-rejected": {
    title: "注册中心拒绝该 schema",
    reason: "表的列只能通过 Schema Registry 修改，因此能做哪些变更由 subject 的兼容级别决定。",
    message: ({ table, mode }) =>
      `在 ${mode} 下，${code(table)} 的这个 schema 无法注册，因此语句不会遇到它。其余检查结果说明的是假如注册成功会怎样。`,
    advice: () =>
      "把变更改为兼容的，或新建兼容组并配上迁移规则。兼容组和规则请在注册中心工作区试用。",
  },
  "statement/cannot-bootstrap": {
    title: "无法从最早的 offset 开始",
    reason:
      "新语句用最新的 schema 读取 topic 的历史数据。只有传递级别才能保证所有更早的版本都可读。",
    message: ({ table, path, versions }) =>
      zh`现在创建的语句会用最新的 schema 读取 ${code(table)}，遇到 ${versions.length > 0 ? codeList(versions) : "旧版本"} 的记录时会在 ${code(path)} 上失败。`,
    advice: () =>
      "请从最后一条这样的记录之后开始。BACKWARD_TRANSITIVE 和 FULL_TRANSITIVE 可以杜绝这种情况。",
  },
  "statement/change-not-picked-up": {
    title: "变更不会影响该语句",
    reason: "语句在创建时会为它用到的表、视图和函数创建快照，之后对它们的修改不会影响该语句。",
    message: ({ aspect, name, part }) =>
      zh`对于 ${changed(aspect, name, part)}，语句仍沿用它创建时的版本。`,
    advice: () => "要让变更生效，请替换语句。",
  },
  "statement/topic-deleted": {
    title: "表被删除",
    reason: "快照保存的是表的定义，不是数据。没有 topic，语句就无法继续。",
    message: ({ table }) =>
      `删除 ${code(table)} 会同时删除它的 topic，快照无法代替。语句会进入 FAILED、STOPPED 或 RECOVERING 状态。`,
    advice: () => "请先停止或替换语句。",
  },
  "statement/immutable": {
    title: "运行中的语句不能编辑",
    reason: "语句的查询和属性不能编辑。任何修改都需要新语句，而新语句启动时没有状态。",
    message: ({ stateful }) =>
      `它的查询、属性和表名都已固定，只能用另一条语句来替换${stateful ? "，而新语句启动时没有原来的状态" : ""}。`,
    advice: ({ stateful }) =>
      stateful ? "只有重新处理源表中仍保留的数据，才能重建状态。" : "切换方法见“策略”。",
  },
  "statement/output-added": {
    title: "新增输出",
    reason: "只有新语句才输出的列，不会影响其他列的消费者。",
    message: ({ path }) => `新语句还会输出 ${code(path)}。`,
  },
  "statement/output-dropped": {
    title: "删除了输出",
    reason: "新语句不再输出某一列时，读取该列的消费者就得不到它。",
    message: ({ path }) => `新语句不再输出 ${code(path)}。`,
    advice: () => "请确认没有消费者读取它。",
  },
  "statement/output-retyped": {
    title: "输出的类型变了",
    reason: "列的类型由其表达式决定，因此新查询可能改变消费者看到的类型。",
    message: ({ path, from, to }) =>
      `${code(path)} 原来是 ${code(from)}，新查询输出的是 ${code(to)}。`,
    advice: ({ from }) => `请检查消费者，或把它转换回 ${code(from)}。`,
  },
  "statement/insert-miscounts": {
    title: "查询与表不匹配",
    reason: "`INSERT` 给出的列数必须与表需要的列数一致。",
    message: ({ table, expected, found }) =>
      `新查询输出 ${found} 列，而 ${code(table)} 需要 ${expected} 列。`,
    advice: () => "请使用某个策略给出的 SQL，它会指明各列，或创建匹配的表。",
  },
  "statement/insert-mistyped": {
    title: "列与表不匹配",
    reason: "`INSERT` 按位置而不是按名称填充各列，每个值都必须符合所在列的类型。",
    message: ({ path, from, to }) =>
      `${code(path)} 是 ${code(to)}，新查询给出的却是 ${code(from)}。\`INSERT\` 按位置填充各列。`,
    advice: ({ to }) => `把它转换为 ${code(to)}，或写入新表。`,
  },
  "statement/cannot-plan": {
    title: "Flink 无法为新语句生成执行计划",
    reason:
      "基于时间的算子需要时间属性，且大多无法撤回已输出的结果。它们位于常规 Join、聚合或 upsert 表之后时，Flink 会拒绝该语句。",
    message: (params) => namedText(sqlMessages, params.fault, params),
    advice: () => "它根本无法启动。请先修正它，再停止旧语句。",
  },
  "statement/updates-into-append": {
    title: "该表不接受更新",
    reason: "聚合和某些 Join 会修改已经输出的行。处于 append 模式的表无法接受这类更新。",
    message: ({ table, construct }) =>
      zh`${CONSTRUCTS[construct].name} 会更新结果，而 ${code(table)} 处于 append 模式。`,
    advice: () => "请写入有主键或处于 retract 模式的表。",
  },
  "statement/totals-restart": {
    title: "汇总值从零开始",
    reason: "演进物化表会丢弃其状态，且默认从原来的 offset 继续。之前累计的内容都会丢失。",
    message: ({ table, mode, construct }) =>
      `${keepsState(construct)}。演进 ${code(table)} 会丢弃这些状态，而使用 ${code(mode)} 时不会重新读取之前的记录，也不会有任何报错。`,
    advice: () => "在 `AS` 之前加上 `START_MODE = FROM_BEGINNING`。",
  },
  "statement/evolution-refused": {
    title: "演进不能删除列",
    reason: "物化表演进时会保留其 topic 和消费者，因此不能删除列。",
    message: ({ table, columns }) => `${code(table)} 的新查询缺少 ${codeList(columns)}。`,
    advice: () => "保留该列（哪怕只写成 `CAST(NULL AS …)`），或创建新表。",
  },
  "statement/offsets-without-state": {
    title: "Offset 不携带状态",
    reason: "沿用的 offset 只说明从哪里继续读，不携带状态。只有无状态语句才能这样接管。",
    message: ({ construct }) =>
      zh`新语句沿用旧语句的 offset，但 ${keepsState(construct)}，这些状态会从空开始。`,
    advice: () => "删除 `sql.tables.initial-offset-from`，并重新处理。",
  },
};
