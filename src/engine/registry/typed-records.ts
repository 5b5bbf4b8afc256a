import { readAvroRecords, type AvroRecord, type AvroSchema, type AvroValue } from "../avro";
import type { Source } from "../format/source";
import type { Version } from "./history";

/** How much of the records' text each pair's migration rules are tried on. */
const TRIED_LENGTH = 20_000;

/**
 * The user's records as this writer's, with their mistakes. If they are plainly another version's,
 * that version instead, since what this writer lacks in them is then no mistake.
 */
export function typedRecords(
  source: Source,
  writer: Version,
  versions: Version[],
): AvroRecord[] | Version {
  const records = readAvroRecords(source, writer.schema);
  if (writer.index === 0 || records.some(isClean)) return records;
  const tried = { ...source, text: source.text.slice(0, TRIED_LENGTH) };
  const fitsAll = ({ schema }: Version): boolean => {
    const read = readAvroRecords(tried, schema);
    // The last one may have been cut off.
    const whole = tried.text === source.text ? read : read.slice(0, -1);
    return whole.length > 0 && whole.every(isClean);
  };
  return versions.find(fitsAll) ?? records;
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
