import type { Diagnostic } from "./diagnostic";
import type { StoredRecords } from "./rewrite";
import type { Backend, FlinkRelease, SourceFile } from "./state-scenario";
import type { StateSample } from "./stored";

/** What a savepoint holds, or what the jobs in some sources would store. */
export interface Inspection {
  kind: "savepoint" | "sources";
  origin?: SavepointOrigin;
  operators: InspectedOperator[];
  /** The classes and schemas that a savepoint's snapshots describe, drafted as source. */
  classes: SourceFile[];
  /** What could not be read. */
  diagnostics: Diagnostic[];
}

/** What wrote a savepoint, as far as its files tell. */
export interface SavepointOrigin {
  type: "savepoint" | "checkpoint";
  /** The first and the last release that write these formats. No file names the release itself. */
  flink: [FlinkRelease, FlinkRelease];
  /** Set where keyed state is in one backend's native format, which only that backend restores. */
  backend?: Backend;
}

export interface InspectedOperator {
  /** 32 hex digits. Sources may not tell it. */
  id?: string;
  uid?: string;
  name?: string;
  /** In sources: the class of its job's entry point. */
  job?: string;
  parallelism?: number;
  maxParallelism?: number;
  /** Bytes, in all its files. */
  size?: number;
  /** The type of its stream's key. */
  key?: string;
  /** Whether a restore needs an operator to give its state to. */
  keepsState: boolean;
  /** Set if it may have more keyed states than are listed, since their header could not be read. */
  isPartial?: true;
  states: InspectedState[];
}

export interface InspectedState {
  /** What a scenario's `state` holds to show this one: its name, unless another state has it too. */
  id: string;
  name: string;
  /** Sources do not tell it for the states that Flink keeps for itself. */
  kind?: StateKind;
  /** Of the value, of a list's element, or of a map's value. Absent if it could not be read. */
  type?: string;
  /** The simple name of its serializer's class, or the full name of a custom snapshot's. */
  serializer?: string;
  mapKey?: string;
  ttl: boolean;
  namespace?: Namespace;
  /** Flink or a connector keeps it for itself, as timers and offsets, in no class of the job's. */
  isBuiltIn: boolean;
  /** The names of those `classes` that its types use, its own first. */
  classes: string[];
}

export const STATE_KINDS = [
  "value",
  "list",
  "map",
  "reducing",
  "aggregating",
  "timers",
  "operator-list",
  "union-list",
  "broadcast",
] as const;
export const NAMESPACES = ["time-window", "global-window", "other"] as const;

export type StateKind = (typeof STATE_KINDS)[number];
export type Namespace = (typeof NAMESPACES)[number];

/** A savepoint whose structure has been read. Its files must stay readable while it is in use. */
export interface OpenedSavepoint {
  /** Its folder's name. */
  name: string;
  /** The old side of a scenario: the structure alone, without paths, keys or values. */
  side: { files: []; flink: FlinkRelease; savepoint: Record<string, unknown> };
  /** Its `diagnostics` name the files that are missing. */
  inspection: Inspection;
  /** The first records of every state, for `evaluate`. It reads a few dozen MB at most. */
  sample(): Promise<StateSample[]>;
  /** Every record of the state with this id. Throws an `InputError`, also while they are read. */
  records(state: string): StoredRecords;
}
