import type { AvroSchema, AvroValue } from "../avro";
import type { Transcoder } from "../avro/transcode/transcoder";
import type { Diagnostic } from "../format/diagnostic";
import type { RecordFault, Rewriter } from "../format/rewrite";
import type { Source } from "../format/source";
import type { ValueView } from "../format/value-view";
import type { ParsedRecord } from "../json/records";
import type { Shortcut } from "./shortcut/shortcut";

export type Outcome<Value> = { value: Value } | RecordFault;

/** What came of a record in a text, and the offset at which it stands. */
export interface TextOutcome<Value> {
  offset: number;
  outcome: Outcome<Value>;
  warnings?: Diagnostic[];
}

/** The way from one Avro schema to another. */
export interface AvroRoute extends Pick<Rewriter, "refusal" | "cautions"> {
  writer: AvroSchema;
  reader: AvroSchema;
  read(value: AvroValue): Outcome<AvroValue> | Promise<Outcome<AvroValue>>;
  /** The same from bytes to bytes, where the way is Avro's resolution and nothing more. */
  transcoder?: Transcoder;
  /** The same from JSON to JSON. */
  shortcut?: Shortcut;
}

export type TextReader<Value> = (
  source: Source,
) => TextOutcome<Value>[] | Promise<TextOutcome<Value>[]>;

/** The way from records as text to their new values. Between Java types there is no other. */
export interface TextRoute extends Pick<Rewriter, "refusal" | "cautions"> {
  readText: TextReader<ValueView>;
  byRecord?: RecordRoute;
}

/** The way of one record's JSON, where there is a shortcut to try first. */
export interface RecordRoute {
  shortcut: Shortcut;
  /** Nothing if the text can only be read as a whole. */
  parse(source: Source): Iterable<ParsedRecord> | undefined;
  read(record: ParsedRecord): TextOutcome<ValueView> | Promise<TextOutcome<ValueView>>;
}

export type Route = AvroRoute | TextRoute;

export function invalidText({ id, params, range }: Diagnostic): TextOutcome<never> {
  return { offset: range?.start ?? 0, outcome: { status: "invalid", error: { id, params } } };
}
