import type { Risk } from "./risk";
import type { SourceRange } from "./source";

/** One job of the input: its old and its new graph in one picture. */
export interface JobSummary {
  /** The class of its entry point. A scenario's `job` holds this to show it. */
  id: string;
  risk: Risk;
  shown: boolean;
  /** Upstream ones first. */
  operators: OperatorSummary[];
  edges: JobEdge[];
}

/** What becomes of an operator's state. */
export type OperatorFate =
  /** It is on both sides. Its states, if it has any, are handed to it and have fates of their own. */
  | "kept"
  | "added"
  /** Only the old job has it. That stops the restore if it kept state. */
  | "removed"
  /** It is on both sides, but under another id, so its state has no operator to go to. */
  | "id-changed"
  /** Its old id now belongs to another operator, which gets its state. */
  | "misplaced"
  /** Its max parallelism, or its parallelism, does not fit the savepoint. */
  | "refused"
  /** Its id depends on wiring that changed and could not be followed. */
  | "unknown";

export interface OperatorSummary {
  /** Unique in the report. Edges, states and findings point at the operator by it. */
  key: string;
  /** Its `name`, or else its uid, its function's class, or the call that makes it. */
  label: string;
  kind: "source" | "operator" | "sink";
  fate: OperatorFate;
  /** The worst of its own findings and those of its states. */
  risk: Risk;
  old?: OperatorSide;
  new?: OperatorSide;
  /** The `id` of each of its states among the report's `states`. */
  states: string[];
  /** The names of the states that Flink or a connector keeps for it, such as timers and offsets. */
  builtInStates: string[];
}

export interface OperatorSide {
  /** The 32 hex digits by which Flink knows it, unless they depend on what cannot be followed. */
  id?: string;
  uid?: string;
  parallelism?: number;
  maxParallelism?: number;
  /** Whether a savepoint holds anything for it. A library's function may keep state out of sight. */
  keepsState: "yes" | "no" | "maybe";
  /** The name of the call that makes it. */
  range?: SourceRange;
}

export interface JobEdge {
  from: string;
  to: string;
  side: "old" | "new" | "both";
}
