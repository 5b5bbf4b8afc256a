import type { MatchedState } from "../flink/report/job/match-jobs";
import type { HeldState } from "../flink/report/job/pair-states";
import { isOperatorState } from "../flink/savepoint/setting";
import { FROM_DEFAULT, type StateMigration } from "../format/migration";
import { shortTypeText } from "../jvm/types";
import { groupBy } from "../util/group-by";

export interface ChosenStates {
  /** The job's states, each old one with the new one that it is to fill. */
  states: MatchedState[];
  rows: StateMigration[];
  /** The choices that name a state which does not exist. */
  unused: string[];
}

/** Pairs the states that have a new name with those whose name is gone, as the user says or as it looks. */
export function chooseStates(
  matched: MatchedState[],
  choices: Record<string, string> = {},
): ChosenStates {
  const successors = new Map<HeldState | undefined, HeldState | undefined>();
  const rows: StateMigration[] = [];
  const used = new Set<string>();
  const unmatched = matched.filter(({ before, after }) => before?.name !== after?.name);
  for (const pairs of groupBy(unmatched, ({ operator }) => operator).values()) {
    const gone = pairs.flatMap(({ before }) => (before && isCarriable(before) ? before : []));
    const added = pairs.flatMap(({ after }) => (after && isCarriable(after) ? after : []));
    for (const state of gone) successors.set(state, undefined);

    // What the user has chosen comes before any guess.
    const isChosen = (state: HeldState): boolean => Object.hasOwn(choices, idOf(state));
    for (const state of added.toSorted((a, b) => Number(isChosen(b)) - Number(isChosen(a)))) {
      const alike = gone.filter(({ role }) => role === state.role);
      if (alike.length === 0) continue;
      const id = idOf(state);
      const free = alike.filter((each) => !successors.get(each));
      const chosen = free.find(({ name }) => name === choices[id]);
      if (chosen || choices[id] === FROM_DEFAULT) used.add(id);
      const guess =
        pairs.find(({ after }) => after === state)?.before ??
        (pairs.length === 2 ? free[0] : undefined);
      const source = used.has(id) ? chosen : free.find((each) => each === guess);
      if (source) successors.set(source, state);
      const isGuess = source && !used.has(id) ? (true as const) : undefined;
      const origin = { source: source?.name ?? FROM_DEFAULT, isGuess };
      rows.push({ id, ...described(state), ...origin, oldStates: alike.map(described) });
    }
  }
  const states = matched.map((pair) =>
    pair.before && successors.has(pair.before)
      ? { ...pair, after: successors.get(pair.before) }
      : pair,
  );
  return { states, rows, unused: Object.keys(choices).filter((id) => !used.has(id)) };
}

/** The job rewrites keyed state that a descriptor declares. */
export function isCarriable({ role, value, wrapper, operator }: HeldState): boolean {
  const isKeyedValue = !isOperatorState(role) && role !== "key";
  return value !== undefined && isKeyedValue && !wrapper && !operator.window;
}

function idOf({ name, operator }: HeldState): string {
  return `${operator.uid ?? operator.label}/${name}`;
}

function described({ name, mapKey, value }: HeldState): { name: string; type: string } {
  const types = [mapKey, value].flatMap((each) =>
    each ? shortTypeText(each.root.serializer.type) : [],
  );
  return { name, type: types.join(" → ") };
}
