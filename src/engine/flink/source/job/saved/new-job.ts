// The new side of a question about a savepoint. Where its code does not show a state that the
// savepoint has, and may yet have it, that state is taken to stay and is checked by its classes.
import { isKeyed } from "../../../savepoint/savepoint";
import { snapshotsWithin } from "../../../savepoint/snapshot";
import type { DeclaredState } from "../../declared-state";
import type { Job, JobState, Operator } from "../job";
import { jobClassOf, type ClassLookup } from "./class-lookup";

/** `ttl` is what the scenario says of the new side, if it says anything. */
export interface NewCode {
  classes: ClassLookup;
  ttl?: boolean;
  /** The states of functions that no job is seen to wire. */
  declared: JobState[];
}

/** For code that wires no job: the saved operators, each with its states as the new classes make them. */
export function sameJob(saved: Job, newCode: NewCode): Omit<Job, "code"> {
  const savedStates = saved.operators.flatMap(({ states }) => states);
  const declaredAs = (state: JobState): JobState | undefined => {
    const isNamesake = ({ name, kind }: JobState): boolean =>
      name === state.name && isKeyed(kind) === isKeyed(state.kind);
    const namesakes = newCode.declared.filter(isNamesake);
    const isPlain = namesakes.length === 1 && savedStates.filter(isNamesake).length === 1;
    return isPlain && namesakes[0]?.value && state.value ? namesakes[0] : undefined;
  };
  const operators = saved.operators.map((operator) => ({
    ...operator,
    states: operator.states.map(
      (state) => declaredAs(state) ?? byClass(state, newCode, newCode.ttl),
    ),
    key: operator.key && { type: typeByClass(operator.key.type, newCode, false) },
  }));
  return { ...saved, operators };
}

/** Fills in what the job's code does not show: the states of a library's operator, and some types. */
export function completedJob(
  job: Job,
  saved: Job,
  receivers: Map<string | undefined, Operator>,
  newCode: NewCode,
): Job {
  for (const before of saved.operators) {
    const after = receivers.get(before.id);
    if (after) complete(after, before, newCode);
  }
  return job;
}

function complete(after: Operator, before: Operator, newCode: NewCode): void {
  const isOutOfSight = hidesStates(after, before);
  for (const state of before.states) {
    const counterpart = after.states.find(({ name }) => name === state.name);
    // One that the old source declares has a range, and was no library's.
    const isOfLibrary = isOutOfSight && !state.range;
    if (counterpart) {
      counterpart.value ??= typeByClass(state.value, newCode);
      if (!state.value) state.wrapper = counterpart.wrapper;
    } else if (isOfLibrary || !state.value || after.builtInStates.includes(state.name)) {
      const isAssumed = isOfLibrary && (after.kind === "operator" || holdsJobClass(state));
      after.states.push({ ...byClass(state, newCode), range: after.range, isAssumed });
    }
  }
  if (isOutOfSight) after.builtInStates = [...after.builtInStates, ...before.builtInStates];
  if (after.key && !after.key.type)
    after.key = { ...after.key, type: typeByClass(before.key?.type, newCode, false) };
}

/** Of a connector we know the main state at most. If the savepoint has that, its others are the connector's too. */
function hidesStates(
  { keepsState, connector, builtInStates }: Operator,
  before: Operator,
): boolean {
  if (keepsState !== "yes") return keepsState === "maybe";
  const isSameKind =
    builtInStates.length === 0 || builtInStates.some((name) => before.builtInStates.includes(name));
  return connector !== undefined && isSameKind;
}

function holdsJobClass({ value }: JobState): boolean {
  return value !== undefined && snapshotsWithin(value.snapshot).some(jobClassOf);
}

function byClass(
  { name, kind, wrapper, value, mapKey }: JobState,
  newCode: NewCode,
  ttl?: boolean,
): JobState {
  const hasTtl = isKeyed(kind) && kind !== "timers" ? ttl : false;
  return {
    name,
    kind,
    wrapper,
    value: typeByClass(value, newCode, hasTtl),
    mapKey: typeByClass(mapKey, newCode, hasTtl),
  };
}

function typeByClass(
  saved: DeclaredState | undefined,
  { classes }: NewCode,
  ttl?: boolean,
): DeclaredState | undefined {
  return saved && classes.stateOf(saved.snapshot, ttl ?? saved.ttl);
}
