import { encodeAvroValue, viewAvroValue, type AvroSchema, type AvroValue } from "../avro";
import { warningAt, type Diagnostic } from "../format/diagnostic";
import { changeMarker } from "../format/mark-changes";
import { invalidRecord, recordResult, type RecordSide } from "../format/record-result";
import type { RegistryRecord } from "../format/registry-report";
import { rangeIn, type Source, type SourceRange } from "../format/source";
import type { Version } from "./history";
import type { Migration, Migrator } from "./migration/migrator";
import { fieldsOf, type Pair } from "./pairs";
import { typedRecords } from "./typed-records";

export interface RewrittenRecords {
  records: RegistryRecord[];
  recordsGenerated: boolean;
  diagnostics: Diagnostic[];
}

/** The same mistake is often in every record. */
const MOST_DIAGNOSTICS = 200;

/** What a consumer on the pair's reader gets for each record. */
export async function rewriteRecords(
  pair: Pair,
  source: Source | undefined,
  migrator: Migrator,
  versions: Version[],
): Promise<RewrittenRecords> {
  const mark = changeMarker(fieldsOf(pair));
  const records: RegistryRecord[] = [];
  const diagnostics: Diagnostic[] = [];

  async function rewrite(value: AvroValue, range?: SourceRange): Promise<void> {
    const before = sideOf(pair.writer.schema, value);
    const read: Partial<Migration> =
      pair.steps.length === 0
        ? pair.comparison.read(value)
        : await migrator.migrate(before.value, pair.steps, pair.reader.schema);
    const after = read.value === undefined ? undefined : sideOf(pair.reader.schema, read.value);
    const { error, steps } = read;
    const result = recordResult({ range, before, after, error }, records.length, mark);
    records.push(result.view && steps ? { ...result, steps } : result);
  }

  const given = source && typedRecords(source, pair.writer, versions);
  const typed = Array.isArray(given) ? given : undefined;
  if (source && given && !Array.isArray(given)) {
    const params = { version: given.index + 1, writer: pair.writer.index + 1 };
    diagnostics.push(warningAt(rangeIn(source, 0, 1), "registry/records-set-aside", params));
  }
  for (const value of typed ? [] : pair.comparison.samples()) await rewrite(value);
  for (const record of typed ?? []) {
    if ("problem" in record) records.push(invalidRecord(record.problem));
    else await rewrite(record.value, record.range);
    const notes = "problem" in record ? [record.problem] : record.warnings;
    diagnostics.push(...notes.slice(0, MOST_DIAGNOSTICS - diagnostics.length));
  }
  return { records, recordsGenerated: !typed, diagnostics };
}

function sideOf(schema: AvroSchema, value: AvroValue): RecordSide {
  return { value: viewAvroValue(schema, value, ""), bytes: encodeAvroValue(schema, value, "") };
}
