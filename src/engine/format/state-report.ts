import type { JobSummary } from "./job-report";
import type { Message } from "./message";
import type { RecordResult } from "./record-result";
import type { Analysis } from "./report";
import type { BuildFact, UpgradeStep } from "./repository-report";
import type { Risk } from "./risk";
import type { Backend, FlinkRelease, Format, Role } from "./state-scenario";

/** What Flink says. `unverifiable`: its check passes, but it cannot see what changed. */
export type StateVerdict = "as-is" | "reconfigured" | "migrated" | "incompatible" | "unverifiable";

/** From least to most trouble. */
export const STATE_VERDICTS: StateVerdict[] = [
  "as-is",
  "reconfigured",
  "migrated",
  "unverifiable",
  "incompatible",
];

export interface StateReport extends Analysis {
  kind: "state";
  verdict: StateVerdict;
  /** As analysed: a job's own descriptor overrides the scenario's role. */
  role: Role;
  backend: Backend;
  old: SideReport;
  new: SideReport;
  steps: RestoreStep[];
  /** Two different keys that the change would turn into one, if it drops a field of a key. */
  keyCollision?: [RecordResult, RecordResult];
  /**
   * Every state of a pasted job. `verdict`, `risk` and `headline` are then those of the worst,
   * `findings` are those of all, and the rest of the report describes the `shown` one.
   */
  states?: StateSummary[];
  /** Each job whose graph the input shows. */
  jobs?: JobSummary[];
  /** Where there is no job but several root types: each of them, as `states` has a job's states. */
  types?: TypeSummary[];
  /** What was taken from Maven or Gradle. */
  fromBuild?: BuildFact[];
  /** Where the two releases differ. */
  upgradePlan?: UpgradeStep[];
  /** Of several files, the indexes of those that give this answer by themselves. */
  needed?: { old: number[]; new: number[] };
  /** Set where the old side is a job, but a type that the scenario names is compared in its place. */
  skipsJob?: true;
}

export interface SideReport {
  format: Format;
  /** The type that was analysed. */
  type: string;
  /** The types that could be the root, likeliest first. */
  candidates: string[];
  /** Those of the candidates that hold data and are no part of another. */
  roots: string[];
  flink: FlinkRelease;
  /** Whether this release's behaviour was recorded, or is taken from Flink's docs and source. */
  evidence: "recorded" | "documented";
  ttl: boolean;
  /** The simple class name of the serializer at each field path. */
  serializers: Record<string, string>;
  /** Full names of types that are used but whose source is not among the files. */
  missingTypes: string[];
}

export type StepId = "savepoint" | "load" | "compare" | "read" | "write";

/** One thing that Flink does. Steps come in the order in which this backend takes them. */
export interface RestoreStep {
  id: StepId;
  /** `fails` is where the restore stops; the steps after it are `not-reached`. */
  status: "done" | "uncertain" | "fails" | "not-reached";
  detail: Message;
  exception?: string;
}

export interface StateSummary {
  /** What a scenario's `state` holds to show this one. */
  id: string;
  name: string;
  uid?: string;
  /** The `key` of its operator, where there is a graph. */
  operator?: string;
  role: Role;
  type: string;
  ttl: boolean;
  verdict: StateVerdict;
  risk: Risk;
  headline: Message;
  shown: boolean;
}

/** A root type. Its `id` is its full name. */
export interface TypeSummary extends StateSummary {
  /** The report on it alone, if the caller asked for `eachType`. */
  detail?: StateReport;
}
