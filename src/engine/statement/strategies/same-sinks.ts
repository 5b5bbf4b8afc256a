import type { Messages } from "../../format/message";
import type { Reason, StrategyStep } from "../../format/statement-report";
import { isCloudTopic, takesOnlyInserts } from "../../sql/catalog/connector";
import { isSameSql } from "../../sql/fingerprint";
import type { Table } from "../../sql/catalog/table";
import type { Column } from "../../sql/query/relation";
import { fillableColumns, type Write } from "../../sql/write";
import { fitOf, typeName } from "../../sql/types";
import { outputNames, outputsOf, predecessorOf } from "../summary";
import { against, cost, step, type Replacement } from "./plan";
import { queryText, type Rewrite } from "./query-text";
import { insertText, type Script } from "./script";

/** A new query, held against the table that the old statement writes. */
export interface Takeover {
  write: Write;
  from: Write;
  /** As it is now. */
  table: Table;
  /** Columns that the table does not have yet. */
  added: string[];
  /** What stands between the query's columns and the table's. */
  reasons: Reason[];
}

/** One for each of the new statement's writes, or nothing if some write has no old table. */
export function takeovers({ old, next, catalog }: Replacement): Takeover[] | undefined {
  const all = next.writes.flatMap((write) => {
    const from = predecessorOf(write, old, next);
    const table = from?.target && catalog.find(from.target.path);
    return from && table?.kind === "table" ? takeover(write, from, table) : [];
  });
  return all.length === next.writes.length ? all : undefined;
}

function takeover(write: Write, from: Write, table: Table): Takeover {
  const known = new Set(fillableColumns(write.node, table).map(({ name }) => name));
  const added = [...new Set(outputNames(write))].filter((name) => !known.has(name));
  const held = { write, from, table, added };
  return { ...held, reasons: [...reasonsFor(held)] };
}

function* reasonsFor({ write, from, table, added }: Omit<Takeover, "reasons">): Generator<Reason> {
  const outputs = new Map(outputsOf(write).map((column) => [column.name, column]));
  const earlier = new Map(outputsOf(from).map((column) => [column.name, column]));
  const required: string[] = [];
  const emptied: string[] = [];
  const unsure: string[] = [];
  const nullable: string[] = [];
  for (const { name, type } of fillableColumns(write.node, table)) {
    const output = outputs.get(name);
    if (!output && !type.nullable) required.push(name);
    else if (!output && earlier.has(name)) emptied.push(name);
    if (!output || isSameType(output, earlier.get(name))) continue;
    const fit = fitOf(output.type, type);
    const params = { column: name, from: typeName(output.type), to: typeName(type) };
    if (fit === "no") yield against("reason/type-differs", params, output);
    if (fit === "narrows") yield cost("reason/type-narrows", params, output);
    if (fit === "unknown") unsure.push(name);
    else if (output.type.nullable && !type.nullable) nullable.push(name);
  }

  const own = { table: table.name };
  const update = write.causes.find(({ updating }) => updating);
  if (update && takesOnlyInserts(table)) yield against("reason/updates-into-append", own, update);
  if (required.length > 0) yield against("reason/columns-required", { ...own, columns: required });
  if (added.length > 0) yield cost("reason/columns-added", addition(table, added));
  if (emptied.length > 0) yield cost("reason/columns-null", { ...own, columns: emptied });
  if (unsure.length > 0) yield cost("reason/type-unknown", { columns: unsure });
  if (nullable.length > 0) yield cost("reason/may-be-null", { columns: nullable });
}

function addition(table: Table, columns: string[]): Messages["step/register-columns"] {
  return { table: table.name, columns, inRegistry: isCloudTopic(table) };
}

/** What the old statement could write, the new one can. An unknown type must be made the same way. */
function isSameType(output: Column, earlier: Column | undefined): boolean {
  if (!earlier || (output.type.nullable && !earlier.type.nullable)) return false;
  if (output.type.name === "ANY")
    return output.expression !== undefined && isSameSql(output.expression, earlier.expression);
  return typeName(output.type) === typeName(earlier.type);
}

/** The new statement as INSERTs into the old tables. Naming the columns frees their order. */
export function intoSameSinks(all: Takeover[], rewrite: Rewrite): Script {
  const inserts = all.map(({ write, from }) => {
    const names = outputNames(write);
    return insertText(write, from.node.get("Name").parts, names, queryText(write, rewrite));
  });
  return { inserts };
}

export function registerColumns(all: Takeover[]): StrategyStep[] {
  return all
    .filter(({ added }) => added.length > 0)
    .map(({ table, added }) => step("step/register-columns", addition(table, added)));
}
