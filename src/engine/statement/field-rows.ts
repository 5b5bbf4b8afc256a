import { allRows, type FieldRow, type FieldSide, type Outcome } from "../format/field-map";
import type { Finding } from "../format/finding";
import { worstRisk } from "../format/risk";
import type { SourceRange } from "../format/source";
import { allColumns, ROWTIME, type Table } from "../sql/catalog/table";
import type { Statement, Write } from "../sql/write";
import { fitOf, shortTypeName, type RowField, type SqlType } from "../sql/types";
import { groupBy } from "../util/group-by";
import type { Upgrade } from "./upgrade";
import type { SourceChange } from "./source-change";
import { outputsOf, predecessorOf, sinkPath } from "./summary";

const MISREADING = new Set(["statement/value-misread", "statement/decimal-overflows"]);

/** A row for each source and each sink, with their columns. `reads` are the paths in use. */
export function fieldRows(sources: SourceChange[], upgrade: Upgrade, reads: Set<string>): FieldRow {
  const root = { name: "", path: "", type: "" };
  const children = [...sources.map((source) => sourceRow(source, reads)), ...sinkRows(upgrade)];
  return { outcome: "kept", risk: "none", old: root, new: root, children };
}

function sourceRow({ table, before, now }: SourceChange, reads: Set<string>): FieldRow {
  const asRow = (it: Table | undefined): Placed | undefined => {
    const isShown = ({ name }: RowField): boolean =>
      name !== ROWTIME || reads.has(`${table}.${name}`);
    return it && placedTable(table, table, it.range, allColumns(it).filter(isShown));
  };
  return rowOf(asRow(before), asRow(now));
}

function sinkRows({ old, next }: Upgrade): FieldRow[] {
  const asRow = (write: Write, statement: Statement): Placed => {
    const path = sinkPath(write, statement);
    const { range } = write.node.find("Name") ?? write.node;
    return placedTable(write.target?.name ?? path, path, range, outputsOf(write));
  };
  // Without a statement to compare with, the running one's output simply goes on.
  if (!next) return distinctSinks(old).map((write) => rowOf(asRow(write, old), asRow(write, old)));
  const pairs = distinctSinks(next).map((write) => ({
    write,
    from: predecessorOf(write, old, next),
  }));
  const succeeded = new Set(pairs.map(({ from }) => from));
  const ended = distinctSinks(old).filter((write) => !succeeded.has(write));
  return [
    ...pairs.map(({ write, from }) => rowOf(from && asRow(from, old), asRow(write, next))),
    ...ended.map((write) => rowOf(asRow(write, old), undefined)),
  ];
}

/** The first write to each table. */
function distinctSinks({ writes }: Statement): Write[] {
  const byTable = groupBy(writes, ({ target }) => target?.name);
  return [...byTable.values()].flatMap((group) => group.slice(0, 1));
}

interface Placed extends RowField {
  path: string;
  isTable?: boolean;
}

function placedTable(name: string, path: string, range: SourceRange, fields: RowField[]): Placed {
  return { name, path, range, isTable: true, type: { name: "ROW", nullable: false, fields } };
}

function rowOf(old: Placed | undefined, now: Placed | undefined): FieldRow {
  const [before, after] = [membersOf(old), membersOf(now)];
  const afterByName = new Map(after.map((member) => [member.name, member]));
  const beforeNames = new Set(before.map(({ name }) => name));
  const children = [
    ...before.map((member) => rowOf(member, afterByName.get(member.name))),
    ...after.filter(({ name }) => !beforeNames.has(name)).map((member) => rowOf(undefined, member)),
  ];
  const outcome = outcomeOf(old, now);
  return { outcome, risk: "none", old: sideOf(old), new: sideOf(now), children };
}

/** The fields of a ROW, also through the arrays and maps around it. */
function membersOf(parent: Placed | undefined): Placed[] {
  if (!parent) return [];
  let { type, path } = parent;
  for (let inner = type.parts?.at(-1); inner; inner = type.parts?.at(-1)) {
    path += type.name === "MAP" ? "{value}" : "[]";
    type = inner;
  }
  return (type.fields ?? []).map((field) => ({ ...field, path: `${path}.${field.name}` }));
}

function outcomeOf(old: Placed | undefined, now: Placed | undefined): Outcome {
  if (!old || !now) return old ? "dropped" : "added";
  if (old.name !== now.name) return "renamed";
  if (!isRetyped(old.type, now.type)) return "kept";
  return fitOf(old.type, now.type) === "fits" ? "promoted" : "reinterpreted";
}

/** Only what is known on both sides counts. */
export function isRetyped(old: SqlType, now: SqlType): boolean {
  const [a, b] = [shortTypeName(old), shortTypeName(now)];
  if (a === "" || b === "") return false;
  return old.name === now.name && !old.size !== !now.size ? false : a !== b;
}

function sideOf(placed: Placed | undefined): FieldSide | undefined {
  if (!placed) return undefined;
  const { name, path, range, isTable, type } = placed;
  return { name, path, range, type: isTable ? "" : shortTypeName(type) };
}

/** Gives each row the risk of the findings at its path, or inside it where no row goes deeper. */
export function markRisks(root: FieldRow, findings: Finding[]): void {
  const rows = new Map(
    allRows(root).flatMap((row) => [row.old, row.new].map((side) => [side?.path, row])),
  );
  for (const finding of findings) {
    let { path } = finding;
    while (!rows.has(path))
      path = path.slice(0, Math.max(0, ...[".", "[", "{"].map((it) => path.lastIndexOf(it))));
    const row = rows.get(path) ?? root;
    row.risk = worstRisk([row, finding]);
    if (!row.old || !row.new) continue;
    if (finding.rule === "statement/source-breaks") row.outcome = "incompatible";
    else if (MISREADING.has(finding.rule)) row.outcome = "reinterpreted";
  }
}
