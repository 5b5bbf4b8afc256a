import type { Reason } from "../../format/statement-report";
import { isRegistryAvro } from "../../sql/catalog/connector";
import { clausesText, columnText, constraintsText } from "../../sql/catalog/ddl";
import type { Table, TableColumn } from "../../sql/catalog/table";
import { quoteNames } from "../../sql/quote";
import { fitOf, isDeclarable } from "../../sql/types";
import type { Write } from "../../sql/write";
import { outputNames, outputsOf } from "../summary";
import { against, cost, type Replacement } from "./plan";
import { ownLocation, successorOf } from "./successor";

// prettier-ignore
const TABLE_CLAUSES = new Set(["Elements", "Comment", "Distribution", "Partitioning", "With", "Like"]);

/** A statement that creates the write's table from its query. `last` are clauses just before AS. */
export function createAsText(
  head: string,
  write: Write,
  path: string[],
  query: string,
  last: string[] = [],
): string {
  const { node, target } = write;
  const table = target && successorOf(target, [write], path);
  const isAsWritten =
    !target || (node.kind === "CreateTable" && ownLocation(target, path).length === 0);
  const clauses =
    table && !isAsWritten
      ? clausesOf(table, write)
      : node.children.filter(({ kind }) => TABLE_CLAUSES.has(kind)).map(({ text }) => text);
  const body = table && node.kind === "Insert" ? inColumnsOf(table, write, query) : query;
  return `${[head, ...clauses, ...last].join("\n")} AS\n${body}`;
}

/** An INSERT's query, with the names and the order that its columns have in the table. */
function inColumnsOf(table: Table, write: Write, query: string): string {
  const names = outputNames(write);
  const ordered = table.columns.map(({ name }) => name).filter((name) => names.includes(name));
  if (write.columns.every(({ name }, index) => name === names[index] && name === ordered[index])) {
    return query;
  }
  const list = ordered.every((name, index) => name === names[index]) ? "*" : quoteNames(ordered);
  return `SELECT ${list} FROM (\n${query}\n) AS renamed (${quoteNames(names)})`;
}

function clausesOf(table: Table, write: Write): string[] {
  const columns = write.node.kind === "Insert" ? declaredColumns(table, write) : [];
  const elements = [...columns.map(columnText), ...constraintsText(table)];
  const given = write.node.find("Elements")?.text;
  const list = given ?? (elements.length > 0 ? `(\n  ${elements.join(",\n  ")}\n)` : undefined);
  return [...(list === undefined ? [] : [list]), ...clausesText(table)];
}

/** The columns whose definition Flink takes beside a query. The others get the query's type. */
function declaredColumns(table: Table, write: Write): TableColumn[] {
  const outputs = new Map(outputsOf(write).map(({ name, type }) => [name, type]));
  return table.columns.filter(({ name, kind, type }) => {
    const output = outputs.get(name);
    if (!output || kind !== "physical") return true;
    // A column may not be declared NOT NULL if the query may leave it null.
    const isAllowed = (type.nullable || !output.nullable) && !table.primaryKey?.includes(name);
    return isAllowed && isDeclarable(type) && fitOf(output, type) === "fits";
  });
}

/**
 * Unlike an INSERT, a table that is created from a query must get a key that is never null.
 * `untyped` are the columns for lack of whose types the table cannot be declared instead.
 */
export function nullableKey(write: Write, untyped: string[] = []): Reason[] {
  const outputs = outputsOf(write);
  const key = write.node.kind === "Insert" ? (write.target?.primaryKey ?? []) : [];
  const nullable = outputs.filter(({ name, type }) => key.includes(name) && type.nullable);
  const [first] = nullable;
  const columns = nullable.map(({ name }) => name);
  return first ? [against("reason/nullable-key", { columns, untyped }, first)] : [];
}

/** Avro has no name such as `EXPR$1` or `$rowtime`, so a table cannot be created from such a column. */
export function unnamedColumns({ next }: Replacement): Reason[] {
  const unnamed = next.writes
    .filter(({ target }) => !target || isRegistryAvro(target))
    .flatMap(outputsOf)
    .filter(({ name }) => name.includes("$"));
  const [first] = unnamed;
  const columns = unnamed.map(({ name }) => name);
  return first ? [cost("reason/unnamed-columns", { columns }, first)] : [];
}
