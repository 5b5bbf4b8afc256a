import type { Sides } from "../flink/open";
import type { MatchedState } from "../flink/report/job/match-jobs";
import type { HeldState } from "../flink/report/job/pair-states";
import type { DeclaredState } from "../flink/source/declared-state";
import type { Operator } from "../flink/source/job/job";
import type { StateSummary } from "../format/state-report";
import { isCarriable } from "./state-choices";

export type Carried = Sides<HeldState & { value: DeclaredState }>;

/** The states of one operator of the old job. */
export interface OperatorStates {
  first: Carried;
  pairs: Carried[];
  /** The names of those that rewriting the operator leaves behind. */
  lost: string[];
  isAtRisk: boolean;
}

/** The operators that have keyed state to carry. */
export function groupByOperator(
  states: MatchedState[],
  summaries: StateSummary[] = [],
): OperatorStates[] {
  const atRisk = new Set(summaries.flatMap(({ id, risk }) => (risk === "none" ? [] : id)));
  const groups = new Map<Operator, Omit<OperatorStates, "first">>();
  for (const state of states) {
    const { before } = state;
    if (!before || before.role === "key") continue;
    const group = groups.get(before.operator) ?? { pairs: [], lost: [], isAtRisk: false };
    groups.set(before.operator, group);
    const pair = carried(state);
    const heir = (group.pairs[0] ?? pair)?.new.operator;
    if (pair && pair.new.operator === heir) {
      group.pairs.push(pair);
      group.isAtRisk ||= atRisk.has(state.id);
    } else {
      group.lost.push(before.name);
    }
  }
  return [...groups.values()].flatMap((group) => {
    const [first] = group.pairs;
    return first ? { ...group, first } : [];
  });
}

/** A state is rewritten into one of the same kind. */
function carried({ before, after, operator }: MatchedState): Carried | undefined {
  if (!before?.value || !after?.value || operator?.fate === "misplaced") return undefined;
  if (before.role !== after.role || !isCarriable(before)) return undefined;
  return { old: { ...before, value: before.value }, new: { ...after, value: after.value } };
}
