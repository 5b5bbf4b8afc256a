import type { Diagnostic } from "../../format/diagnostic";
import type { FieldRow } from "../../format/field-map";
import { changeMarker } from "../../format/mark-changes";
import { message } from "../../format/message";
import {
  invalidRecord,
  recordResult,
  type RecordError,
  type RecordResult,
  type RecordSide,
} from "../../format/record-result";
import type { DeclaredState, StateChange } from "../source/declared-state";
import type { InputRecord } from "../source/records";
import type { Fate } from "../restore/fate";
import type { StoredValue } from "../savepoint/stored-value";
import type { Stop } from "../restore/stop";
import { viewOf } from "../source/values/view";

export function recordSide({ value, bytes }: StoredValue, state: DeclaredState): RecordSide {
  return { value: viewOf(value, state.root.serializer.type, "", state.code.program), bytes };
}

/** Each record with what becomes of it. Where the restore stops, none gets through. */
export function recordResults(
  records: InputRecord[],
  fates: Map<StoredValue, Fate>,
  stop: Stop | undefined,
  change: StateChange,
  fields: FieldRow,
  firstIndex = 0,
): RecordResult[] {
  const mark = changeMarker(fields);
  return records.map((record, index) => {
    if ("problem" in record) return invalidRecord(record.problem);
    const fate = fates.get(record);
    const error = errorOf(fate, stop);
    const after = fate?.kind === "read" && !error ? recordSide(fate, change.new) : undefined;
    const before = recordSide(record, change.old);
    return recordResult({ range: record.range, before, after, error }, firstIndex + index, mark);
  });
}

/** The faults and warnings of the records' text. */
export function problemsOf(records: InputRecord[]): Diagnostic[] {
  return records.flatMap((record) =>
    "problem" in record ? [record.problem] : (record.warnings ?? []),
  );
}

export function errorOf(fate: Fate | undefined, stop: Stop | undefined): RecordError | undefined {
  if (stop && stop.reason !== "value") return notRestored(stop.exception);
  if (fate?.kind === "lost") return message("state/not-found-again", {});
  if (fate?.kind === "unlisted") return message("state/key-unlisted", {});
  if (fate?.kind !== "fails") return stop && message("state/another-record-fails", {});
  const { step, path, message: exception } = fate.failure;
  const id = step === "read" ? "state/unreadable" : "state/unwritable";
  return { ...message(id, { path }), exception };
}

export function notRestored(exception: string | undefined): RecordError {
  return { ...message("state/not-restored", {}), exception };
}
