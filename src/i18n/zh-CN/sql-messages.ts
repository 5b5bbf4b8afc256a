import type { SqlMessages } from "../../engine/format/messages/sql-messages";
import type { MessageTexts } from "../dictionary";
import { CONSTRUCTS } from "./statement-words";
import { code, codeList, zh } from "./words";

const OPENINGS = new Map([
  ["'", "字符串"],
  ["`", "带引号的名称"],
  ["/*", "注释"],
]);

function meant(suggestion: string | undefined, otherwise = ""): string {
  return suggestion === undefined ? otherwise : `是不是想写 ${code(suggestion)}？`;
}

export const sqlMessages: MessageTexts<SqlMessages> = {
  "sql/unexpected": ({ found, after }) =>
    after === ""
      ? `Flink SQL 不允许在此处使用 ${code(found)}。`
      : `${code(found)} 不能跟在 ${code(after)} 之后。`,
  "sql/unexpected-end": () => "语句没有写完。",
  "sql/missing": ({ symbol, after }) => `${code(after)} 之后缺少 ${code(symbol)}。`,
  "sql/trailing-comma": ({ found }) =>
    `请删除这个逗号：${found === "" ? "它后面" : `它和 ${code(found)} 之间`}没有内容。`,
  "sql/unclosed": ({ opening }) => `此${OPENINGS.get(opening) ?? "文本"}没有闭合。`,
  "sql/double-quote": () => "Flink SQL 不使用双引号。文本用单引号，名称用反引号。",
  "sql/reserved-word": ({ word }) => `${code(word)} 是保留字。用作名称时请加上反引号。`,
  "sql/misplaced-hint": () =>
    "Hint 应紧跟在 `SELECT` 之后，或放在表名和别名之间。窗口函数的表不能带 hint。",
  "sql/wrong-operator": ({ found, right }) =>
    `Flink SQL 没有 ${code(found)}。请写 ${code(right)}；判断 null 请用 ${code(right === "=" ? "IS NULL" : "IS NOT NULL")}。`,
  "sql/system-time": () => "请写成 `FOR SYSTEM_TIME AS OF`，注意下划线。",
  "sql/dollar-after-dot": ({ name }) =>
    `在点号之后，Flink 的解析器要求给 ${code(name)} 加上反引号。`,
  "sql/key-outside-parentheses": () =>
    "主键应写在表名后的括号里：`(PRIMARY KEY (id) NOT ENFORCED)`。",
  "sql/qualified-key": ({ name }) => `主键引用的是新表的列，前面不带表名。请写 ${code(name)}。`,
  "sql/key-enforced": () => "Flink 无法强制主键约束，并要求显式声明这一点。请加上 `NOT ENFORCED`。",
  "sql/clause-order": ({ found }) =>
    `${code(found)} 的位置不对。顺序应为 \`FROM\`、\`WHERE\`、\`GROUP BY\`、\`HAVING\`、\`WINDOW\`、\`QUALIFY\`，每个只能出现一次。`,
  "sql/no-statement": () =>
    "这里没有可运行的语句。请编写 `SELECT`、`INSERT INTO` 或 `CREATE TABLE … AS`。",
  "sql/unknown-type": ({ name }) => `${code(name)} 不是 Flink SQL 类型。`,
  "sql/missing-type": ({ name }) => `列 ${code(name)} 缺少类型。`,
  "sql/duplicate-column": ({ name }) => `该表已有列 ${code(name)}。`,
  "sql/unknown-table": ({ name, suggestion }) =>
    `表 ${code(name)} 不存在。${meant(suggestion, "请在表定义中添加它的 `CREATE TABLE`。")}`,
  "sql/not-a-table": ({ name }) => `${code(name)} 是视图，而这里需要表。`,
  "sql/unknown-column": ({ name, table, suggestion }) =>
    table === undefined
      ? `这里没有列 ${code(name)}。${meant(suggestion, `如果它是文本，请写成 ${code(`'${name}'`)}。`)}`
      : `${code(table)} 没有列 ${code(name)}。${meant(suggestion)}`,
  "sql/unknown-qualifier": ({ name, known }) =>
    `这个 \`FROM\` 中没有 ${code(name)}${known.length > 0 ? `，只有 ${codeList(known)}` : ""}。`,
  "sql/hidden-by-alias": ({ name, alias }) =>
    `${code(name)} 在这里要用别名引用。请写 ${code(alias)}。`,
  "sql/ambiguous-column": ({ name, tables }) =>
    zh`${tables.length > 1 ? codeList(tables) : "多张表"} 中都有 ${code(name)}。请在它前面加上表名。`,
  "sql/unknown-field": ({ name, known }) =>
    known.length > 0
      ? `这个 ROW 没有字段 ${code(name)}，只有 ${codeList(known)}。`
      : `这不是 ROW，因此没有字段 ${code(name)}。`,
  "sql/unknown-window": ({ name }) => `\`WINDOW\` 子句中没有 ${code(name)}。`,
  "sql/duplicate-alias": ({ name }) =>
    `${code(name)} 在这个 \`FROM\` 中出现了两次。请给其中一个起别名。`,
  "sql/column-count": ({ expected, found }) => `这里有 ${found} 列，但必须是 ${expected} 列。`,
  "sql/insert-count": ({ table, expected, found }) =>
    `查询输出 ${found} 列，而 ${code(table)} 需要 ${expected} 列。`,
  "sql/not-a-row": ({ name }) => `${code(name)} 既不是表也不是 ROW，\`*\` 无从展开。`,
  "sql/not-a-collection": ({ type }) =>
    `\`UNNEST\` 只接受 ARRAY、MAP 或 MULTISET，这里却是 ${code(type)}。`,
  "sql/not-a-time": ({ name }) =>
    `${code(name)} 不是时间属性。此处需要 watermark 所在的列，且该列未经过常规 Join 或聚合。`,
  "sql/needs-inserts": ({ construct, source }) =>
    zh`${CONSTRUCTS[construct].name} 只接受插入，而它上游的 ${CONSTRUCTS[source].name} 会产生更新。${source === "upsert-table" ? "有主键的表即为 upsert 表，除非其 `changelog.mode` 为 `append`。" : ""}`,
  "sql/mixed-times": ({ left, right }) =>
    `该 Join 要求两侧的事件时间类型相同，而现在是 ${code(left)} 和 ${code(right)}。`,
  "sql/temporal-key": ({ key }) =>
    key.length === 0
      ? "Temporal Join 要求被查询的表有主键。"
      : `Temporal Join 必须在 \`ON\` 中匹配完整的主键：${codeList(key)}。`,
  "sql/union-of-times": ({ name }) =>
    `${code(name)} 在此处已不再是时间属性，而在另一个分支中仍是。请在每个分支中对它做 CAST。`,
  "sql/over-order": () =>
    "在流上，`OVER` 的 `ORDER BY` 必须恰好是一个升序列。只有被过滤为前几行的 `ROW_NUMBER` 才能任意排序。",
  "sql/over-looks-ahead": () =>
    "在流上，`OVER` 看不到之后的行，因此不能使用 `LEAD` 和 `FOLLOWING`。",
  "sql/sort-order": () => "不带 `LIMIT` 时，流只能按时间升序排序。",
  "sql/insert-type": ({ column, from, to }) =>
    `表中的 ${code(column)} 是 ${code(to)}，Flink 不会把 ${code(from)} 隐式转换为该类型。`,
  "sql/not-grouped": ({ name }) => `${code(name)} 必须出现在 \`GROUP BY\` 或聚合函数中。`,
  "sql/misplaced-aggregate": ({ name }) =>
    `${code(name)} 是聚合函数。要按它过滤，请使用 \`HAVING\`。`,
  "sql/star-without-from": () => "`*` 需要搭配 `FROM`。",
  "sql/window-arguments": ({ kind }) =>
    `${code(kind)} 的参数是 \`TABLE 表名\`、\`DESCRIPTOR(时间列)\` 和时间间隔。`,
  "sql/view-reads-itself": ({ name }) => `视图 ${code(name)} 引用了它自己。`,
  "sql/hint-on-view": ({ name }) => `${code(name)} 是视图，而选项只能用于表。`,
  "sql/compared-with-null": ({ test }) =>
    `与 \`NULL\` 比较永远不为真。你想写的可能是 ${code(test)}。`,
  "sql/schema-not-a-record": ({ table }) =>
    `${code(table)} 的 schema 必须是 record，其字段即表的列。`,
  "sql/recursive-schema": ({ name }) => `${code(name)} 包含自身，SQL 类型无法表示。`,
};
