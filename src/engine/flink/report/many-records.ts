// A report on many records holds each one's result, but not its objects and byte spans, which are
// some ten times as large. The records are restored a batch at a time. Of each kind of record that
// has a say in the answer the first is kept, and the findings are made from those alone.
import type { Diagnostic } from "../../format/diagnostic";
import type { RecordResult } from "../../format/record-result";
import type { Source } from "../../format/source";
import { failureOf, type Fate } from "../restore/fate";
import { restore } from "../restore/restore";
import { storedClassesOf } from "../restore/stored-classes";
import type { RestoreTree } from "../restore/tree";
import type { StoredValue } from "../savepoint/stored-value";
import { typedRecords, type InputRecord } from "../source/records";
import { analyseRestore, type StateAnalysis } from "./analyse-restore";
import type { Comparison } from "./comparison";
import { problemsOf, recordResults } from "./results";

/** Characters of records that are restored together. */
export const BATCH_SIZE = 100_000;

/** The first record with each trait. */
type Examples = Map<string, StoredValue>;

export function analyseManyRecords(comparison: Comparison, source: Source): StateAnalysis {
  const examples: Examples = new Map();
  // One late record can stop the restore of all. Those before it are then gone through again.
  for (;;) {
    const { analysis, isSettled } = analyseOnce(comparison, source, examples);
    if (isSettled) return analysis;
  }
}

function analyseOnce(
  comparison: Comparison,
  source: Source,
  examples: Examples,
): { analysis: StateAnalysis; isSettled: boolean } {
  const { change, tree, hazards } = comparison;
  const records: RecordResult[] = [];
  const diagnostics: Diagnostic[] = [];
  let analysis = analyseRestore(comparison, distinct(examples));
  let isSettled = true;
  let last: StoredValue | undefined;

  for (const { batch, next } of batchesOf(typedRecords(source, change.old))) {
    const values = batch.filter((record) => "value" in record);
    const { fates, stop } = restore(tree, [...distinct(examples), ...values, ...next], hazards);
    last = values.at(-1) ?? last;
    const known = examples.size;
    for (const value of values) {
      for (const trait of traitsOf(value, fates.get(value), tree)) {
        if (!examples.has(trait)) examples.set(trait, value);
      }
    }
    if (examples.size > known) {
      analysis = analyseRestore(comparison, distinct(examples));
      isSettled &&= records.length === 0;
    }
    const results = recordResults(batch, fates, stop, change, analysis.fields, records.length);
    for (const result of results) records.push(result);
    for (const problem of problemsOf(batch)) diagnostics.push(problem);
  }
  if (last) analysis = analyseRestore(comparison, [...new Set([...distinct(examples), last])]);
  return { analysis: { ...analysis, records: () => records, diagnostics }, isSettled };
}

function distinct(examples: Examples): StoredValue[] {
  return [...new Set(examples.values())];
}

/** All that the verdict and the findings ask of a record: the classes that it holds, and its fate. */
function traitsOf(value: StoredValue, fate: Fate | undefined, tree: RestoreTree): string[] {
  const { subclasses, underKryo } = storedClassesOf(tree, [value]);
  const failure = fate && failureOf(fate);
  const isGarbled = fate?.kind === "unknown" && fate.isGarbled;
  const stopsJob = fate?.kind === "fails" && fate.stopsJob;
  const thrown = failure?.message.split(":", 1);
  return [
    [fate?.kind, isGarbled, stopsJob, failure?.step, failure?.path, thrown].join(),
    ...subclasses.keys(),
    ...[...underKryo].flatMap(([path, names]) => ["", ...names].map((name) => `${path} ${name}`)),
  ];
}

/** `next` is the value after a batch. Flink reads the last of a broadcast map unlike the others. */
function* batchesOf(
  records: Iterable<InputRecord>,
): Generator<{ batch: InputRecord[]; next: StoredValue[] }> {
  let batch: InputRecord[] = [];
  let batchStart = 0;
  for (const record of records) {
    if ("value" in record && record.range && record.range.start - batchStart >= BATCH_SIZE) {
      yield { batch, next: [record] };
      [batch, batchStart] = [[], record.range.start];
    }
    batch.push(record);
  }
  yield { batch, next: [] };
}
