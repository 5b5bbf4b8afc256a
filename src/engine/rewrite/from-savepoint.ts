import { recordsSource } from "../flink/source/records";
import { message } from "../format/message";
import type { RecordNotice, RewrittenBatch, StoredRecords } from "../format/rewrite";
import { viewToJson, type ValueView } from "../format/value-view";
import { stringifyJson } from "../util/json";
import type { TextReader } from "./route";
import { lineSink, type Sink } from "./sinks";

/** One line for each record: its key, its window and the like, and then its `value`. */
export function placedLineSink(): Sink<ValueView> {
  return lineSink((view, place) => stringifyJson({ ...place, value: viewToJson(view) }));
}

/** Gives a state's records, a batch at a time, to the reader that a report's records go through. */
export async function* rewriteStored<Value>(
  { state, batches }: StoredRecords,
  read: TextReader<Value>,
  sink: Sink<Value>,
): AsyncGenerator<RewrittenBatch> {
  let number = 0;
  for await (const batch of batches) {
    const text = batch
      .flatMap((record) => ("reason" in record ? [] : (record.text ?? [])))
      .join("\n");
    const outcomes = (text ? await read(recordsSource(text)) : []).values();
    const notices: RecordNotice[] = [];
    for (const record of batch) {
      const at = { record: ++number };
      if ("reason" in record) {
        const error = message("savepoint/records-unread", { state, ...record });
        notices.push({ at, status: "unknown", error });
        continue;
      }
      const { text: _text, ...place } = record;
      const outcome = outcomes.next().value?.outcome;
      if (!outcome) throw new Error("Each line has an outcome");
      if ("value" in outcome) sink.add(outcome.value, place);
      else notices.push({ at, ...outcome });
    }
    yield { output: await sink.flush(), records: batch.length, notices };
  }
  // An empty container still has its header.
  yield { output: await sink.flush(), records: 0, notices: [] };
}
