import type { Paired } from "../../../util/pair-off";
import type { JobsOfSides, Operator } from "../../source/job/job";
import { fateOf, type Fate } from "./operator-fate";
import { pairJobs, type JobPair } from "./pair-jobs";
import { pairOperators, type OperatorPair } from "./pair-operators";
import { keyPair, pairStates, type HeldState } from "./pair-states";

/** Which of the new side's operators and states each of the old side's goes to. No type is compared yet. */
export interface MatchedJob extends JobPair {
  /** None where there is no graph. */
  operators: MatchedOperator[];
  states: MatchedState[];
}

export type MatchedOperator = OperatorPair & Fate & { key: string };

export type MatchedState = Paired<HeldState> & {
  /** Its name, and its operator's uid or a number only where the name is not enough. */
  id: string;
  job: JobPair;
  operator?: MatchedOperator;
};

export function matchJobs(jobs: JobsOfSides): MatchedJob[] {
  const oldStates = jobs.old.flatMap(({ operators }) => operators.flatMap(({ states }) => states));
  const ids = new Set(oldStates.flatMap(({ saved }) => saved?.id ?? []));
  const idOf = ({ name, saved, operator: { uid } }: HeldState): string => {
    if (saved?.id !== undefined) return saved.id;
    const qualified = uid === undefined ? [] : [`${uid}/${name}`];
    const id = [name, ...qualified].find((each) => !ids.has(each)) ?? `${ids.size}/${name}`;
    ids.add(id);
    return id;
  };
  return pairJobs(jobs).map((job, jobAt) => {
    const operators = (job.old.hasGraph ? pairOperators(job) : []).map((pair, at) => ({
      ...pair,
      ...(job.isGone ? { fate: "removed" as const } : fateOf(pair, job)),
      key: `${jobAt}.${at}`,
    }));
    const inGraph = operators.flatMap((operator) =>
      statesOf(operator).map((pair) => ({ ...pair, operator })),
    );
    const pairs = job.old.hasGraph ? inGraph : pairStates(job.old.operators, job.new.operators);
    const states = job.isGone
      ? []
      : pairs.map((pair) => ({ ...pair, job, id: idOf(pair.before ?? pair.after) }));
    return { ...job, operators, states };
  });
}

/** The operator whose code meets the old one's state, or would if it had its id. */
export function heirOf({ fate, after, receiver }: MatchedOperator): Operator | undefined {
  return fate === "misplaced" ? receiver : after;
}

function statesOf(operator: MatchedOperator): Paired<HeldState>[] {
  const { before, fate } = operator;
  const heir = heirOf(operator);
  const isMisplaced = fate === "misplaced";
  const pairs = pairStates(before ? [before] : [], heir ? [heir] : [], !isMisplaced);
  const all = before && heir ? [...pairs, ...keyPair(before, heir, pairs)] : pairs;
  // The states of the operator that it lands on are listed with that one.
  return isMisplaced ? all.filter((pair) => pair.before) : all;
}
