import type { StateSample } from "../../../../format/stored";
import { groupBy } from "../../../../util/group-by";
import { isBuiltIn, keepsState, listStates, type ListedState } from "../../../savepoint/listing";
import {
  gapOf,
  isKeyed,
  operatorLabel,
  type SavedOperator,
  type Savepoint,
} from "../../../savepoint/savepoint";
import type { UserCode } from "../../user-code";
import type { Job, JobState, Operator, SavedFacts } from "../job";
import type { OldTypes } from "./old-types";

/** What is known of the job that wrote a savepoint, besides the savepoint's structure. */
export interface Evidence {
  types: OldTypes;
  samples: StateSample[];
  code: UserCode;
  /** The job of the old source that has all of the savepoint's operators, if one does. */
  source?: Job;
  /** The old source's states, wherever they are declared. */
  declared: JobState[];
  /** By id, the operator of the new job that Flink hands each saved one to. */
  receivers: Map<string | undefined, Operator>;
  newJob?: Job;
  rivals: Job[];
}

/** The job that wrote a savepoint. The savepoint decides what it stored, and source adds what that meant. */
export function savedJob(savepoint: Savepoint, evidence: Evidence): Job {
  const { source, newJob, code } = evidence;
  const listed = groupBy(listStates(savepoint), ({ operator }) => operator);
  const operators = savepoint.operators.map((saved) =>
    operatorOf(saved, listed.get(saved) ?? [], savepoint, evidence),
  );

  // A savepoint has no edges. Without the old source, those of the new job stand in for the picture.
  const byId = new Map(operators.map((operator) => [operator.id, operator]));
  const wired = source?.operators ?? newJob?.operators ?? [];
  for (const { id, inputs } of wired) {
    const operator = byId.get(id);
    if (operator) operator.inputs = inputs.flatMap((input) => byId.get(input.id) ?? []);
  }
  const order = wired.map(({ id }) => id);
  return {
    untraced: [],
    wiring: "",
    serializerSettings: [],
    ...source,
    id: newJob?.id ?? "",
    code,
    hasGraph: newJob !== undefined,
    operators: operators.toSorted((a, b) => order.indexOf(a.id) - order.indexOf(b.id)),
    savepoint: {
      hasInFlightData: savepoint.operators.some(({ hasInFlightData }) => hasInFlightData),
      rivals: evidence.rivals.map(({ id }) => id),
    },
  };
}

function operatorOf(
  saved: SavedOperator,
  listed: ListedState[],
  savepoint: Savepoint,
  evidence: Evidence,
): Operator {
  const { id, parallelism, maxParallelism, key } = saved;
  const inSource = evidence.source?.operators.find((operator) => operator.id === id);
  const receiver = evidence.receivers.get(id);
  // What Flink keeps for itself is no question, unless its file is missing.
  const isCompared = (state: ListedState): boolean =>
    !(isBuiltIn(state) || receiver?.builtInStates.includes(state.name)) ||
    (state.kind !== "timers" && !!gapOf(saved, state));
  const compared = listed.filter(isCompared);
  const states = [
    ...compared.map((state) => stateOf(state, savepoint, inSource, evidence)),
    ...unlistedStates(saved, compared, receiver),
  ];
  const timers = listed.filter(({ kind }) => kind === "timers");
  const hasRecords = (state: ListedState): boolean =>
    !!sampleOf(state, evidence.samples)?.records.length;
  return {
    ...(inSource ?? withoutCode(saved, states, evidence)),
    parallelism,
    maxParallelism,
    keepsState: keepsState(saved) ? "yes" : "no",
    states,
    builtInStates: listed.filter((state) => !isCompared(state)).map(({ name }) => name),
    key: key && { ...inSource?.key, type: evidence.types.stateOf(key, false, inSource?.key?.type) },
    timers: timers[0] && (timers[0].saved?.namespace ?? "none"),
    setsTimers:
      inSource?.setsTimers ?? timers.some((state) => !state.saved?.namespace && hasRecords(state)),
  };
}

/** Before Flink 2.0 a savepoint has neither uids nor names, so the new job lends its own. */
function withoutCode(
  saved: SavedOperator,
  states: JobState[],
  { receivers, newJob }: Evidence,
): Operator {
  const { id } = saved;
  const receiver = receivers.get(id);
  const uid =
    saved.uid ?? (receiver?.idFrom === "uid" && receiver.id === id ? receiver.uid : undefined);
  const namesakes =
    newJob?.operators.filter(
      (each) => states.length > 0 && namesOf(each.states) === namesOf(states),
    ) ?? [];
  const likeliest = namesakes.find((each) => each === receiver) ?? namesakes[0] ?? receiver;
  return {
    id,
    idFrom: uid === undefined ? "generated" : "uid",
    uid,
    label: saved.name ?? likeliest?.label ?? operatorLabel(saved),
    kind: likeliest?.kind ?? "operator",
    inputs: [],
    identity: id ?? "",
    signature: id ?? "",
    setsMaxParallelism: true,
    keepsState: "no",
    states,
    builtInStates: [],
    hasNoCode: true,
  };
}

function namesOf(states: JobState[]): string {
  return states
    .map(({ name }) => name)
    .toSorted()
    .join();
}

function sampleOf({ id }: ListedState, samples: StateSample[]): StateSample | undefined {
  return samples.find(({ state }) => state === id);
}

function stateOf(
  listed: ListedState,
  savepoint: Savepoint,
  inSource: Operator | undefined,
  evidence: Evidence,
): JobState {
  const { name, kind, saved } = listed;
  const { types } = evidence;
  const namesakes = (inSource?.states ?? evidence.declared).filter(
    (each) => each.name === name && each.kind === kind,
  );
  const declared = namesakes.length === 1 ? namesakes[0] : undefined;
  const ttl = saved?.ttl ?? false;
  // Java's serialization writes no snapshot that tells the type, so only the source can.
  const isOnlyInSource = saved?.wrapper === "JavaSerializer" && declared?.wrapper === saved.wrapper;
  return {
    ...declared,
    name,
    kind,
    value: isOnlyInSource
      ? declared.value
      : saved && types.stateOf(saved.value, ttl, declared?.value),
    mapKey: saved?.mapKey && types.stateOf(saved.mapKey, ttl, declared?.mapKey),
    wrapper: saved?.wrapper,
    saved: savedFacts(listed, savepoint, evidence.samples),
  };
}

export function savedFacts(
  listed: ListedState,
  { origin }: Savepoint,
  samples: StateSample[],
): SavedFacts {
  return {
    id: listed.id,
    sample: sampleOf(listed, samples),
    gap: gapOf(listed.operator, listed)?.cause,
    backend: isKeyed(listed.kind) ? origin?.backend : undefined,
  };
}

/** Where the header of the keyed states was not read, the new job tells which it may have had. */
function unlistedStates(
  saved: SavedOperator,
  listed: ListedState[],
  receiver: Operator | undefined,
): JobState[] {
  const gap = saved.gaps?.find(({ states }) => !states)?.cause;
  if (!gap) return [];
  const keyed = receiver?.states.filter(({ kind }) => isKeyed(kind)) ?? [];
  const unlisted = keyed.filter(({ name }) => listed.every((state) => state.name !== name));
  const isUnnamed = unlisted.length === 0 && !listed.some(({ kind }) => isKeyed(kind));
  const states = isUnnamed
    ? [{ name: operatorLabel(saved), kind: "value" as const, wrapper: undefined }]
    : unlisted;
  return states.map(({ name, kind, wrapper }) => ({ name, kind, wrapper, saved: { gap } }));
}
