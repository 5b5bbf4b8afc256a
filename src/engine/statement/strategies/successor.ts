import { isCloudTopic, takesOnlyInserts } from "../../sql/catalog/connector";
import type { Table, TableColumn } from "../../sql/catalog/table";
import type { SqlNode } from "../../sql/parse/node";
import { fitOf, withNullable } from "../../sql/types";
import type { Write } from "../../sql/write";
import { outputsOf } from "../summary";

/** The options in which open-source connectors say where a table's data is. */
const LOCATIONS = ["topic", "table-name", "index", "collection"];

/**
 * The table that takes the place of `table`, at `path`. It differs only where the queries need it
 * to: it gains the columns that they add, loses those that they no longer give, and takes their
 * type where its own does not fit.
 */
export function successorOf(table: Table, writes: Write[], path: string[]): Table {
  const outputs = new Map(writes.flatMap(outputsOf).map((column) => [column.name, column]));
  const expected = new Set(writes.flatMap(({ filled }) => filled.map(({ name }) => name)));
  const own = new Set(table.columns.map(({ name }) => name));
  const gone = new Set([...expected].filter((name) => own.has(name) && !outputs.has(name)));
  for (const { name, node } of table.columns)
    if (mentions(node?.find("Computed"), gone)) gone.add(name);

  const kept = table.columns
    .filter(({ name }) => !gone.has(name))
    .map((column) => {
      const { type } = outputs.get(column.name) ?? column;
      if (column.kind !== "physical" || fitOf(type, column.type) !== "no") return column;
      return { ...column, type: withNullable(type, column.type.nullable), node: undefined };
    });
  const added = [...outputs.values()]
    .filter(({ name }) => !own.has(name))
    .map(({ name, type, range }): TableColumn => {
      return { name, range, type: withNullable(type, true), kind: "physical" };
    });
  const unlessGone = (node?: SqlNode): SqlNode | undefined =>
    mentions(node, gone) ? undefined : node;
  const successor = {
    ...table,
    path,
    name: path.at(-1) ?? "",
    columns: [...kept, ...added],
    primaryKey: table.primaryKey?.some((name) => gone.has(name)) ? undefined : table.primaryKey,
    watermark: unlessGone(table.watermark),
    distribution: unlessGone(table.distribution),
    partitioning: unlessGone(table.partitioning),
    options: new Map([...table.options, ...ownLocation(table, path)]),
  };
  const updates = writes.some(({ causes }) => causes.some(({ updating }) => updating));
  return updates ? takingUpdates(successor) : successor;
}

/** The options by which a copy of the table keeps out of the original's data. */
export function ownLocation({ name, options }: Table, path: string[]): [string, string][] {
  const own = path.at(-1) ?? name;
  if (own === name) return [];
  const keys = LOCATIONS.filter((key) => options.has(key));
  const named = keys.map((key): [string, string] => [key, own]);
  const folder = options.get("path")?.replace(/[^/]*\/?$/, () => own);
  return folder === undefined ? named : [...named, ["path", folder]];
}

function takingUpdates(table: Table): Table {
  const needsKey = table.options.get("changelog.mode") === "upsert" && !table.primaryKey;
  if (!isCloudTopic(table) || !(takesOnlyInserts(table) || needsKey)) return table;
  const mode = table.primaryKey ? "upsert" : "retract";
  return { ...table, options: new Map([...table.options, ["changelog.mode", mode]]) };
}

function mentions(clause: SqlNode | undefined, columns: Set<string>): boolean {
  return clause?.contains((node) => node.isName && columns.has(node.value)) ?? false;
}
