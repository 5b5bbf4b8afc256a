import { readAvroRecords, type AvroRecord, type AvroSchema, type AvroValue } from "../avro";
import type { Source } from "../format/source";
import type { Version } from "./history";

/** How much of the records' text each pair's migration rules are tried on. */
const TRIED_LENGTH = 20_000;

/**
 * The user's records, if they can be this writer's. They are always the first version's, so that
 * a fault in them is shown; for a later writer, most likely they are simply not meant.
 */
export function typedRecords(
  source: Source | undefined,
  writer: Version,
): AvroRecord[] | undefined {
  if (!source) return undefined;
  const records = readAvroRecords(source, writer.schema);
  return writer.index === 0 || records.some(isClean) ? records : undefined;
}

/** The first of the user's records that are exactly of this schema. */
export function typedValues(source: Source | undefined, schema: AvroSchema): AvroValue[] {
  if (!source) return [];
  const records = readAvroRecords({ ...source, text: source.text.slice(0, TRIED_LENGTH) }, schema);
  return records.flatMap((record) => ("value" in record && isClean(record) ? [record.value] : []));
}

function isClean(record: AvroRecord): boolean {
  return "value" in record && record.warnings.length === 0;
}
