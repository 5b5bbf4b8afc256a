import { warningAt, type Diagnostic } from "../../format/diagnostic";
import { recordResult, type RecordResult } from "../../format/record-result";
import { RISKS } from "../../format/risk";
import type { Source } from "../../format/source";
import type { StateSample, StoredRecord } from "../../format/stored";
import type { StoredValue } from "../savepoint/stored-value";
import type { DeclaredState, StateChange } from "../source/declared-state";
import { recordsSource, typedRecords } from "../source/records";
import { analyseState, type StateAnalysis } from "./analyse";
import { recordSide } from "./results";

/** Analyses a change with typed records, with a savepoint's own, or else with generated ones. */
export function analyseRecords(
  change: StateChange,
  records: Source | StateSample | undefined,
): StateAnalysis {
  return records && "isWhole" in records
    ? analyseSample(change, records)
    : analyseState(change, records);
}

function analyseSample(change: StateChange, sample: StateSample): StateAnalysis {
  const generated = analyseState(change, undefined);
  const stored = sample.records.filter(({ text }) => text !== undefined);
  const real =
    stored.length > 0 ? placed(analyseState(change, sourceOf(stored)), stored) : generated;
  if (sample.isWhole) {
    const findings = real.findings.filter(({ rule }) => rule !== "pojo/nulls-not-checked");
    return { ...real, findings };
  }
  if (RISKS.indexOf(generated.risk) <= RISKS.indexOf(real.risk)) return real;
  // A generated record shows a problem that none of the first records has, though a later one may.
  return { ...generated, records: real.records, recordsGenerated: real.recordsGenerated };
}

/** For a state that reaches no new serializer: each stored record meets the same end as the generated ones. */
export function withLostSample(
  analysis: StateAnalysis,
  state: DeclaredState,
  sample: StateSample,
): StateAnalysis {
  const stored = sample.records.filter(({ text }) => text !== undefined);
  if (stored.length === 0) return analysis;
  const error = analysis.records()[0]?.error;
  const records = (): RecordResult[] =>
    Array.from(typedRecords(sourceOf(stored), state), (record, at): RecordResult =>
      "value" in record
        ? recordResult({ before: recordSide(record, state), error }, at, () => false)
        : { status: "invalid" },
    );
  return placed({ ...analysis, records, recordsGenerated: false }, stored);
}

/** The values of the sample, as the old job had them. */
export function storedValues({ records }: StateSample, state: DeclaredState): StoredValue[] {
  const read = [...typedRecords(sourceOf(records), state)].filter((record) => "value" in record);
  return read.map(({ value, bytes }) => ({ value, bytes }));
}

/** What the sample lacks, for whoever looks at the records. */
export function sampleNotes({ state, records, unread, isWhole }: StateSample): Diagnostic[] {
  if (records.length + unread.length === 0 && !isWhole)
    return [warningAt(undefined, "savepoint/records-not-reached", { state })];
  return unread
    .slice(0, 1)
    .map((first) => warningAt(undefined, "savepoint/records-unread", { state, ...first }));
}

function sourceOf(records: StoredRecord[]): Source {
  return recordsSource(records.map(({ text }) => text).join("\n"));
}

/**
 * The records are in no text of the scenario, so each gets its place in the state instead of a
 * range. One that has no form as a typed record, as one side of a join of numbers, is left out.
 */
function placed(analysis: StateAnalysis, stored: StoredRecord[]): StateAnalysis {
  const records = (): RecordResult[] =>
    analysis.records().flatMap((record, at) => {
      const { text: _text, ...place } = stored[at] ?? {};
      return record.status === "invalid" ? [] : { ...record, range: undefined, stored: place };
    });
  return { ...analysis, records, diagnostics: [] };
}
