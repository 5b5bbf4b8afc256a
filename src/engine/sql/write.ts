import type { Budget } from "../avro/budget";
import { errorAt, warningAt, type Diagnostic } from "../format/diagnostic";
import { memoized } from "../util/memo";
import type { Catalog } from "./catalog/catalog";
import { createTable, unknownColumn } from "./catalog/create-table";
import { writableColumns, type Table, type TableColumn } from "./catalog/table";
import type { SqlNode } from "./parse/node";
import { keep, Trace, type Context } from "./query/context";
import { analyseQuery } from "./query/query";
import { refusalOf } from "./query/refusals";
import { hasEffect, type Cause, type Column } from "./query/relation";
import { fitOf, typeName } from "./types";

/** One query, and where its rows go. */
export interface Write {
  /** An `Insert`, a `CreateTable`, an `AlterTable` of a materialized table, or a bare `Query`. */
  node: SqlNode;
  query: SqlNode;
  columns: Column[];
  causes: Cause[];
  trace: Trace;
  /** Why Flink's planner would not take the query. */
  refusals: Diagnostic[];
  /** Absent for a bare query, whose rows go to the client. */
  target?: Table;
  /** The target's columns that the query fills, in the query's order. An INSERT may miscount. */
  filled: TableColumn[];
  /** Of an INSERT that miscounts: the name that each of the query's columns is meant to have. */
  meantNames?: string[];
}

/** A statement that runs: one write, or several in a statement set. */
export interface Statement {
  node: SqlNode;
  /** From `client.statement-name`. */
  name?: string;
  /** What SET has set before it. */
  properties: Map<string, { value: string; node: SqlNode }>;
  /** The last `USE CATALOG` and `USE` before it, under the names of the properties that they set. */
  namespace: Statement["properties"];
  writes: Write[];
}

export function contextOf(catalog: Catalog, budget: Budget): Context {
  return { catalog, budget, trace: new Trace(), findCommonTable: () => undefined, analyseQuery };
}

export function analyseWrite(node: SqlNode, catalog: Catalog, budget: Budget): Write {
  const context = contextOf(catalog, budget);
  const target = node.kind === "Insert" ? catalog.resolveTable(node.get("Name")) : undefined;
  const query = node.kind === "Query" ? node : node.get("Query");
  const { columns, causes: all } = analyseQuery(query, context, true);
  columns.forEach(keep);
  const { trace } = context;
  const used = all.filter(({ unused }) => !unused);
  const causes = used.filter(hasEffect);
  const refusals = [...trace.refusals, ...used.flatMap((cause) => refusalOf(cause) ?? [])];
  const write = { node, query, columns, causes, trace, refusals };

  if (target) return { ...write, target, filled: insertedColumns(node, target) };
  const queried = columns.map(({ name, type, range }): TableColumn => {
    return { name, type, range, kind: "physical" };
  });
  if (node.kind === "Query") return { ...write, filled: queried };
  const retracts = causes.some(({ updating }) => updating);
  const created = { ...createTable(node, catalog, queried), retracts };
  const byName = new Map(created.columns.map((column) => [column.name, column]));
  return { ...write, target: created, filled: queried.map((it) => byName.get(it.name) ?? it) };
}

/** The table's columns that a query can fill. An INSERT's `PARTITION (…)` gives some a constant. */
export function fillableColumns(insert: SqlNode, table: Table): TableColumn[] {
  const fixed = insert.find("Partition")?.operands.map((it) => it.children[0]?.parts[0]) ?? [];
  return writableColumns(table).filter(({ name }) => !fixed.includes(name));
}

function insertedColumns(insert: SqlNode, target: Table): TableColumn[] {
  const columns = fillableColumns(insert, target);
  const byName = new Map(columns.map((column) => [column.name, column]));
  const listed = insert.find("NameList")?.names;
  if (!listed) return columns;
  return listed.map((name) => byName.get(name.value) ?? unknownColumn(name, byName.keys()));
}

export function isMaterialized({ node }: Write): boolean {
  return node.has("Materialized");
}

export function causesOf({ writes }: Statement): Cause[] {
  return writes.flatMap(({ causes }) => causes);
}

export function refusalsOf({ writes }: Statement): Diagnostic[] {
  return writes.flatMap(({ refusals }) => refusals);
}

export function countMismatch({ node, target, columns, filled }: Write): Diagnostic[] {
  if (!target || columns.length === filled.length) return [];
  const params = { table: target.name, expected: filled.length, found: columns.length };
  return [errorAt(node.get("Name").range, "sql/insert-count", params)];
}

/** The columns of an INSERT that its table does not take. Another table might. */
export const mistypedColumns = memoized(({ columns, filled }: Write) => {
  if (columns.length !== filled.length) return [];
  return filled.flatMap(({ name, type }, index) => {
    const column = columns[index];
    if (!column || fitOf(column.type, type) !== "no") return [];
    return { column: name, from: typeName(column.type), to: typeName(type), range: column.range };
  });
});

export function typeMismatches(write: Write): Diagnostic[] {
  return mistypedColumns(write).map(({ range, ...params }) =>
    warningAt(range, "sql/insert-type", params),
  );
}

/** The tables that a statement reads or searches, each once, by name. */
export function sourceTables(statement: Statement): Table[] {
  const searched = statement.writes.flatMap(({ trace }) => [...trace.searched]);
  return sortedByName([...scannedTables(statement), ...searched]);
}

/** The sources that it reads as streams. */
export function scannedTables({ writes }: Statement): Table[] {
  return sortedByName(writes.flatMap(({ trace }) => trace.scans.map(({ table }) => table)));
}

function sortedByName(tables: Table[]): Table[] {
  return [...new Set(tables)].toSorted((a, b) => Number(a.name > b.name) - Number(a.name < b.name));
}
