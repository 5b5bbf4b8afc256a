import type { FieldRow } from "../format/field-map";
import type { Finding } from "../format/finding";
import { worstRisk } from "../format/risk";
import { sourcesOf } from "../format/sources";
import type { Difference, StatementReport } from "../format/statement-report";
import type { StatementScenario } from "../format/statement-scenario";
import { finding, sortFindings } from "../rules/finding";
import { isCloudTopic } from "../sql/catalog/connector";
import { isSameSql } from "../sql/fingerprint";
import { isRunning } from "../sql/session";
import { sourceTables } from "../sql/write";
import { dependencyDifferences, sinkDifferences, statementDifferences } from "./differences";
import { fieldRows, markRisks } from "./field-rows";
import { headlineOf, verdictOf } from "./headline";
import { openSourceFindings } from "./open-source";
import { newStatementFindings, outputFindings } from "./query-findings";
import { recordsAsSeen } from "./records";
import { readUpgrade, type Upgrade } from "./upgrade";
import { sourceChanges, type SourceChange } from "./source-change";
import { sourceFindings } from "./source-findings";
import { rateStrategies, recommend } from "./strategies";
import { sinkPath, summarize } from "./summary";

const HISTORY_RULES = new Set(["statement/cannot-bootstrap", "statement/history-misread"]);

/** Throws an `InputError`. */
export function evaluateStatement(
  scenario: StatementScenario,
  listsRecords = true,
): StatementReport {
  const upgrade = readUpgrade(scenario);
  const { next, obstacle, warnings } = upgrade;
  const [old, now] = [summarize(upgrade.old), next && summarize(next)];
  const sources = sourceChanges(upgrade);
  const used = [old, now].flatMap((it) => [
    ...(it?.reads ?? []),
    ...(it?.sinks.flatMap(({ columns }) => columns.flatMap(({ from }) => from)) ?? []),
  ]);
  const fields = fieldRows(sources, upgrade, new Set(used));
  const sinks = fields.children.slice(sources.length);

  const own = [...statementDifferences(upgrade), ...sinkDifferences(upgrade)];
  const dependencies = [...dependencyDifferences(sources, upgrade)];
  const isReplaced = own.some(({ remedy }) => remedy === "new-statement" || remedy === "new-table");
  const differences = [...own, ...dependencies];
  const isChanged = differences.length > 0 || isEdited(upgrade) || sources.some((it) => it.changed);
  const findings = sortFindings([
    ...sources.flatMap((source) => [...sourceFindings(source, upgrade)]),
    ...deletedSinks(upgrade),
    ...(isReplaced && next
      ? [...newStatementFindings(upgrade, next), ...outputFindings(sinks)]
      : recreationFindings(upgrade, sinks)),
    ...dependencies.flatMap(notPickedUp),
    ...otherStatements(upgrade),
    ...(isChanged ? openSourceFindings(upgrade, differences) : []),
  ]);
  markRisks(fields, findings);

  const [typed] = sourcesOf(scenario, "records");
  const { diagnostics: recordFaults, ...records } = recordsAsSeen(
    listsRecords ? sources : [],
    typed,
  );
  const rated = strategiesFor(upgrade, sources, findings);
  const report = {
    kind: "statement" as const,
    verdict: verdictOf(findings, isReplaced, isChanged),
    risk: worstRisk(findings),
    old,
    new: now,
    sources: sources.map(({ table, changed, accepted, keepsRunning, bootstraps, unchecked }) => {
      return { table, changed, accepted, keepsRunning, bootstraps, unchecked };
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
  upgrade: Upgrade,
  sources: SourceChange[],
  findings: Finding[],
): Pick<StatementReport, "strategies" | "recommended"> {
  const { next } = upgrade;
  if (!next) return { strategies: [] };
  const read = new Set(sourceTables(next).map(({ name }) => name));
  // A value that is misread does no harm to a query that does not use it.
  const unreadable = findings
    .filter(({ rule, risk }) => HISTORY_RULES.has(rule) && risk !== "none")
    .map(({ params }) => params.table);
  const own = sources.filter(({ table }) => read.has(table));
  const replacement = {
    ...upgrade,
    next,
    unreadable: own.map(({ table }) => table).filter((table) => unreadable.includes(table)),
    unchecked: own.filter(({ unchecked }) => unchecked).map(({ table }) => table),
  };
  const strategies = rateStrategies(replacement);
  return { strategies, recommended: recommend(strategies, replacement) };
}

/** Also where the edit, such as that of a column's comment, takes nothing. */
function isEdited({ old, next, edited }: Upgrade): boolean {
  return edited.length > 0 || (next !== undefined && !isSameSql(old.node, next.node));
}

/** Only the last statement of a script is compared with its predecessor. */
function otherStatements({ edited }: Upgrade): Finding[] {
  return edited
    .filter(isRunning)
    .map(({ range }) => finding("statement/other-unchecked", { path: "", new: range }, {}));
}

function deletedSinks({ old, catalog }: Upgrade): Finding[] {
  return old.writes.flatMap((write) => {
    const { target } = write;
    if (!target || !isCloudTopic(target) || catalog.find(target.path)) return [];
    const place = { path: sinkPath(write, old), old: target.range };
    return finding("statement/topic-deleted", place, { table: target.name });
  });
}

/** How the same SQL would fare if it were submitted now. */
function* recreationFindings({ obstacle }: Upgrade, sinks: FieldRow[]): Generator<Finding> {
  for (const { children, new: side } of sinks) {
    const named = (...outcomes: string[]): string[] =>
      children
        .filter((row) => outcomes.includes(row.outcome))
        .map((row) => (row.new ?? row.old)?.name ?? "");
    const retyped = named("promoted", "reinterpreted");
    const params = { added: named("added"), dropped: named("dropped"), retyped };
    if (Object.values(params).flat().length === 0) continue;
    yield finding("statement/output-frozen", { path: side?.path ?? "", new: side?.range }, params);
  }
  if (obstacle) yield finding("statement/cannot-recreate", { path: "", old: obstacle.range }, {});
}

function notPickedUp({ aspect, name = "", part, range }: Difference): Finding[] {
  if (aspect === "columns") return [];
  const path = aspect === "function" || aspect === "view" ? "" : name;
  return [finding("statement/change-not-picked-up", { path, new: range }, { aspect, name, part })];
}
