import { readAvroRecords } from "../../avro";
import { errorAt, InputError, type Diagnostic } from "../../format/diagnostic";
import { parseRecords, type ParsedRecord } from "../../json/records";
import type { Source, SourceRange } from "../../format/source";
import { boxedName } from "../../jvm/types";
import type { JavaValue } from "../../jvm/value";
import { attempt } from "../../util/attempt";
import { sameBytes } from "../../util/bytes";
import { memoized } from "../../util/memo";
import { encode, NotWritable } from "../savepoint/bytes/encode";
import type { Snapshot } from "../savepoint/snapshot";
import type { DeclaredState } from "./declared-state";
import { subclassSnapshot } from "./predict";
import type { Serializer } from "./serializer";
import type { StoredValue } from "../savepoint/stored-value";
import { isByteArray, isSequenceType } from "./values/content-types";
import { valueFromJson } from "./values/from-json";
import { sampleOf, type Witness } from "./values/sample";

/** A sample record as the old job stored it, or why it could not have. */
export type InputRecord =
  | (StoredValue & { range?: SourceRange; warnings?: Diagnostic[] })
  | { problem: Diagnostic };

const PLAUSIBLE_VARIANTS = [0, 1];
const MOST_WITNESSES = 12;

/** For records that stand in no text of the scenario. */
export function recordsSource(text: string): Source {
  return { input: "records", fileIndex: 0, name: "records", text };
}

/** Reads each record as it is asked for, so that a caller need not hold them all. */
export function* typedRecords(source: Source, state: DeclaredState): Generator<InputRecord> {
  const { serializer } = state.root;
  const className = boxedName(serializer.type);
  if (serializer.kind !== "avro") {
    for (const record of parseJavaRecords(source, state)) yield javaRecord(record, state);
    return;
  }
  const { schema } = serializer;
  for (const record of readAvroRecords(source, schema)) {
    if ("problem" in record) {
      yield record;
    } else {
      const value: JavaValue = { kind: "avro", className, schema, value: record.value };
      yield { ...stored(value, state, record.range), warnings: record.warnings };
    }
  }
}

export function parseJavaRecords(source: Source, { root }: DeclaredState): Iterable<ParsedRecord> {
  const { type } = root.serializer;
  const isWrittenAsArray = isSequenceType(type) && !isByteArray(boxedName(type));
  return parseRecords(source, isWrittenAsArray);
}

export function javaRecord(record: ParsedRecord, state: DeclaredState): InputRecord {
  if ("problem" in record) return record;
  const { node } = record;
  const { type } = state.root.serializer;
  const value = attempt(InputError, () => valueFromJson(node, type, "", state.code));
  if (value instanceof InputError) return { problem: value.diagnostics[0] };
  return stored(value, state, node.range);
}

/** Two plausible records, and one that shows each problem that only some values have. */
export function generatedRecords(witnesses: Witness[], state: DeclaredState): InputRecord[] {
  const telling = witnesses
    .slice(0, MOST_WITNESSES)
    .map((witness) => sampleRecord(2, [witness], state));
  const records = [...plausibleRecords(state), ...telling].filter((record) => "value" in record);
  return records.filter(
    ({ bytes }, at) =>
      !bytes ||
      !records.slice(0, at).some((each) => each.bytes && sameBytes(each.bytes.data, bytes.data)),
  );
}

const plausibleByName = memoized((_serializer: Serializer) =>
  memoized((_snapshot: Snapshot) => new Map<string, InputRecord[]>()),
);

/** They depend on the old side alone, so typing in the new one does not make them again. */
function plausibleRecords(state: DeclaredState): InputRecord[] {
  const { name, serializer } = state.root;
  const known = plausibleByName(serializer)(state.snapshot);
  const records =
    known.get(name) ?? PLAUSIBLE_VARIANTS.map((variant) => sampleRecord(variant, [], state));
  known.set(name, records);
  return records;
}

export function sampleRecord(
  variant: number,
  witnesses: Witness[],
  state: DeclaredState,
): InputRecord {
  const { name, serializer } = state.root;
  return stored(sampleOf(serializer.type, name, variant, state.code, witnesses), state);
}

export function stored(
  value: JavaValue,
  { snapshot, code }: DeclaredState,
  range?: SourceRange,
): InputRecord {
  const subclasses = (name: string): Snapshot => subclassSnapshot(name, code);
  const bytes = attempt(NotWritable, () => encode(snapshot, value, subclasses));
  if (!(bytes instanceof NotWritable)) return { value, range, bytes };
  return { problem: errorAt(range, `state/${bytes.what}-not-writable`, { path: bytes.path }) };
}
