import { reportOf } from "../flink/other-languages/report";
import { notReadHeadline } from "../flink/report/headline";
import { typeSummary } from "../flink/report/root-types";
import type { Finding } from "../format/finding";
import { message, type Message } from "../format/message";
import { RISKS, worstRisk } from "../format/risk";
import { STATE_VERDICTS, type StateReport } from "../format/state-report";
import type { StateScenario } from "../format/state-scenario";
import { sortFindings } from "../rules/finding";
import type { CheckedPart } from "./check-part";
import { prefixOf } from "./parts";
import { Renamer } from "./renamer";

export interface Merged {
  report: StateReport;
  /** The part whose state the report shows in detail. */
  shown: CheckedPart;
}

/** One report of them all: the worst gives the verdict, and the one that was asked for the detail. */
export function mergeParts(parts: [CheckedPart, ...CheckedPart[]], asked: StateScenario): Merged {
  const renamer = new Renamer();
  const answers = parts.flatMap((checked) => {
    if (!checked.report) return [];
    const report = parts.length > 1 ? withList(checked.report) : checked.report;
    return { checked, report: renamer.renamed(report, prefixOf(checked.part[0].unit.folder)) };
  });
  const [worst = { checked: parts[0], report: blankReport(parts[0].scenario) }] = answers.toSorted(
    (a, b) => weightOf(b.report) - weightOf(a.report),
  );
  const shown =
    answers.find(({ report }) => report.jobs?.some(({ id }) => id === asked.job)) ??
    answers.find(({ report }) => listOf(report).some(({ id }) => id === asked.state)) ??
    worst;

  const joined = <Item extends { shown: boolean }>(
    pick: (report: StateReport) => Item[] | undefined,
  ): Item[] | undefined => {
    if (answers.every(({ report }) => !pick(report))) return undefined;
    return answers.flatMap((each) =>
      (pick(each.report) ?? []).map((item) => ({ ...item, shown: item.shown && each === shown })),
    );
  };
  const reports = answers.map(({ report }) => report);
  const findings = sortFindings([...reports, ...parts].flatMap((each) => each.findings));
  const risk = worstRisk([worst.report, ...findings]);
  const isUnread = risk !== worst.report.risk;
  const report: StateReport = {
    ...shown.report,
    verdict: isUnread ? "unverifiable" : worst.report.verdict,
    risk,
    headline: isUnread ? notReadHeadline(findings) : recounted(worst.report.headline, findings),
    findings,
    diagnostics: [...reports, ...parts].flatMap(({ diagnostics }) => diagnostics),
    states: joined(({ states }) => states),
    types: joined(({ types }) => types),
    jobs: joined(({ jobs }) => jobs),
    // A fix was proven on its own part, and says nothing of the others.
    fixAll: parts.length > 1 || isUnread ? undefined : shown.report.fixAll,
  };
  keepOthersRisk(reports, parts);
  return { report, shown: shown.checked };
}

function listOf({ states = [], types = [] }: StateReport): { id: string }[] {
  return [...states, ...types];
}

/** Beside others, a report on one type lists it too. */
function withList(report: StateReport): StateReport {
  if (report.states ?? report.types) return report;
  const summary = typeSummary(report, true);
  const findings = report.findings.map((each) => ({ ...each, state: summary.id }));
  return { ...report, findings, types: [{ ...summary, detail: report }] };
}

function weightOf({ risk, verdict, states }: StateReport): number {
  const hasStates = Boolean(states?.length);
  return 100 * RISKS.indexOf(risk) + 10 * STATE_VERDICTS.indexOf(verdict) + Number(hasStates);
}

function recounted(headline: Message, findings: Finding[]): Message {
  const warnings = findings.filter(({ warning }) => warning).length;
  return headline.id === "state/kept" ? message("state/kept", { warnings }) : headline;
}

function blankReport(scenario: StateScenario): StateReport {
  return reportOf(scenario, { classes: [] }, { classes: [] }, []);
}

/** The risk that is left after a fix includes that of all which its part does not hold. */
function keepOthersRisk(reports: StateReport[], parts: CheckedPart[]): void {
  const unread = parts.flatMap(({ findings }) => findings);
  for (const report of reports) {
    const others = [...reports.filter((each) => each !== report), ...unread];
    for (const fix of report.findings.flatMap(({ fixes = [] }) => fixes)) {
      fix.risk = worstRisk([fix, ...others]);
    }
  }
}
