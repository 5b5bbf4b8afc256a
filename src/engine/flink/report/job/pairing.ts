import { typeText } from "../../../jvm/types";
import { isOperatorState } from "../../savepoint/setting";
import type { JobState } from "../../source/job/job";

export type StatePair =
  | { before: JobState; after?: JobState }
  | { before?: undefined; after: JobState };

type Match = (before: JobState, after: JobState) => boolean;

/** Keyed and operator states are kept apart, so one name can stand for one of each. */
const sameName: Match = (a, b) =>
  a.name === b.name && isOperatorState(a.role) === isOperatorState(b.role);
const sameUid: Match = (a, b) => a.uid !== undefined && a.uid === b.uid;
const sameFunction: Match = (a, b) => a.functionName === b.functionName;

const sameType: Match = (a, b) =>
  a.role === b.role &&
  typeText(a.value.root.serializer.type) === typeText(b.value.root.serializer.type);

/** Surest first. The first is how Flink finds a state; the others guess what the user meant. */
const MATCHES: Match[] = [
  (a, b) => sameName(a, b) && sameUid(a, b),
  (a, b) => sameName(a, b) && sameFunction(a, b),
  sameName,
  (a, b) => sameType(a, b) && (sameUid(a, b) || sameFunction(a, b)),
];

/** Each old state with its successor, if it has one, and then the states that are new. */
export function pairStates(oldStates: JobState[], newStates: JobState[]): StatePair[] {
  const successors = new Map<JobState, JobState>();
  const unclaimed = new Set(newStates);
  for (const matches of MATCHES) {
    for (const before of oldStates.filter((state) => !successors.has(state))) {
      const after = firstOf(unclaimed, (state) => matches(before, state));
      if (!after) continue;
      successors.set(before, after);
      unclaimed.delete(after);
    }
  }
  return [
    ...oldStates.map((before) => ({ before, after: successors.get(before) })),
    ...[...unclaimed].map((after) => ({ after })),
  ];
}

function firstOf(
  states: Set<JobState>,
  matches: (state: JobState) => boolean,
): JobState | undefined {
  for (const state of states) if (matches(state)) return state;
  return undefined;
}
