import type { Report } from "../engine";
import type { Finding } from "../engine/format/finding";
import type { InvalidReport } from "../engine/format/report";
import type { StateSummary } from "../engine/format/state-report";

export type ValidReport = Exclude<Report, InvalidReport>;

/** The answers that a report has side by side: a job's states, and the root types where there is no job. */
export function listedStates(report: Report | undefined): StateSummary[] {
  if (!report || report.verdict === "invalid" || report.kind !== "state") return [];
  return [...(report.states ?? []), ...(report.types ?? [])];
}

/** The `id` of the one that the field map and the records are about. */
export function shownStateId(report: Report | undefined): string | undefined {
  return listedStates(report).find(({ shown }) => shown)?.id;
}

/** The findings about the field map, without those about another state or pair of versions. */
export function findingsInView(report: ValidReport): Finding[] {
  if (report.kind === "registry") {
    return [...report.open.findings, ...report.findings.filter(({ pair }) => !pair)];
  }
  if (report.kind === "statement") return report.findings;
  const shown = shownStateId(report);
  return report.findings.filter(({ state }) => state === undefined || state === shown);
}
