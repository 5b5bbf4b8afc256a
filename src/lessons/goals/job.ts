import type { JobSummary, OperatorSummary } from "../../engine/format/job-report";
import type { RuleId } from "../../engine/rules/catalogue";
import type { Check } from "../lesson";

// Goals about the graph of the learner's job.

/** Tests the operator of the new job that has the state of this name. */
export function keeperOf(
  stateName: string,
  test: (operator: OperatorSummary, job: JobSummary) => boolean,
): Check {
  return ({ report }) => {
    if (report.kind !== "state") return false;
    const [job] = report.jobs ?? [];
    const state = report.states?.find(({ name }) => name === stateName);
    const keeper = job?.operators.find(({ key }) => key === state?.operator);
    return job !== undefined && keeper?.new !== undefined && test(keeper, job);
  };
}

export function readsFromNewOperator({ key }: OperatorSummary, job: JobSummary): boolean {
  const inputs = job.edges.filter(({ to, side }) => to === key && side !== "old");
  const added = job.operators.filter(({ fate }) => fate === "added");
  return inputs.some(({ from }) => added.some((operator) => operator.key === from));
}

export function breaks(rule: RuleId): Check {
  return ({ report }) => report.findings.some((finding) => finding.rule === rule);
}
