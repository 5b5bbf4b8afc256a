import { worstRisk } from "../../engine";
import type { JobSummary, OperatorSummary } from "../../engine/format/job-report";
import type { StateSummary } from "../../engine/format/state-report";
import type { StateScenario } from "../../engine/format/state-scenario";
import { SIDES } from "../../display/field-index";
import type { JobIndex } from "../results/job-index";
import { selectOperator } from "../results/selection";
import { editScenario, scenarioOf } from "../workspace/playground";
import { revealRanges } from "../workspace/view";
import { withRecordsPinned } from "./record-edits";

/** Opens a state in the field map and the records, and its job with it. */
export function showState({ id, operator }: StateSummary): void {
  selectOperator(operator);
  const { old, job } = scenarioOf("state");
  // Beside a savepoint, `job` says which job restores it, whichever state is open.
  show({ state: id, job: old.savepoint ? job : undefined });
}

/** Says which of New's jobs restores the savepoint. Without one, the engine takes the likeliest. */
export function chooseRestoringJob(job: string | undefined): void {
  selectOperator(undefined);
  editScenario({ ...scenarioOf("state"), job });
}

export function showJob(job: JobSummary, index: JobIndex): void {
  const states = job.operators.flatMap((operator) => index.statesOf(operator));
  selectOperator(undefined);
  show({ state: stateToShow(states)?.id, job: job.id });
}

/** Selects an operator, scrolls both editors to it, and opens its state if it has one. */
export function showOperator(operator: OperatorSummary, index: JobIndex): void {
  const state = stateToShow(index.statesOf(operator));
  const job = index.jobOf(operator.key);
  if (state) showState(state);
  else if (job && job !== index.shown) showJob(job, index);
  selectOperator(operator.key);
  revealRanges(SIDES.flatMap((side) => operator[side]?.range ?? []));
}

/** A type that is chosen on either side is compared alone, in place of the job. */
export function checkWholeJob(): void {
  const scenario = scenarioOf("state");
  editScenario({
    ...scenario,
    old: { ...scenario.old, type: undefined },
    new: { ...scenario.new, type: undefined },
  });
}

/** The one that is open already, or else the worst. */
function stateToShow(states: StateSummary[]): StateSummary | undefined {
  const worst = worstRisk(states);
  return states.find(({ shown }) => shown) ?? states.find(({ risk }) => risk === worst);
}

function show(choice: Pick<StateScenario, "state" | "job">): void {
  editScenario({ ...withRecordsPinned(scenarioOf("state")), ...choice });
}
