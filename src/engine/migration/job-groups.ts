import { isOperatorState } from "../flink/savepoint/setting";
import type { StateSummary } from "../format/state-report";
import type { JobState } from "../flink/source/job/job";
import type { StatePair } from "../flink/report/job/pairing";
import { WINDOW_STATE } from "../flink/source/job/windows";

interface Carried {
  old: JobState;
  new: JobState;
}

/** The states of one operator of the old job. */
export interface OperatorStates {
  first: Carried;
  pairs: Carried[];
  /** The names of those that rewriting the operator leaves behind. */
  lost: string[];
  isAtRisk: boolean;
}

/** The operators that have keyed state to carry. `summaries` are in the order of `pairs`. */
export function groupByOperator(
  pairs: StatePair[],
  summaries: StateSummary[] = [],
): OperatorStates[] {
  const groups = new Map<string, Omit<OperatorStates, "first">>();
  for (const [at, { before, after }] of pairs.entries()) {
    if (!before) continue;
    const group = groups.get(operatorOf(before)) ?? { pairs: [], lost: [], isAtRisk: false };
    groups.set(operatorOf(before), group);
    if (after && canCarry({ old: before, new: after }, group.pairs[0])) {
      group.pairs.push({ old: before, new: after });
      group.isAtRisk ||= summaries[at]?.risk !== "none";
    } else {
      group.lost.push(before.name);
    }
  }
  return [...groups.values()].flatMap((group) => {
    const [first] = group.pairs;
    return first ? { ...group, first } : [];
  });
}

/** An operator is rewritten into one other, with each keyed state of the kind that it was, and no window. */
function canCarry(pair: Carried, first: Carried = pair): boolean {
  const isSameKind = pair.old.role === pair.new.role && !isOperatorState(pair.old.role);
  return (
    pair.old.name !== WINDOW_STATE && isSameKind && operatorOf(pair.new) === operatorOf(first.new)
  );
}

function operatorOf({ uid, functionName }: JobState): string {
  return uid ?? functionName;
}
