import type { OutputColumn, SinkSummary, StatementSummary } from "../format/statement-report";
import type { Column, Origin } from "../sql/query/relation";
import {
  causesOf,
  countMismatch,
  refusalsOf,
  sourceTables,
  typeMismatches,
  type Statement,
  type Write,
} from "../sql/write";
import { typeName } from "../sql/types";
import { distinct } from "../util/distinct";

/** Stands for the sink of a bare query. */
const CLIENT = "SELECT";

export function summarize(statement: Statement): StatementSummary {
  const causes = distinctCauses(statement);
  const sinks = statement.writes.map((write) => sinkSummary(write, statement));
  const reads = statement.writes.flatMap(({ trace }) => Array.from(trace.reads, originPath));
  const misfits = statement.writes.flatMap((it) => [...countMismatch(it), ...typeMismatches(it)]);
  return {
    name: statement.name,
    plannable: refusalsOf(statement).length + misfits.length === 0,
    stateful: causes.some(({ stateful }) => stateful),
    updating: causes.some(({ updating }) => updating),
    causes,
    columns: statement.node.kind === "StatementSet" ? undefined : sinks[0]?.columns,
    sources: [...new Set(sourceTables(statement).map(({ name }) => name))],
    sinks,
    reads: [...new Set(reads)],
  };
}

/** A view or a WITH entry that is read twice has its clauses twice. */
function distinctCauses(statement: Statement): StatementSummary["causes"] {
  const causes = causesOf(statement).map(({ construct, range, stateful, updating }) => {
    return { construct, range, stateful, updating };
  });
  return distinct(causes);
}

function sinkSummary(write: Write, statement: Statement): SinkSummary {
  const path = sinkPath(write, statement);
  const landed = outputsOf(write);
  const columns = write.columns.map((column, index): OutputColumn => ({
    name: column.name,
    type: column.type.name === "ANY" ? undefined : typeName(column.type),
    path: `${path}.${landed[index]?.name ?? column.name}`,
    from: [...new Set(column.origins.map(originPath))],
    copied: column.isCopy ?? false,
  }));
  return { table: write.target?.name, path, columns };
}

/** A table may be both read and written, and each of its two rows needs a path of its own. */
export function sinkPath({ target }: Write, statement: Statement): string {
  const name = target?.name ?? CLIENT;
  const isRead = statement.writes.some(({ trace }) => trace.tableNames.has(name));
  return isRead ? `${name}'` : name;
}

/** The query's columns under the names that they have in the sink: an INSERT goes by position. */
export function outputsOf({ columns, filled, meantNames }: Write): Column[] {
  const names = meantNames ?? filled.map(({ name }) => name);
  return columns.map((column, index) => ({ ...column, name: names[index] ?? column.name }));
}

/** The names of the columns that the first write gives, and the second does not. */
export function droppedColumns(from: Write, write: Write): string[] {
  const kept = new Set(outputNames(write));
  return outputNames(from).filter((name) => !kept.has(name));
}

export function outputNames(write: Write): string[] {
  return outputsOf(write).map(({ name }) => name);
}

export function originPath({ table, path }: Origin): string {
  return [table, ...path].join(".");
}

/** The old write that a new one takes over from: that of the same table, or the only one. */
export function predecessorOf(write: Write, old: Statement, next: Statement): Write | undefined {
  if (old.writes.length === 1 && next.writes.length === 1) return old.writes[0];
  return old.writes.find(({ target }) => target?.name === write.target?.name);
}
