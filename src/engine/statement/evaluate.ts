import type { FieldRow } from "../format/field-map";
import type { Finding } from "../format/finding";
import { worstRisk } from "../format/risk";
import { sourcesOf } from "../format/sources";
import type { Difference, StatementReport } from "../format/statement-report";
import type { StatementScenario } from "../format/statement-scenario";
import { finding, sortFindings } from "../rules/finding";
import { sourceTables } from "../sql/write";
import { dependencyDifferences, sinkDifferences, statementDifferences } from "./differences";
import { fieldRows, markRisks } from "./field-rows";
import { headlineOf, verdictOf } from "./headline";
import { newStatementFindings, outputFindings } from "./query-findings";
import { recordsAsSeen } from "./records";
import { readSituation, type Situation } from "./situation";
import { sourceChanges, type SourceChange } from "./source-change";
import { sourceFindings } from "./source-findings";
import { rateStrategies, recommend } from "./strategies";
import { sinkPath, summarize } from "./summary";

/** Throws an `InputError`. */
export function evaluateStatement(scenario: StatementScenario): StatementReport {
  const situation = readSituation(scenario);
  const { next, obstacle, warnings } = situation;
  const [old, now] = [summarize(situation.old), next && summarize(next)];
  const sources = sourceChanges(situation);
  const used = [old, now].flatMap((it) => [
    ...(it?.reads ?? []),
    ...(it?.sinks.flatMap(({ columns }) => columns.flatMap(({ from }) => from)) ?? []),
  ]);
  const fields = fieldRows(sources, situation, new Set(used));
  const sinks = fields.children.slice(sources.length);

  const own = [...statementDifferences(situation), ...sinkDifferences(situation)];
  const dependencies = dependencyDifferences(sources, situation);
  const isReplaced = own.some(({ remedy }) => remedy === "new-statement" || remedy === "new-table");
  const findings = sortFindings([
    ...sources.flatMap((source) => sourceFindings(source, situation)),
    ...deletedSinks(situation),
    ...(isReplaced && next
      ? [...newStatementFindings(situation, next), ...outputFindings(sinks)]
      : recreationFindings(situation, sinks)),
    ...dependencies.flatMap(notPickedUp),
  ]);
  markRisks(fields, findings);

  const differences = [...own, ...dependencies];
  const isChanged = differences.length > 0 || sources.some(({ changed }) => changed);
  const { diagnostics: recordFaults, ...records } = recordsAsSeen(
    sources,
    sourcesOf(scenario, "records")[0],
  );
  const rated = strategiesFor(situation, sources);
  const report = {
    kind: "statement" as const,
    verdict: verdictOf(findings, isReplaced, isChanged),
    risk: worstRisk(findings),
    old,
    new: now,
    sources: sources.map(({ table, changed, accepted, keepsRunning, bootstraps }) => {
      return { table, changed, accepted, keepsRunning, bootstraps };
    }),
    differences,
    ...rated,
    findings,
    diagnostics: [
      // The planner's refusals are among the warnings already.
      ...(obstacle?.severity === "error" ? [{ ...obstacle, severity: "warning" as const }] : []),
      ...warnings,
      ...recordFaults,
    ],
    fields,
    ...records,
  };
  return { ...report, headline: headlineOf(report, scenario) };
}

function strategiesFor(
  situation: Situation,
  sources: SourceChange[],
): Pick<StatementReport, "strategies" | "recommended"> {
  const { next } = situation;
  if (!next) return { strategies: [] };
  const read = new Set(sourceTables(next).map(({ name }) => name));
  const unreadable = sources
    .filter((it) => !it.bootstraps && read.has(it.table))
    .map((it) => it.table);
  const replacement = { ...situation, next, unreadable };
  const strategies = rateStrategies(replacement);
  return { strategies, recommended: recommend(strategies, replacement) };
}

function deletedSinks({ old, catalog }: Situation): Finding[] {
  return old.writes.flatMap((write) => {
    const { target } = write;
    if (!target || catalog.find(target.path)) return [];
    const place = { path: sinkPath(write, old), old: target.range };
    return finding("statement/topic-deleted", place, { table: target.name });
  });
}

/** How the same SQL would fare if it were submitted now. */
function recreationFindings({ obstacle }: Situation, sinks: FieldRow[]): Finding[] {
  const findings = sinks.flatMap(({ children, new: side }) => {
    const named = (...outcomes: string[]): string[] =>
      children
        .filter((row) => outcomes.includes(row.outcome))
        .map((row) => (row.new ?? row.old)?.name ?? "");
    const params = {
      added: named("added"),
      dropped: named("dropped"),
      retyped: named("promoted", "reinterpreted"),
    };
    if (Object.values(params).flat().length === 0) return [];
    return finding("statement/output-frozen", { path: side?.path ?? "", new: side?.range }, params);
  });
  if (obstacle)
    findings.push(finding("statement/cannot-recreate", { path: "", old: obstacle.range }, {}));
  return findings;
}

function notPickedUp({ aspect, name = "", part, range }: Difference): Finding[] {
  if (aspect === "columns") return [];
  const path = aspect === "function" || aspect === "view" ? "" : name;
  return [finding("statement/change-not-picked-up", { path, new: range }, { aspect, name, part })];
}
