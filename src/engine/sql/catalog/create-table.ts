import { refuse } from "../../format/diagnostic";
import { LIMITS } from "../../format/limits";
import { closestName } from "../closest-name";
import type { SqlNode } from "../parse/node";
import { ANY, withNullable } from "../types";
import type { Catalog } from "./catalog";
import { readType } from "./read-type";
import { allColumns, emptyTable, readOptions, type Table, type TableColumn } from "./table";

/**
 * The table that a CREATE TABLE declares, or that ALTER MATERIALIZED TABLE leaves. `queried` are
 * the columns of its AS query.
 */
export function createTable(node: SqlNode, catalog: Catalog, queried: TableColumn[] = []): Table {
  const name = node.get("Name");
  const like = node.find("Like");
  const inherited = like && inheritedPart(like, catalog.resolveTable(like.get("Name")));
  const empty = emptyTable(name.parts, name.range);
  const base: Table = { ...empty, ...inherited, ...unalteredPart(node, catalog) };
  const elements = node.all("Elements").flatMap(({ children }) => children);
  const options = readOptions(node.find("With")?.get("Options"));
  const table: Table = {
    ...base,
    columns: [...base.columns, ...mergeColumns(elements, queried)],
    distribution: node.find("Distribution") ?? base.distribution,
    partitioning: node.find("Partitioning") ?? base.partitioning,
    comment: node.find("Comment") ?? base.comment,
    isTemporary: node.has("temporary"),
    options: new Map([...base.options, ...options]),
  };
  return checked(withConstraints(table, elements));
}

/** What a materialized table keeps, unless its ALTER says otherwise. */
function unalteredPart(node: SqlNode, catalog: Catalog): Partial<Table> {
  const table = node.kind === "AlterTable" ? catalog.find(node.get("Name").parts) : undefined;
  if (table?.kind !== "table") return {};
  const { primaryKey, watermark, distribution, partitioning, comment, options } = table;
  return { primaryKey, watermark, distribution, partitioning, comment, options };
}

/** Columns that only the DDL has come first. A list of bare names reorders the query's columns. */
function mergeColumns(elements: SqlNode[], queried: TableColumn[]): TableColumn[] {
  const byName = new Map(queried.map((column) => [column.name, column]));
  const definitions = elements.filter(({ kind }) => kind === "Column");
  if (queried.length > 0 && definitions.some(({ children }) => children.length === 1)) {
    return definitions.map(
      (column) => byName.get(column.name().value) ?? unknownColumn(column.name(), byName.keys()),
    );
  }
  const declared = definitions.map(readColumn);
  const overrides = new Map(declared.map((column) => [column.name, column]));
  return [
    ...declared.filter(({ name }) => !byName.has(name)),
    ...queried.map((column) => overrides.get(column.name) ?? column),
  ];
}

/** A computed column's type is inferred when the table is read. */
export function readColumn(node: SqlNode): TableColumn {
  const { value: name, range } = node.name();
  if (node.has("Computed")) return { name, range, node, kind: "computed", type: ANY };
  const type = readType(node.find("DataType") ?? refuse(range, "sql/missing-type", { name }));
  const metadata = node.find("Metadata");
  if (!metadata) return { name, range, node, type, kind: "physical" };
  return { name, range, node, type, kind: metadata.has("virtual") ? "virtual" : "metadata" };
}

/** Applies the primary key and the watermark among the elements. A key's columns are NOT NULL. */
export function withConstraints(table: Table, elements: SqlNode[]): Table {
  const keyNames = elements.flatMap((element) => {
    if (element.has("ColumnKey")) return [element.name()];
    return element.kind === "PrimaryKey" ? element.all("Name").map((name) => name.name()) : [];
  });
  const watermark = elements.find(({ kind }) => kind === "Watermark");
  const known = new Set(allColumns(table).map(({ name }) => name));
  for (const name of [...keyNames, ...(watermark ? [watermark.get("Name").name()] : [])]) {
    if (!known.has(name.value)) unknownColumn(name, known);
  }

  const key = new Set(keyNames.map(({ value }) => value));
  return {
    ...table,
    columns: table.columns.map((column) =>
      key.has(column.name) ? { ...column, type: withNullable(column.type, false) } : column,
    ),
    primaryKey: key.size > 0 ? [...key] : table.primaryKey,
    watermark: watermark ?? table.watermark,
  };
}

export function checked(table: Table): Table {
  if (table.columns.length > LIMITS.fields) {
    refuse(table.range, "limit/fields", { limit: LIMITS.fields });
  }
  const seen = new Set<string>();
  for (const { name, range } of table.columns) {
    if (seen.has(name)) refuse(range, "sql/duplicate-column", { name });
    seen.add(name);
  }
  return table;
}

export function unknownColumn({ value: name, range }: SqlNode, known: Iterable<string>): never {
  return refuse(range, "sql/unknown-column", { name, suggestion: closestName(name, known) });
}

/** What LIKE takes over. An option for one feature counts before an option for ALL. */
function inheritedPart(like: SqlNode, from: Table): Partial<Table> {
  const upper = ({ text }: SqlNode): string => text.toUpperCase();
  const options = like.all("LikeOption").map(({ children }) => children.map(upper));
  const choices = new Map(options.map(([choice, feature]) => [feature, choice]));
  const keeps = (feature: string): boolean =>
    (choices.get(feature) ?? choices.get("ALL")) !== "EXCLUDING";
  const columns = from.columns.filter(
    ({ kind }) => kind === "physical" || keeps(kind === "computed" ? "GENERATED" : "METADATA"),
  );
  return {
    columns,
    primaryKey: keeps("CONSTRAINTS") ? from.primaryKey : undefined,
    watermark: keeps("WATERMARKS") ? from.watermark : undefined,
    distribution: keeps("DISTRIBUTION") ? from.distribution : undefined,
    partitioning: keeps("PARTITIONS") ? from.partitioning : undefined,
    options: keeps("OPTIONS") ? from.options : new Map(),
  };
}
