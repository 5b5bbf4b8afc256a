import type { FieldRow } from "../format/field-map";
import type { Finding } from "../format/finding";
import { finding } from "../rules/finding";
import { takesOnlyInserts } from "../sql/catalog/connector";
import { causesOf, countMismatch, isMaterialized, type Statement, type Write } from "../sql/write";
import { fitOf, typeName } from "../sql/types";
import type { Upgrade } from "./upgrade";
import { OFFSETS_FROM, restartsTotals, startModeOf } from "./start";
import { outputsOf, predecessorOf, sinkPath } from "./summary";

/** What consumers meet when the new statement's output takes the place of the old one's. */
export function outputFindings(sinks: FieldRow[]): Finding[] {
  const inside = (row: FieldRow): Finding[] => {
    const place = {
      path: (row.new ?? row.old)?.path ?? "",
      old: row.old?.range,
      new: row.new?.range,
    };
    const { path } = place;
    if (!row.old) return [finding("statement/output-added", place, { path })];
    if (!row.new) return [finding("statement/output-dropped", place, { path })];
    if (row.old.type === row.new.type || row.outcome === "kept")
      return row.children.flatMap(inside);
    return [
      finding("statement/output-retyped", place, { path, from: row.old.type, to: row.new.type }),
    ];
  };
  return sinks.flatMap(inside);
}

/** What goes wrong if the new statement is submitted just as it is written. */
export function newStatementFindings(
  { old, refusals: [refusal] }: Upgrade,
  next: Statement,
): Finding[] {
  const findings = next.writes.flatMap((write) => writeFindings(write, old, next));
  if (refusal) {
    const { id, params, range } = refusal;
    findings.push(
      finding("statement/cannot-plan", { path: "", new: range }, { ...params, fault: id }),
    );
  }
  const carried = next.properties.get(OFFSETS_FROM);
  const cause = causesOf(next).find(({ stateful }) => stateful);
  if (carried && cause) {
    const place = { path: "", new: carried.node.range };
    findings.push(
      finding("statement/offsets-without-state", place, { construct: cause.construct }),
    );
  }
  const held = causesOf(old).find(({ stateful }) => stateful);
  const place = { path: "", old: held?.range };
  const risk = held ? "changes-data" : "none";
  return [
    ...findings,
    finding("statement/immutable", place, { stateful: held !== undefined }, { risk }),
  ];
}

function writeFindings(write: Write, old: Statement, next: Statement): Finding[] {
  const { node, target, causes } = write;
  if (!target) return [];
  const table = target.name;
  const place = { path: sinkPath(write, next), new: node.get("Name").range };
  if (node.kind === "Insert") return insertFindings(write, table, place);

  const from = predecessorOf(write, old, next);
  if (from?.target?.name !== table || node.has("IfNotExists")) return [];
  if (!isMaterialized(write) || !isMaterialized(from)) return [];
  const findings: Finding[] = [];
  const kept = new Set(outputsOf(write).map(({ name }) => name));
  const columns = outputsOf(from)
    .map(({ name }) => name)
    .filter((name) => !kept.has(name));
  if (columns.length > 0)
    findings.push(finding("statement/evolution-refused", place, { table, columns }));
  const cause = causes.find(({ stateful }) => stateful);
  const mode = startModeOf(write);
  if (cause && restartsTotals(mode)) {
    const at = { ...place, new: node.find("StartMode")?.range ?? place.new };
    findings.push(
      finding("statement/totals-restart", at, { table, mode, construct: cause.construct }),
    );
  }
  return findings;
}

function insertFindings(
  write: Write,
  table: string,
  place: Pick<Finding, "path" | "new">,
): Finding[] {
  const { columns, filled, causes, target } = write;
  if (countMismatch(write).length > 0) {
    const params = { table, expected: filled.length, found: columns.length };
    return [finding("statement/insert-miscounts", place, params)];
  }
  const findings = filled.flatMap(({ name, type }, index) => {
    const column = columns[index];
    if (!column || fitOf(column.type, type) !== "no") return [];
    const path = `${place.path}.${name}`;
    const params = { path, from: typeName(column.type), to: typeName(type) };
    return finding("statement/insert-mistyped", { path, new: column.range }, params);
  });
  const cause = causes.find(({ updating }) => updating);
  if (cause && target && takesOnlyInserts(target)) {
    const at = { ...place, new: cause.range };
    findings.push(
      finding("statement/updates-into-append", at, { table, construct: cause.construct }),
    );
  }
  return findings;
}
