import { stringifyJson, type Report } from "../../engine";
import type { StateReport } from "../../engine/format/state-report";
import { allowanceFor, stateReportOf, type Answer } from "./answer";

/** Each report on a line, with its `link`, and `allowed` on the findings that an allowance covers. */
export function formatJson(answers: Answer[]): string {
  return answers
    .flatMap((answer) => (reportsByType(answer) ?? [answer.report]).map((it) => lineOf(it, answer)))
    .join("\n");
}

function lineOf(report: Report, { policy, link }: Answer): string {
  if (report.verdict === "invalid") return stringifyJson({ ...report, link });
  const findings = report.findings.map((each) => {
    const allowance = allowanceFor(each, policy);
    return { ...each, allowed: allowance && true, reason: allowance?.reason };
  });
  const { kind, verdict, risk, ...rest } = report;
  return stringifyJson({ kind, verdict, risk, ...rest, findings, link });
}

/** Against a commit each root type has a line of its own, unless some finding is about none. */
function reportsByType(answer: Answer): StateReport[] | undefined {
  const report = stateReportOf(answer);
  if (!report?.types?.[0]?.detail || report.states) return undefined;
  if (report.findings.some(({ state }) => state === undefined)) return undefined;
  const { findings, diagnostics, fromBuild, upgradePlan } = report;
  return report.types.flatMap(({ id, detail }, at) => {
    if (!detail) return [];
    const alone = (side: StateReport["old"]): StateReport["old"] => ({
      ...side,
      candidates: [side.type],
      roots: [side.type],
    });
    const own = findings.filter(({ state }) => state === id);
    return {
      ...detail,
      old: alone(detail.old),
      new: alone(detail.new),
      findings: own,
      diagnostics: at === 0 ? diagnostics : detail.diagnostics,
      fromBuild,
      upgradePlan: upgradePlan
        ?.filter((step) => step.id === id)
        .map((step) => ({ ...step, finding: step.finding === undefined ? undefined : 0 })),
    };
  });
}
