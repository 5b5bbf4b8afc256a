import type { Chunks } from "../util/byte-stream";
import type { Diagnostic } from "./diagnostic";
import type { Finding } from "./finding";
import type { RecordError } from "./record-result";
import type { StoredRecord, Unread } from "./stored";

/** All records of one state of a savepoint, by the state's id. */
export interface StoredRecords {
  state: string;
  batches: AsyncIterable<(StoredRecord | Unread)[]>;
}

export type RecordFormat = "jsonl" | "avro";

/** Why a record has no result. The statuses are those of a report's records. */
export interface RecordFault {
  status: "invalid" | "fails" | "unknown";
  error: RecordError;
}

/** A fault or a warning, and where it is: at a `line` of text, or a container's `record`. From 1. */
export interface RecordNotice {
  at: { line: number } | { record: number };
  status: RecordFault["status"] | "warning";
  error: RecordError;
}

/** What came of the next stretch of the input. */
export interface RewrittenBatch {
  /** The next bytes of the output. A record with a fault is not among them. */
  output: Uint8Array;
  /** How many records were read, those with a fault included. */
  records: number;
  notices: RecordNotice[];
}

/** A change, analysed once, through which any number of records can then be taken. */
export interface Rewriter {
  /** Set if no record at all can come through, with the findings that say why. */
  refusal?: { error: RecordError; findings: Finding[] };
  /** What the change does to records that do come through: the values that it loses or alters. */
  cautions?: Finding[];
  /** What was skipped in the sources. */
  warnings?: Diagnostic[];
  /**
   * Reads JSON Lines or an Avro container, and writes `format`, or else what it read. It holds one
   * batch at a time. Throws an `InputError` where the input as a whole cannot be used.
   * `encoding` is that of text which is not UTF-8. Without it one is detected, and a warning names it.
   */
  rewrite(input: Chunks, format?: RecordFormat, encoding?: string): AsyncGenerator<RewrittenBatch>;
  /**
   * The same for the records of a savepoint. A line of JSON has the key, the window and the like
   * beside the `value`, while an Avro container has the values alone.
   */
  rewriteStored(records: StoredRecords, format?: RecordFormat): AsyncGenerator<RewrittenBatch>;
  /** Frees the Java syntax trees, which live outside the JavaScript heap. */
  close(): void;
}
