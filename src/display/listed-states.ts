import type { Report } from "../engine";
import type { StateSummary } from "../engine/format/state-report";

/** The answers that a report has side by side: a job's states, and the root types where there is no job. */
export function listedStates(report: Report | undefined): StateSummary[] {
  if (!report || report.verdict === "invalid" || report.kind !== "state") return [];
  return [...(report.states ?? []), ...(report.types ?? [])];
}

/** The `id` of the one that the field map and the records are about. */
export function shownStateId(report: Report | undefined): string | undefined {
  return listedStates(report).find(({ shown }) => shown)?.id;
}
