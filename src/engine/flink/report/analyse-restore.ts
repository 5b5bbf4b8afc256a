import type { RecordResult } from "../../format/record-result";
import { worstRisk } from "../../format/risk";
import type { StateReport } from "../../format/state-report";
import { finding, placed, sortFindings } from "../../rules/finding";
import { restore } from "../restore/restore";
import { verdictOf } from "../restore/verdict";
import type { InputRecord } from "../source/records";
import type { Comparison } from "./comparison";
import { fieldMap } from "./field-map";
import { findingsOf } from "./findings/findings";
import { headlineOf } from "./headline";
import { keyCollision } from "./key-collision";
import { markRefusedKey, markRows } from "./mark-rows";
import { problemsOf, recordResults } from "./results";
import { restoreSteps } from "./steps";

/** A report on one state, without what it says of each side. */
export type StateAnalysis = Omit<StateReport, "old" | "new" | "states" | "records"> & {
  /** Only the state that is shown needs them laid out, and the verdict does not wait for that. */
  records: () => RecordResult[];
};

/** Plays the restore through once, and tells it in each of the report's ways. */
export function analyseRestore(comparison: Comparison, records: InputRecord[]): StateAnalysis {
  const { change, tree, hazards } = comparison;
  const values = records.filter((record) => "value" in record);
  const outcome = restore(tree, values, hazards);
  const { compatibility, refusals, stop } = outcome;
  const fields = fieldMap(comparison);
  const { findings: found, unseen } = findingsOf(comparison, outcome, fields);
  markRows(fields, found);

  const canMerge = ["key", "map-key"].includes(change.role) && compatibility === "migrated";
  const collision = canMerge ? keyCollision(fields, comparison) : undefined;
  if (collision && !stop) found.push(finding("key/map-keys-merge", { path: "" }, {}));
  if (outcome.refusesKey) markRefusedKey(fields);
  const findings = sortFindings(
    found.map((each) => placed(each, change.old.root.range, change.new.root.range)),
  );
  const risk = worstRisk(findings);
  const isBlind = unseen.kryoMayMisread || unseen.hasUnseenParts;
  const stoppedBy = refusals.length > 0 ? "refusal" : stop && "value";

  return {
    kind: "state",
    verdict: verdictOf({ compatibility, stoppedBy, ...unseen }),
    risk,
    headline: headlineOf(findings, fields, change, outcome),
    role: change.role,
    backend: change.backend,
    findings,
    diagnostics: problemsOf(records),
    fields,
    records: () => recordResults(records, outcome.fates, stop, change, fields),
    recordsGenerated: false,
    steps: restoreSteps(comparison, outcome, isBlind, risk),
    keyCollision: collision,
  };
}
