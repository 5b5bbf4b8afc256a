import type { Finding, Place } from "../format/finding";
import { finding } from "../rules/finding";
import type { BreakCause, ColumnUse } from "../rules/statement-source-rules";
import type { Table } from "../sql/catalog/table";
import type { Statement } from "../sql/write";
import { distinct } from "../util/distinct";
import type { Upgrade } from "./upgrade";
import type { SourceChange } from "./source-change";
import { isUsed, columnUse } from "./column-paths";
import { summarize } from "./summary";

const BREAK_CAUSES = new Map<string, BreakCause>([
  ["avro/missing-default", "removed"],
  ["avro/nullable-without-default", "removed"],
  ["avro/default-on-enum-only", "removed"],
  ["avro/rename-without-alias", "renamed"],
  ["avro/null-not-allowed", "nullable"],
  ["avro/symbol-missing", "symbol"],
  ["avro/enum-default-on-field", "symbol"],
]);

const OVERFLOW = "avro/decimal-precision-reduced";
const DEFAULTING = new Set(["avro/field-defaulted", "avro/rename-loses-data"]);
/** Each is held against every output column, so a wholly new schema must not list them all. */
const MOST_FINDINGS = 300;

/** What a source's new schema does to the statements that read it. */
export function* sourceFindings(source: SourceChange, upgrade: Upgrade): Generator<Finding> {
  const { table, before, now, readers, otherFormat, accepted, keepsRunning, bootstraps } = source;
  const place = { path: table, old: before?.range, new: now?.range };
  if (!now && !keepsRunning) yield finding("statement/topic-deleted", place, { table });
  if (!now) return;
  if (otherFormat !== undefined) {
    yield finding("statement/format-unchecked", place, { table, format: otherFormat });
    return;
  }

  const { mode } = upgrade.scenario;
  if (!accepted) yield finding("statement/schema-rejected", place, { table, mode });
  const users = readers.map(summarize);
  for (const avro of worstFirst(source.avroFindings))
    yield* translate(avro, columnUse(avro.path, before ?? now, users));
  if (accepted && !keepsRunning) {
    const params = { table, mode, statements: readers.map(nameOf), bootstraps };
    yield finding("statement/upgrade-first", place, params);
  }
  if (source.hasMigrationRules) yield finding("statement/rules-unchecked", place, { table });
  yield* historyFindings(source, now, upgrade);
}

/** What a statement created now makes of the records that the topic holds already. */
function historyFindings(source: SourceChange, now: Table, { old, next }: Upgrade): Finding[] {
  const { table, before, unreadable } = source;
  const versionsWith = (isMeant: (avro: Finding) => boolean): string[] => {
    const found = before?.schema ? unreadable.filter((it) => isMeant(it.finding)) : [];
    return [...new Set(found.map(({ version }) => `v${version}`))];
  };
  const all = worstFirst(unreadable.map((it) => it.finding));
  const [worst] = all;
  if (worst?.risk === "fails") {
    const { path, exception } = worst;
    const params = { table, path, versions: versionsWith(({ risk }) => risk === "fails") };
    return [finding("statement/cannot-bootstrap", worst, params, { exception })];
  }
  const users = [summarize(next ?? old)];
  return all.map((avro) => {
    const use = columnUse(avro.path, now, users);
    const versions = versionsWith(({ path }) => path === avro.path);
    const overflows = avro.rule === OVERFLOW;
    const params = { ...use, ...exampleOf(avro), table, versions, overflows };
    const risk = isUsed(use) ? "changes-data" : "none";
    return finding("statement/history-misread", avro, params, { risk });
  });
}

/** One of each rule at each path. */
function worstFirst(findings: Finding[]): Finding[] {
  return distinct(findings, ({ rule, path }) => `${rule} ${path}`)
    .toSorted((a, b) => Number(b.risk === "fails") - Number(a.risk === "fails"))
    .slice(0, MOST_FINDINGS);
}

/** Avro speaks of a writer and a reader. Here the reader is the old side. */
function translate(avro: Finding, use: ColumnUse): Finding[] {
  const { path, rule, params, exception } = avro;
  const place: Place = { path, old: avro.new, new: avro.old };
  if (rule === "avro/field-ignored") return [finding("statement/column-ignored", place, { path })];
  if (avro.risk === "none") return [];
  if (avro.risk === "fails") {
    const cause = BREAK_CAUSES.get(rule) ?? "type";
    return [finding("statement/source-breaks", place, { ...use, cause }, { exception })];
  }

  const risk = isUsed(use) ? avro.risk : "none";
  const example = exampleOf(avro);
  if (DEFAULTING.has(rule)) {
    const after = example.after ?? "null";
    return [finding("statement/column-defaulted", place, { ...use, after }, { risk })];
  }
  if (rule === OVERFLOW) {
    const types = { written: textOf(params.from) ?? "", read: textOf(params.to) ?? "" };
    return [finding("statement/decimal-overflows", place, { ...use, ...types }, { risk })];
  }
  return [finding("statement/value-misread", place, { ...use, ...example }, { risk })];
}

function exampleOf({ params }: Finding): { before?: string; after?: string } {
  return { before: textOf(params.before), after: textOf(params.after) };
}

function textOf(param: unknown): string | undefined {
  return typeof param === "string" ? param : undefined;
}

function nameOf({ name, writes: [write] }: Statement): string {
  if (name !== undefined || !write?.target) return name ?? "SELECT";
  return `${write.node.kind === "Insert" ? "INSERT INTO" : "CREATE TABLE"} ${write.target.name}`;
}
