import type { FieldRow } from "../format/field-map";
import type { Finding, Place } from "../format/finding";
import { finding } from "../rules/finding";
import { takesOnlyInserts } from "../sql/catalog/connector";
import type { Table } from "../sql/catalog/table";
import {
  causesOf,
  countMismatch,
  isMaterialized,
  mistypedColumns,
  type Statement,
  type Write,
} from "../sql/write";
import type { Upgrade } from "./upgrade";
import { OFFSETS_FROM, restartsTotals, startModeOf } from "./start";
import { droppedColumns, predecessorOf, sinkPath } from "./summary";

/** What consumers meet when the new statement's output takes the place of the old one's. */
export function outputFindings(sinks: FieldRow[]): Finding[] {
  const inside = (row: FieldRow): Finding[] => {
    const path = (row.new ?? row.old)?.path ?? "";
    const place = { path, old: row.old?.range, new: row.new?.range };
    if (!row.old) return [finding("statement/output-added", place, { path })];
    if (!row.new) return [finding("statement/output-dropped", place, { path })];
    if (row.old.type === row.new.type || row.outcome === "kept")
      return row.children.flatMap(inside);
    const params = { path, from: row.old.type, to: row.new.type };
    return [finding("statement/output-retyped", place, params)];
  };
  return sinks.flatMap(inside);
}

/** What goes wrong if the new statement is submitted just as it is written. */
export function* newStatementFindings(upgrade: Upgrade, next: Statement): Generator<Finding> {
  const { old, refusals } = upgrade;
  for (const write of next.writes) yield* writeFindings(write, old, next);
  for (const { id, params, range } of refusals.slice(0, 1))
    yield finding("statement/cannot-plan", { path: "", new: range }, { ...params, fault: id });
  const carried = next.properties.get(OFFSETS_FROM);
  const cause = causesOf(next).find(({ stateful }) => stateful);
  if (carried && cause) {
    const place = { path: "", new: carried.node.range };
    yield finding("statement/offsets-without-state", place, { construct: cause.construct });
  }
  const held = causesOf(old).find(({ stateful }) => stateful);
  const place = { path: "", old: held?.range };
  const risk = held ? "changes-data" : "none";
  yield finding("statement/immutable", place, { stateful: held !== undefined }, { risk });
}

function* writeFindings(write: Write, old: Statement, next: Statement): Generator<Finding> {
  const { node, target, causes } = write;
  if (!target) return;
  const table = target.name;
  const place = { path: sinkPath(write, next), new: node.get("Name").range };
  if (node.kind === "Insert") yield* insertFindings(write, target, place);

  const from = predecessorOf(write, old, next);
  if (from?.target?.name !== table || node.has("IfNotExists")) return;
  if (!isMaterialized(write) || !isMaterialized(from)) return;
  const columns = droppedColumns(from, write);
  if (columns.length > 0) yield finding("statement/evolution-refused", place, { table, columns });
  const cause = causes.find(({ stateful }) => stateful);
  const mode = startModeOf(write);
  if (cause && restartsTotals(mode)) {
    const at = { ...place, new: node.find("StartMode")?.range ?? place.new };
    yield finding("statement/totals-restart", at, { table, mode, construct: cause.construct });
  }
}

function* insertFindings(write: Write, target: Table, place: Place): Generator<Finding> {
  const table = target.name;
  if (countMismatch(write).length > 0) {
    const params = { table, expected: write.filled.length, found: write.columns.length };
    yield finding("statement/insert-miscounts", place, params);
    return;
  }
  for (const { column, from, to, range } of mistypedColumns(write)) {
    const path = `${place.path}.${column}`;
    yield finding("statement/insert-mistyped", { path, new: range }, { path, from, to });
  }
  const cause = write.causes.find(({ updating }) => updating);
  if (cause && takesOnlyInserts(target)) {
    const at = { ...place, new: cause.range };
    yield finding("statement/updates-into-append", at, { table, construct: cause.construct });
  }
}
