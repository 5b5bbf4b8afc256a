import type { OperatorFate } from "../../engine/format/job-report";
import type { StateVerdict } from "../../engine/format/state-report";

const fates: Record<OperatorFate, string> = {
  kept: "kept",
  added: "new",
  removed: "removed",
  "id-changed": "id changed",
  misplaced: "state misplaced",
  refused: "refused",
  unknown: "id unknown",
};

/** Flink's verdicts, short enough for a card of the graph. */
const shortVerdicts: Record<StateVerdict, string> = {
  "as-is": "restores",
  reconfigured: "restores",
  migrated: "migrates",
  incompatible: "fails",
  unverifiable: "unknown",
};

export const job = {
  title: "Job",
  jobs: "Jobs",
  graph: "Graph of the job",
  table: "Operators of the job",
  asTable: "Show as a table",
  overview: "Fit the whole graph in view",
  columns: { operator: "Operator", identity: "Known to Flink by", states: "States" },
  kinds: { source: "Source", operator: "Operator", sink: "Sink" },
  fates,
  shortVerdicts,
  uid: "uid",
  noUid: "no uid",
  settings: { id: "id", maxParallelism: "max parallelism", parallelism: "parallelism" },
  onlyOn: { old: "old only", new: "new only" },
  readsFrom: (names: string[], earlier: string[]): string =>
    `from ${names.join(", ")}${earlier.length > 0 ? ` (was ${earlier.join(", ")})` : ""}`,
  builtIn: (names: string): string => `Kept by Flink or a connector: ${names}`,
  showFields: (name: string, type: string): string => `Show the fields of “${name}”: ${type}`,
  operatorNamed: (name: string): string => `In the operator “${name}”`,
  unchecked: {
    title: "The job check is off",
    why: "A type is chosen above an editor, so only that type is compared. The job’s operators, uids and other states are not checked.",
    headline: "Only the chosen type is compared. The job check is off.",
    choice: (name: string): string => `${name} (turns the job check off)`,
    wholeJob: "The whole job",
    turnOn: "Check the whole job",
  },
  ofSavepoint: {
    question: "Which job restores this savepoint?",
    chosen: (name: string): string => `Checked against ${name}`,
    again: "Choose another job",
  },
  records: {
    of: (state: string): string => `of “${state}”`,
    give: (state: string): string => `Use them for “${state}”`,
  },
};
