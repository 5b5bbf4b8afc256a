import { unlessThrown } from "../../util/attempt";
import { groupBy } from "../../util/group-by";
import type { SqlNode } from "../parse/node";
import { parseSql } from "../parse/parse";
import { NotRun, notRun, valueOf, type SqlRow, type SqlValue } from "./value";

const PARTS_OF_SELECT = new Set(["select", "Star", "Item", "From", "Where", "GroupBy", "Having"]);

/**
 * The rows that the last statement's query gives once it has read all of `tables`. It runs one
 * SELECT from one table, with comparisons, GROUP BY and the plain aggregates, which is enough to
 * judge a lesson. Any other query gives nothing. Throws an `InputError` if the SQL does not parse.
 */
export function runQuery(sql: string, tables: Record<string, SqlRow[]>): SqlValue[][] | undefined {
  const queries: SqlNode[] = [];
  parseSql({ input: "new", fileIndex: 0, name: "", text: sql }, [])
    .at(-1)
    ?.visit((node) => node.kind === "Query" && queries.push(node));
  const [select, ...others] = queries.flatMap(({ children }) => children);
  if (select?.kind !== "Select" || others.length > 0) return undefined;
  return unlessThrown(NotRun, () => runSelect(select, tables));
}

function runSelect(select: SqlNode, tables: Record<string, SqlRow[]>): SqlValue[][] {
  if (!select.children.every(({ kind }) => PARTS_OF_SELECT.has(kind))) notRun();
  const passes = (clause: string, group: SqlRow[]): boolean =>
    !select.has(clause) || valueOf(select.get(clause).operand(), group) === true;

  const rows = rowsFrom(select.find("From"), tables).filter((row) => passes("Where", [row]));
  return groupsOf(rows, select)
    .filter((group) => passes("Having", group))
    .map((group) => select.children.flatMap((child) => outputsOf(child, group)));
}

function rowsFrom(from: SqlNode | undefined, tables: Record<string, SqlRow[]>): SqlRow[] {
  const table = from?.find("Source")?.find("Table");
  // A hint can change where the table is read from.
  if (!table || from?.has("Join") || table.has("Hint")) notRun();
  const name = table.get("Name").name(-1).value;
  return new Map(Object.entries(tables)).get(name) ?? notRun();
}

function groupsOf(rows: SqlRow[], select: SqlNode): SqlRow[][] {
  const keys = select.find("GroupBy")?.operands;
  if (keys) {
    const keyOf = (row: SqlRow): string => JSON.stringify(keys.map((key) => valueOf(key, [row])));
    return [...groupBy(rows, keyOf).values()];
  }
  const aggregates = select.all("Item").some((item) => item.operand().kind === "Call");
  return aggregates ? [rows] : rows.map((row) => [row]);
}

function outputsOf(part: SqlNode, group: SqlRow[]): SqlValue[] {
  if (part.kind === "Star") return Object.values(group[0] ?? {});
  return part.kind === "Item" ? [valueOf(part.operand(), group)] : [];
}
