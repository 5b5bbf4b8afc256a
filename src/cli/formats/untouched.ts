import type { Diagnostic } from "../../engine/format/diagnostic";
import type { Finding } from "../../engine/format/finding";
import { stateReportOf, type Answer } from "./answer";

const OF_CODE = /^(java|avro|text)\//;

/**
 * The warnings that the change has no part in. In a job or a repository they would bury what it
 * does, so they are only counted, unless the user asks. Those on files that were not read stay.
 */
export function untouchedWarnings(answer: Answer): Set<Finding | Diagnostic> {
  const report = stateReportOf(answer);
  const { scenario, listsWarnings } = answer;
  if (!report || scenario.kind !== "state" || listsWarnings) return new Set();
  if (!report.states && !report.types) return new Set();

  const touched = new Set(
    report.findings.flatMap(({ warning, state }) => (warning ? [] : (state ?? []))),
  );
  const findings = report.findings.filter(
    ({ warning, state = "", rule }) => warning && !touched.has(state) && !rule.startsWith("file/"),
  );

  const olds = new Set(scenario.old.files.map(({ text }) => text));
  const skipped = report.diagnostics.filter(({ id }) => id === "file/skipped");
  const diagnostics = report.diagnostics.filter(({ id, range }) => {
    if (!OF_CODE.test(id) || skipped.some((each) => each.range === range)) return false;
    if (range?.input !== "new") return range?.input === "old";
    return olds.has(scenario.new.files[range.fileIndex]?.text ?? "");
  });
  return new Set([...findings, ...diagnostics]);
}
