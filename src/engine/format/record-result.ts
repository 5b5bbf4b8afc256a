import { toHex, type ByteSpan, type Encoded } from "../util/bytes";
import type { Diagnostic } from "./diagnostic";
import type { Json } from "../util/json";
import { LIMITS } from "./limits";
import type { ChangeMarker } from "./mark-changes";
import type { Message } from "./message";
import type { SourceRange } from "./source";
import type { StoredPlace } from "./stored";
import { viewToJson, type ValueView } from "./value-view";

export type RecordStatus =
  | "same"
  | "changed"
  /** Nobody can tell what is read. */
  | "unknown"
  /** The new side cannot read it. */
  | "fails"
  /** The text is not a record of the old type. */
  | "invalid";

export interface RecordError extends Message {
  exception?: string;
}

/** What becomes of one sample record. Bytes are hexadecimal. */
export interface RecordResult {
  status: RecordStatus;
  /** Where the user typed it, or where its fault is. A generated record has no range. */
  range?: SourceRange;
  /** For a record of a savepoint: its key, its window and the like. */
  stored?: StoredPlace;
  before?: Json;
  after?: Json;
  bytesBefore?: string;
  bytesAfter?: string;
  error?: RecordError;
  /** The same, laid out for showing. Only the first `LIMITS.viewedRecords` have one. */
  view?: RecordView;
}

export interface RecordView {
  before: ValueView;
  after?: ValueView;
  spansBefore?: ByteSpan[];
  spansAfter?: ByteSpan[];
}

export interface RecordSide {
  value: ValueView;
  /** Absent where the bytes are not modelled, as under Kryo. */
  bytes?: Encoded;
}

/** A record on its way through: with neither `after` nor `error`, its fate is unknown. */
export interface Rewrite {
  range?: SourceRange;
  before: RecordSide;
  after?: RecordSide;
  error?: RecordError;
}

export function recordResult(rewrite: Rewrite, index: number, mark: ChangeMarker): RecordResult {
  const { range, before, after, error } = rewrite;
  const view: RecordView = {
    before: before.value,
    after: after?.value,
    spansBefore: before.bytes?.spans,
    spansAfter: after?.bytes?.spans,
  };
  return {
    status: statusOf(rewrite, mark),
    range,
    before: viewToJson(before.value),
    after: after && viewToJson(after.value),
    bytesBefore: before.bytes && toHex(before.bytes.data),
    bytesAfter: after?.bytes && toHex(after.bytes.data),
    error,
    view: index < LIMITS.viewedRecords ? view : undefined,
  };
}

export function invalidRecord({ id, params, range }: Diagnostic): RecordResult {
  return { status: "invalid", range, error: { id, params } };
}

function statusOf({ before, after, error }: Rewrite, mark: ChangeMarker): RecordStatus {
  if (error) return "fails";
  if (!after) return "unknown";
  return mark(before.value, after.value) ? "changed" : "same";
}
