import type { Role } from "../../../format/state-scenario";
import { typeText } from "../../../jvm/types";
import { pairOff, type Paired, type Trait } from "../../../util/pair-off";
import type { StateKind } from "../../savepoint/savepoint";
import { isOperatorState } from "../../savepoint/setting";
import type { JobState, Operator } from "../../source/job/job";

export interface HeldState extends JobState {
  operator: Operator;
  role: Role;
}

const ROLES: Record<StateKind, Role> = {
  value: "value",
  list: "list",
  map: "map-value",
  reducing: "reducing",
  aggregating: "aggregating",
  timers: "key",
  "operator-list": "operator-list",
  "union-list": "operator-list",
  broadcast: "broadcast-value",
};

/** How Flink finds a state. Keyed and operator states are kept apart, so one name can stand for one of each. */
export function addressOf({ name, role }: HeldState): string {
  return `${isOperatorState(role)} ${name}`;
}

const typeOf = ({ role, value }: HeldState): string | undefined =>
  value && `${role} ${typeText(value.root.serializer.type)}`;

/** The states of the operators that go together. Those of another name are what the user may have meant. */
export function pairStates(
  olds: Operator[],
  news: Operator[],
  guessesRenames = true,
): Paired<HeldState>[] {
  // Without a graph all functions come at once, and only their classes tell them apart.
  const inFunction = (state: HeldState): string => (olds.length > 1 ? state.operator.identity : "");
  const byName: Trait<HeldState>[] = [
    (state) => `${inFunction(state)} ${addressOf(state)}`,
    addressOf,
  ];
  const byType: Trait<HeldState> = (state) =>
    typeOf(state) && `${inFunction(state)} ${typeOf(state)}`;
  return pairOff(
    olds.flatMap(heldStates),
    news.flatMap(heldStates),
    guessesRenames ? [...byName, byType] : byName,
  );
}

function heldStates(operator: Operator): HeldState[] {
  return operator.states.map((state) => ({ ...state, operator, role: ROLES[state.kind] }));
}

/**
 * Flink checks the key of an operator that has any keyed state, also where that is only timers or
 * is never asked for. Where no pair of states shows that check, this one stands for it.
 */
export function keyPair(
  before: Operator,
  after: Operator,
  pairs: Paired<HeldState>[],
): Paired<HeldState>[] {
  const keyed = pairs.flatMap(({ before: state, after: successor }) =>
    state && !isOperatorState(state.role) ? [state.name === successor?.name] : [],
  );
  if (!before.key?.type || !after.key?.type || keyed.includes(true)) return [];
  const [was, is] = [before.key.type.snapshot, after.key.type.snapshot];
  const isSameBasicType =
    was.kind === "basic" && is.kind === "basic" && was.className === is.className;
  if (isSameBasicType || (keyed.length === 0 && !before.timers)) return [];
  const keyOf = (operator: Operator): HeldState => ({
    name: keyed.length === 0 ? "timers" : "key",
    kind: "timers",
    role: "key",
    value: operator.key?.type,
    range: operator.key?.selector?.range,
    operator,
  });
  return [{ before: keyOf(before), after: keyOf(after) }];
}
