import type { Reason, StrategyStep } from "../../format/statement-report";
import { isCloudTopic, takesOnlyInserts } from "../../sql/catalog/connector";
import { isSameSql } from "../../sql/fingerprint";
import { writableColumns, type Table } from "../../sql/catalog/table";
import type { Column } from "../../sql/query/relation";
import { partitionColumns, type Write } from "../../sql/write";
import { fitOf, typeName } from "../../sql/types";
import { outputsOf, predecessorOf } from "../summary";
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
  const outputs = new Map(outputsOf(write).map((column) => [column.name, column]));
  const earlier = new Map(outputsOf(from).map((column) => [column.name, column]));
  const fixed = partitionColumns(write.node);
  const columns = writableColumns(table).filter(({ name }) => !fixed.includes(name));
  const known = new Set(columns.map(({ name }) => name));
  const added = [...outputs.keys()].filter((name) => !known.has(name));
  const missing = columns.filter(({ name }) => !outputs.has(name));
  const required = missing.filter(({ type }) => !type.nullable).map(({ name }) => name);
  const emptied = missing
    .filter(({ name, type }) => type.nullable && earlier.has(name))
    .map(({ name }) => name);

  const reasons: Reason[] = [];
  const unsure: string[] = [];
  const nullable: string[] = [];
  for (const { name, type } of columns) {
    const output = outputs.get(name);
    if (!output || isSameType(output, earlier.get(name))) continue;
    const fit = fitOf(output.type, type);
    const params = { column: name, from: typeName(output.type), to: typeName(type) };
    if (fit === "no") reasons.push(against("reason/type-differs", params, output));
    if (fit === "narrows") reasons.push(cost("reason/type-narrows", params, output));
    if (fit === "unknown") unsure.push(name);
    else if (output.type.nullable && !type.nullable) nullable.push(name);
  }

  const { name } = table;
  const update = write.causes.find(({ updating }) => updating);
  if (update && takesOnlyInserts(table))
    reasons.push(against("reason/updates-into-append", { table: name }, update));
  if (required.length > 0)
    reasons.push(against("reason/columns-required", { table: name, columns: required }));
  if (added.length > 0)
    reasons.push(
      cost("reason/columns-added", {
        table: name,
        columns: added,
        inRegistry: isCloudTopic(table),
      }),
    );
  if (emptied.length > 0)
    reasons.push(cost("reason/columns-null", { table: name, columns: emptied }));
  if (unsure.length > 0) reasons.push(cost("reason/type-unknown", { columns: unsure }));
  if (nullable.length > 0) reasons.push(cost("reason/may-be-null", { columns: nullable }));
  return { write, from, table, added, reasons };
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
    const names = outputsOf(write).map(({ name }) => name);
    return insertText(write, from.node.get("Name").parts, names, queryText(write, rewrite));
  });
  return { inserts };
}

export function registerColumns(all: Takeover[]): StrategyStep[] {
  return all
    .filter(({ added }) => added.length > 0)
    .map(({ table, added }) =>
      step("step/register-columns", {
        table: table.name,
        columns: added,
        inRegistry: isCloudTopic(table),
      }),
    );
}
