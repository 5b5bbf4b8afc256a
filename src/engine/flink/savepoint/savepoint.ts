import type { Snapshot } from "./snapshot";

/**
 * The structure of a savepoint, without its records. It is plain JSON, and the same whether it was
 * predicted from the old source or read from a real one.
 */
export interface Savepoint {
  operators: SavedOperator[];
  /** Whether flink-avro was on the job's class path, which shows in what Kryo has registered. */
  hasFlinkAvro?: boolean;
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
}

export type StateKind =
  | "value"
  | "list"
  | "map"
  | "reducing"
  | "aggregating"
  | "timers"
  | "operator-list"
  | "union-list"
  | "broadcast";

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
  /** What the state is scoped by besides the key. Absent for Flink's `VoidNamespace`. */
  namespace?: Namespace;
}

export type Namespace = "time-window" | "global-window" | "other";
