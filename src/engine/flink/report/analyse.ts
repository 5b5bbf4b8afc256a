import { refuse } from "../../format/diagnostic";
import type { Source } from "../../format/source";
import type { DeclaredState, StateChange } from "../source/declared-state";
import { generatedRecords, typedRecords, type InputRecord } from "../source/records";
import { analyseRestore, type StateAnalysis } from "./analyse-restore";
import { Comparison } from "./comparison";
import { analyseManyRecords, BATCH_SIZE } from "./many-records";
import { witnessesOf } from "./witnesses";

export type { StateAnalysis };

export function analyseState(change: StateChange, typed: Source | undefined): StateAnalysis {
  requireWritable(change.old);
  const comparison = new Comparison(change);
  if (typed && typed.text.length > BATCH_SIZE) return analyseManyRecords(comparison, typed);
  const records = sampleRecords(comparison, typed);
  const analysis = {
    ...analyseRestore(comparison, records),
    recordsGenerated: typed === undefined,
  };
  const areAllMistyped = records.length > 0 && !records.some((record) => "value" in record);
  if (!typed || !areAllMistyped) return analysis;
  // Records that are all mistyped show nothing, and must not hide what generated ones would.
  const { records: results, diagnostics } = analysis;
  return {
    ...analyseRestore(comparison, sampleRecords(comparison, undefined)),
    records: results,
    diagnostics,
  };
}

/** The typed records, or else plausible ones and one for each problem that only some values have. */
export function sampleRecords(comparison: Comparison, typed: Source | undefined): InputRecord[] {
  const { old } = comparison.change;
  return typed ? [...typedRecords(typed, old)] : generatedRecords(witnessesOf(comparison), old);
}

/** There is no savepoint to ask about if the old job could not have run. */
function requireWritable({ root: { serializer, range }, release }: DeclaredState): void {
  if (serializer.kind !== "underivable") return;
  const params = { release: release.name, exception: serializer.exception };
  refuse(serializer.range ?? range, "state/old-underivable", params);
}
