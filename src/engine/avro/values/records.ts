import { errorAt, InputError, refuse, type Diagnostic } from "../../format/diagnostic";
import { parseRecords, type ParsedRecord } from "../../json/records";
import { attempt } from "../../util/attempt";
import { unfenceRecords } from "../../util/markdown-fence";
import { plainSpaces } from "../../util/odd-spaces";
import { rangeIn, type Source, type SourceRange } from "../../format/source";
import { checkExpansion } from "../budget";
import { branchesOf, type AvroSchema } from "../schema";
import { Decoder } from "./decode";
import { readPlainJson } from "./from-json";
import { hexBytes, latin1Bytes } from "./text";
import type { AvroValue } from "./value";

export type AvroRecord =
  | { value: AvroValue; range: SourceRange; warnings: Diagnostic[] }
  | { problem: Diagnostic };

const JSON_SCALAR = /^(?:null|true|false|-?(?:0|[1-9][\d.eE+-]*|0\.[\deE+-]+)),?$/;
const BYTES_LINE = /^[\w+/\\][\w+/=\\ \t:,-]*$/;
/** A union's wrapper and the value in it, and one more for a list around the records. */
const LEVELS_PER_VALUE = 3;
/** What can stand before a record: the registry's id or GUID, or Avro's own fingerprint. */
const HEADERS = [
  { magic: [0], length: 5, isRegistry: true },
  { magic: [1], length: 17, isRegistry: true },
  { magic: [0xc3, 1], length: 10, isRegistry: false },
];

/** Each record of a text of JSON, or of hex or base64 lines. A bad one does not hide the others. */
export function readAvroRecords(source: Source, schema: AvroSchema): AvroRecord[] {
  const parsed = parseAvroRecords(source, schema);
  if (parsed) return Array.from(parsed, (record) => readParsedRecord(record, schema));
  const text = plainText(source);
  if (holdsBytes(text, schema)) {
    return [...text.matchAll(/\S(?:.*\S)?/g)].map(({ 0: line, index }) =>
      binaryRecord(line, rangeIn(source, index, index + line.length), schema),
    );
  }
  // A lone array is a list of records, unless it only makes sense as one record.
  const records = jsonRecords(source, schema, false);
  if (records.length > 0 && records.every((it) => "value" in it)) return records;
  const whole = jsonRecords(source, schema, true);
  return whole.every((record) => "value" in record) ? whole : records;
}

/** The records' JSON, one at a time. Nothing for bytes, or where only the values tell them apart. */
export function parseAvroRecords(
  source: Source,
  schema: AvroSchema,
): Iterable<ParsedRecord> | undefined {
  checkExpansion(schema);
  const mayBeArray = branchesOf(schema).some(({ kind }) => kind === "array");
  if (mayBeArray || holdsBytes(plainText(source), schema)) return undefined;
  return parseRecords(source, false, LEVELS_PER_VALUE);
}

export function readParsedRecord(record: ParsedRecord, schema: AvroSchema): AvroRecord {
  if ("problem" in record) return record;
  const reading = readPlainJson(schema, record.node, "");
  if ("problem" in reading) return { problem: reading.problem };
  return { value: reading.value, warnings: reading.warnings, range: record.node.range };
}

function jsonRecords(source: Source, schema: AvroSchema, arrayIsRecord: boolean): AvroRecord[] {
  const parsed = parseRecords(source, arrayIsRecord, LEVELS_PER_VALUE);
  return Array.from(parsed, (record) => readParsedRecord(record, schema));
}

function plainText({ text }: Source): string {
  return plainSpaces(unfenceRecords(text).text);
}

/** Goes by the first line. Digits alone are JSON only where the schema is a scalar or a union. */
function holdsBytes(text: string, schema: AvroSchema): boolean {
  const line = /\S.*/.exec(text)?.[0].trim() ?? "";
  if (!BYTES_LINE.test(line) || !bytesOf(line)) return false;
  return !JSON_SCALAR.test(line) || (schema.kind === "record" && /^\d+$/.test(line));
}

function binaryRecord(line: string, range: SourceRange, schema: AvroSchema): AvroRecord {
  const bytes = bytesOf(line);
  if (!bytes) return { problem: errorAt(range, "avro/not-bytes", {}) };
  const header = HEADERS.find(
    ({ magic, length }) => bytes.length >= length && magic.every((byte, at) => bytes[at] === byte),
  );
  const bare = decodedRecord(() => decodeWhole(bytes, schema), range);
  if (!header) return bare;
  const payload = bytes.subarray(header.length);
  // The registry's serializer writes a schema of plain `bytes` without its length.
  const isRaw = schema.kind === "bytes" && header.isRegistry;
  const framed = decodedRecord(() => (isRaw ? payload : decodeWhole(payload, schema)), range);
  // Some bytes decode both ways. A record may begin with zeros, but no schema has the id 0.
  const hasId = bytes.subarray(1, header.length).some((byte) => byte !== 0);
  return "value" in bare && !(hasId && "value" in framed) ? bare : framed;
}

function decodedRecord(decode: () => AvroValue, range: SourceRange): AvroRecord {
  const value = attempt(InputError, decode);
  if (value instanceof InputError) return { problem: { ...value.diagnostics[0], range } };
  return { value, range, warnings: [] };
}

function decodeWhole(bytes: Uint8Array, schema: AvroSchema): AvroValue {
  const decoder = new Decoder(bytes);
  const value = decoder.value(schema, "");
  if (decoder.remaining > 0) refuse(undefined, "avro/bytes-left", { count: decoder.remaining });
  return value;
}

function bytesOf(line: string): Uint8Array | undefined {
  const hex = line.replace(/\b0x|\\x|[\s:,]/g, "");
  if (/^[\da-f]+$/i.test(hex) && hex.length % 2 === 0) return hexBytes(hex);
  const base64 = line.replace(/={1,2}$/, "");
  if (!/^[\w+/-]+$/.test(base64) || base64.length % 4 === 1) return undefined;
  return latin1Bytes(atob(base64.replaceAll("-", "+").replaceAll("_", "/")));
}
