import type { SqlMessages } from "../../engine/format/messages/sql-messages";
import type { MessageTexts } from "../dictionary";
import { CONSTRUCTS } from "./statement-words";
import { capitalize, code, codeList, count } from "./words";

const OPENINGS = new Map([
  ["'", "string"],
  ["`", "quoted name"],
  ["/*", "comment"],
]);

function meant(suggestion: string | undefined, otherwise = ""): string {
  return suggestion === undefined ? otherwise : ` Did you mean ${code(suggestion)}?`;
}

export const sqlMessages: MessageTexts<SqlMessages> = {
  "sql/unexpected": ({ found, after }) =>
    after === ""
      ? `Flink SQL has no ${code(found)} here.`
      : `${code(found)} cannot follow ${code(after)}.`,
  "sql/unexpected-end": () => "The statement ends too early.",
  "sql/missing": ({ symbol, after }) => `A ${code(symbol)} is missing after ${code(after)}.`,
  "sql/trailing-comma": ({ found }) =>
    `Remove this comma: nothing follows it${found === "" ? "" : ` before ${code(found)}`}.`,
  "sql/unclosed": ({ opening }) => `This ${OPENINGS.get(opening) ?? "text"} is not closed.`,
  "sql/double-quote": () =>
    "Flink SQL has no double quotes. Put text in single quotes, and names in backticks.",
  "sql/reserved-word": ({ word }) =>
    `${code(word)} is a reserved word. To use it as a name, put it in backticks.`,
  "sql/misplaced-hint": () =>
    "A hint goes right after `SELECT`, or between a table's name and its alias. A window's table takes none.",
  "sql/wrong-operator": ({ found, right }) =>
    `Flink SQL has no ${code(found)}. Write ${code(right)}, or ${code(right === "=" ? "IS NULL" : "IS NOT NULL")} to test for null.`,
  "sql/system-time": () => "Write `FOR SYSTEM_TIME AS OF`, with an underscore.",
  "sql/dollar-after-dot": ({ name }) =>
    `After a dot, Flink's parser needs ${code(name)} in backticks.`,
  "sql/key-outside-parentheses": () =>
    "A key goes in parentheses after the table's name: `(PRIMARY KEY (id) NOT ENFORCED)`.",
  "sql/qualified-key": ({ name }) =>
    `A key names columns of the new table, without a table before them. Write ${code(name)}.`,
  "sql/key-enforced": () => "Flink cannot enforce a key, and wants that said. Add `NOT ENFORCED`.",
  "sql/clause-order": ({ found }) =>
    `${code(found)} is out of place. The order is \`FROM\`, \`WHERE\`, \`GROUP BY\`, \`HAVING\`, \`WINDOW\`, \`QUALIFY\`, each once.`,
  "sql/no-statement": () =>
    "There is no statement here that runs. Write a `SELECT`, an `INSERT INTO` or a `CREATE TABLE … AS`.",
  "sql/unknown-type": ({ name }) => `${code(name)} is not a Flink SQL type.`,
  "sql/missing-type": ({ name }) => `The column ${code(name)} needs a type.`,
  "sql/duplicate-column": ({ name }) => `The table already has a column ${code(name)}.`,
  "sql/unknown-table": ({ name, suggestion }) =>
    `There is no table ${code(name)}.${meant(suggestion, " Add its `CREATE TABLE` to the tables.")}`,
  "sql/not-a-table": ({ name }) => `${code(name)} is a view, and this needs a table.`,
  "sql/unknown-column": ({ name, table, suggestion }) =>
    table === undefined
      ? `There is no column ${code(name)} here.${meant(suggestion, ` If it is text, write ${code(`'${name}'`)}.`)}`
      : `${code(table)} has no column ${code(name)}.${meant(suggestion)}`,
  "sql/unknown-qualifier": ({ name, known }) =>
    `${code(name)} is not in this \`FROM\`${known.length > 0 ? `, which has ${codeList(known)}` : ""}.`,
  "sql/hidden-by-alias": ({ name, alias }) =>
    `${code(name)} goes by its alias here. Write ${code(alias)}.`,
  "sql/ambiguous-column": ({ name, tables }) =>
    `${code(name)} is in ${tables.length > 1 ? codeList(tables) : "several tables"}. Put the table's name before it.`,
  "sql/unknown-field": ({ name, known }) =>
    known.length > 0
      ? `This row has no field ${code(name)}, only ${codeList(known)}.`
      : `This is not a row, so it has no field ${code(name)}.`,
  "sql/unknown-window": ({ name }) => `The \`WINDOW\` clause has no ${code(name)}.`,
  "sql/duplicate-alias": ({ name }) =>
    `${code(name)} is in this \`FROM\` twice. Give one of them an alias.`,
  "sql/column-count": ({ expected, found }) =>
    `This has ${count(found, "column")}, but must have ${expected}.`,
  "sql/insert-count": ({ table, expected, found }) =>
    `The query gives ${count(found, "column")}, but ${code(table)} takes ${expected}.`,
  "sql/not-a-row": ({ name }) =>
    `${code(name)} is neither a table nor a row, so \`*\` has nothing to list.`,
  "sql/not-a-collection": ({ type }) =>
    `\`UNNEST\` takes an array, a map or a multiset, but this is ${code(type)}.`,
  "sql/not-a-time": ({ name }) =>
    `${code(name)} is not a time attribute. Flink needs the watermark's column here, as it is before any regular join or aggregate.`,
  "sql/needs-inserts": ({ construct, source }) =>
    `${capitalize(CONSTRUCTS[construct].name)} takes only inserts, but gets updates from ${CONSTRUCTS[source].name}.${source === "upsert-table" ? " A primary key makes a table an upsert table, unless its `changelog.mode` is `append`." : ""}`,
  "sql/mixed-times": ({ left, right }) =>
    `This join needs the same type of event time on both sides, and has ${code(left)} and ${code(right)}.`,
  "sql/temporal-key": ({ key }) =>
    key.length === 0
      ? "A temporal join needs a primary key on the table that it looks up."
      : `A temporal join must match the whole primary key in its \`ON\`: ${codeList(key)}.`,
  "sql/union-of-times": ({ name }) =>
    `${code(name)} is no longer a time attribute here, but is one in another branch. Cast it in every branch.`,
  "sql/over-order": () =>
    "On a stream, `OVER` needs an `ORDER BY` with one ascending column. Only a `ROW_NUMBER` that is filtered to its first rows can have any order.",
  "sql/over-looks-ahead": () =>
    "On a stream, `OVER` cannot see later rows, as `LEAD` and `FOLLOWING` ask it to.",
  "sql/sort-order": () => "Without a `LIMIT`, a stream can be ordered only by ascending time.",
  "sql/insert-type": ({ column, from, to }) =>
    `The table's ${code(column)} is ${code(to)}, and Flink does not cast ${code(from)} to that unasked.`,
  "sql/not-grouped": ({ name }) => `${code(name)} must be in \`GROUP BY\`, or inside an aggregate.`,
  "sql/misplaced-aggregate": ({ name }) =>
    `${code(name)} is an aggregate. To filter by it, use \`HAVING\`.`,
  "sql/star-without-from": () => "`*` needs a `FROM`.",
  "sql/window-arguments": ({ kind }) =>
    `${code(kind)} takes \`TABLE name\`, \`DESCRIPTOR(time column)\` and its intervals.`,
  "sql/view-reads-itself": ({ name }) => `The view ${code(name)} reads itself.`,
  "sql/hint-on-view": ({ name }) =>
    `${code(name)} is a view, and options can only be given to a table.`,
  "sql/compared-with-null": ({ test }) =>
    `A comparison with \`NULL\` is never true. ${code(test)} is probably meant.`,
  "sql/schema-not-a-record": ({ table }) =>
    `The schema of ${code(table)} must be a record, whose fields become the columns.`,
  "sql/recursive-schema": ({ name }) => `${code(name)} contains itself, which no SQL type can.`,
};
