import type { Finding, Place } from "../format/finding";
import type { StatementSummary } from "../format/statement-report";
import { finding } from "../rules/finding";
import type { BreakCause } from "../rules/statement-source-rules";
import type { Statement } from "../sql/write";
import type { Situation } from "./situation";
import type { SourceChange } from "./source-change";
import { overlaps, summarize } from "./summary";

const BREAK_CAUSES = new Map<string, BreakCause>([
  ["avro/missing-default", "removed"],
  ["avro/nullable-without-default", "removed"],
  ["avro/default-on-enum-only", "removed"],
  ["avro/rename-without-alias", "renamed"],
  ["avro/null-not-allowed", "nullable"],
  ["avro/symbol-missing", "symbol"],
  ["avro/enum-default-on-field", "symbol"],
]);

const DEFAULTING = new Set(["avro/field-defaulted", "avro/rename-loses-data"]);
/** Each is held against every output column, so a wholly new schema must not list them all. */
const MOST_FINDINGS = 300;

/** What a source's new schema does to the statements that read it. */
export function sourceFindings(source: SourceChange, situation: Situation): Finding[] {
  const { table, before, now, readers, unreadable } = source;
  const place = { path: table, old: before?.range, new: now?.range };
  if (!now) return [finding("statement/topic-deleted", place, { table })];

  const users = readers.map(summarize);
  const byPath = new Map(source.avroFindings.map((it) => [`${it.rule} ${it.path}`, it]));
  const worstFirst = [...byPath.values()].toSorted(
    (a, b) => Number(b.risk === "fails") - Number(a.risk === "fails"),
  );
  const findings = worstFirst.slice(0, MOST_FINDINGS).flatMap((it) => translate(it, users));

  const { mode } = situation.scenario;
  if (!source.accepted) {
    findings.unshift(finding("statement/schema-rejected", place, { table, mode }));
  } else if (!source.keepsRunning) {
    const params = { table, mode, statements: readers.map(nameOf), bootstraps: source.bootstraps };
    findings.push(finding("statement/upgrade-first", place, params));
  }
  const [first] = unreadable;
  if (first) {
    const { path, exception } = first.finding;
    const versions = before?.schema ? unreadable.map(({ version }) => `v${version}`) : [];
    const at = { path, old: first.finding.old, new: first.finding.new };
    findings.push(
      finding("statement/cannot-bootstrap", at, { table, path, versions }, { exception }),
    );
  }
  return findings;
}

/** Avro speaks of a writer and a reader. Here the reader is the old side. */
function translate(avro: Finding, users: StatementSummary[]): Finding[] {
  const { path, rule, params, exception } = avro;
  const place: Place = { path, old: avro.new, new: avro.old };
  if (rule === "avro/field-ignored") return [finding("statement/column-ignored", place, { path })];
  if (avro.risk === "none") return [];

  const outputs = users
    .flatMap(({ sinks }) => sinks.flatMap(({ columns }) => columns))
    .filter(({ from }) => from.some((origin) => overlaps(origin, path)))
    .map((column) => column.path);
  const isRead = users.some(({ reads }) => reads.some((origin) => overlaps(origin, path)));
  const use = { path, outputs, isRead };
  if (avro.risk === "fails") {
    const cause = BREAK_CAUSES.get(rule) ?? "type";
    return [finding("statement/source-breaks", place, { ...use, cause }, { exception })];
  }
  const risk = isRead || outputs.length > 0 ? avro.risk : "none";
  const [before, after] = [params.before, params.after].map((it) =>
    typeof it === "string" ? it : undefined,
  );
  if (DEFAULTING.has(rule)) {
    return [
      finding("statement/column-defaulted", place, { ...use, after: after ?? "null" }, { risk }),
    ];
  }
  return [finding("statement/value-misread", place, { ...use, before, after }, { risk })];
}

function nameOf({ name, writes: [write] }: Statement): string {
  if (name !== undefined || !write?.target) return name ?? "SELECT";
  return `${write.node.kind === "Insert" ? "INSERT INTO" : "CREATE TABLE"} ${write.target.name}`;
}
