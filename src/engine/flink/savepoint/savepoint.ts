import type { Namespace, SavepointOrigin, StateKind } from "../../format/inspection";
import type { Snapshot } from "./snapshot";

export type { Namespace, StateKind };

/**
 * The structure of a savepoint, without its records. It is plain JSON, and the same whether it was
 * predicted from the old source or read from a real one.
 */
export interface Savepoint {
  operators: SavedOperator[];
  /** Whether flink-avro was on the job's class path, which shows in what Kryo has registered. */
  hasFlinkAvro?: boolean;
  /** Only a real one has it. */
  origin?: SavepointOrigin;
}

/** As Flink's `OperatorState`. An operator that keeps nothing is listed too, without states. */
export interface SavedOperator {
  /** 32 hex digits, by which Flink finds the operator again. A prediction may not know it. */
  id?: string;
  /** A real savepoint has these two from Flink 2.0 on. */
  uid?: string;
  name?: string;
  /** A prediction lacks what is set outside the code. */
  parallelism?: number;
  maxParallelism?: number;
  /** The serializer of its stream's key, if it is keyed. */
  key?: Snapshot;
  states: SavedState[];
  /** Bytes, in all its files. */
  size?: number;
  /** It has state that has no name: its coordinator's, raw state, or records in flight. */
  hasUnnamedState?: boolean;
  /** Some of that is records that an unaligned checkpoint caught between two operators. */
  hasInFlightData?: boolean;
  gaps?: Gap[];
}

/** A part of an operator's state that is not among the files, or not in a form that is read. */
export interface Gap {
  cause: "missing-file" | "changelog";
  /** The states that it belongs to. Absent for keyed states, if only that part has their names. */
  states?: Pick<SavedState, "name" | "kind">[];
}

/** As Flink's `StateMetaInfoSnapshot`. */
export interface SavedState {
  name: string;
  kind: StateKind;
  /** Whether each value has a timestamp for its time to live. The snapshots here are without it. */
  ttl: boolean;
  /** Of the value, of a list's element, or of a map's value. */
  value: Snapshot;
  /** Of a map's or a broadcast state's key. */
  mapKey?: Snapshot;
  /** The class in which Flink wraps each of the user's values, such as `StreamElement`. */
  wrapper?: string;
  /** What the state is scoped by besides the key. Absent for Flink's `VoidNamespace`. */
  namespace?: Namespace;
}

const OPERATOR_KINDS: StateKind[] = ["operator-list", "union-list", "broadcast"];

export function isKeyed(kind: StateKind): boolean {
  return !OPERATOR_KINDS.includes(kind);
}

/** What tells an operator's states apart. Keyed state and operator state may share a name. */
export function stateKey({ name, kind }: Pick<SavedState, "name" | "kind">): string {
  return `${kind} ${name}`;
}

/** The gap that a part of this state is in, if there is one. */
export function gapOf(
  { gaps = [] }: SavedOperator,
  state: Pick<SavedState, "name" | "kind">,
): Gap | undefined {
  return gaps.find(
    ({ states }) =>
      states?.some((each) => stateKey(each) === stateKey(state)) ?? isKeyed(state.kind),
  );
}

export function operatorLabel({ name, uid, id }: SavedOperator): string {
  return name ?? uid ?? id ?? "";
}

/** As `StateAssignmentOperation`: the hash counts only if the savepoint has an operator under it. */
export function claimedId(
  { id, uidHash }: { id?: string; uidHash?: string },
  savedIds: Set<string | undefined>,
): string | undefined {
  return uidHash !== undefined && savedIds.has(uidHash) ? uidHash : id;
}
