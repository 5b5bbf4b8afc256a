import { readAvroRecords, viewAvroValue, type AvroValue } from "../avro";
import type { Diagnostic } from "../format/diagnostic";
import { LIMITS } from "../format/limits";
import { changeMarker } from "../format/mark-changes";
import { invalidRecord, recordResult, type RecordResult } from "../format/record-result";
import type { Source, SourceRange } from "../format/source";
import type { SourceChange } from "./source-change";

interface SeenRecords {
  records: RecordResult[];
  recordsGenerated: boolean;
  diagnostics: Diagnostic[];
}

const MOST_SAMPLED_TABLES = 5;

/** Records as a source now holds them, and as the running statement sees them. */
export function recordsAsSeen(sources: SourceChange[], typed: Source | undefined): SeenRecords {
  const read = sources.filter(({ reading, readers }) => reading && readers.length > 0);
  const changed = read.filter((source) => source.changed).slice(0, MOST_SAMPLED_TABLES);
  const shown = changed.length > 0 ? changed : read.slice(0, 1);
  // With no rows to go by, the marker pairs fields by name, as Avro does.
  const mark = changeMarker({ outcome: "kept", risk: "none", children: [] });
  const records: RecordResult[] = [];
  const diagnostics: Diagnostic[] = [];

  for (const { table, reading } of typed ? shown.slice(0, 1) : shown) {
    if (!reading) continue;
    const { writer, reader, comparison } = reading;
    const add = (value: AvroValue, range?: SourceRange): void => {
      const result = comparison.read(value);
      const before = { value: viewAvroValue(writer, value, table) };
      const fate =
        "value" in result
          ? { after: { value: viewAvroValue(reader, result.value, table) } }
          : result;
      records.push(recordResult({ range, before, ...fate }, records.length, mark));
    };
    for (const value of typed ? [] : comparison.samples()) add(value);
    for (const record of typed ? readAvroRecords(typed, writer) : []) {
      if ("problem" in record) records.push(invalidRecord(record.problem));
      else add(record.value, record.range);
      const notes = "problem" in record ? [record.problem] : record.warnings;
      if (diagnostics.length < LIMITS.viewedRecords) diagnostics.push(...notes);
    }
  }
  return { records, recordsGenerated: !typed, diagnostics };
}
