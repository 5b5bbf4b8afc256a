import { RISKS } from "../../format/risk";
import type { Source } from "../../format/source";
import { STATE_VERDICTS, type StateReport, type TypeSummary } from "../../format/state-report";
import type { StateScenario } from "../../format/state-scenario";
import { message } from "../../format/message";
import { simpleName } from "../../jvm/types";
import { sortFindings } from "../../rules/finding";
import type { StateChange } from "../source/declared-state";
import type { Side } from "../source/side";
import { analyseState } from "./analyse";
import type { AnalysedState } from "./job/analyse-pair";
import { sideReport } from "./side-report";

/**
 * Any of these types may be the state, so the worst one speaks for all. `changes` come likeliest
 * first, and typed records are of the likeliest unless the scenario says otherwise.
 */
export function analyseRootTypes(
  changes: StateChange[],
  sides: Record<Side["name"], Side>,
  scenario: StateScenario,
  typed: Source | undefined,
  reportOn: (analysed: AnalysedState) => StateReport,
): StateReport {
  const idOf = (change: StateChange): string => sideReport(sides.old, change.old).type;
  const owner = typed && (changes.find((each) => idOf(each) === scenario.recordsOf) ?? changes[0]);
  const reports = changes.map((change) => {
    const analysis = analyseState(change, change === owner ? typed : undefined);
    return reportOn({ analysis, before: change.old, after: change.new });
  });

  const worst = reports.reduce((a, b) => (weightOf(b) > weightOf(a) ? b : a));
  if (reports.length === 1) return worst;
  const shown =
    reports.find(({ old }) => old.type === scenario.state) ??
    reports.find(({ recordsGenerated }) => !recordsGenerated) ??
    worst;
  const findings = sortFindings(
    reports.flatMap(({ findings: own, old }) => own.map((each) => ({ ...each, state: old.type }))),
  );
  const warnings = findings.filter(({ warning }) => warning).length;
  return {
    ...shown,
    verdict: worst.verdict,
    risk: worst.risk,
    headline: worst.risk === "none" ? message("state/kept", { warnings }) : worst.headline,
    findings,
    types: reports.map((report) => ({ ...typeSummary(report, report === shown), detail: report })),
  };
}

export function typeSummary(report: StateReport, shown: boolean): TypeSummary {
  const { role, verdict, risk, headline } = report;
  const id = report.old.type;
  const name = /[<[]/.test(id) ? id : simpleName(id);
  return { id, name, type: name, role, ttl: report.new.ttl, verdict, risk, headline, shown };
}

function weightOf({ risk, verdict }: StateReport): number {
  return 10 * RISKS.indexOf(risk) + STATE_VERDICTS.indexOf(verdict);
}
