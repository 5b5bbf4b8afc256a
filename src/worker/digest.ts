import { LIMITS, type Report } from "../engine";
import type { RecordResult, RecordStatus } from "../engine/core/record-result";
import type { RegistryRecord } from "../engine/core/registry-report";

/** A record that the page lists. `before` and `after` are left out: its `view` holds the same. */
export interface ListedRecord extends Omit<RegistryRecord, "before" | "after"> {
  /** Its place among all the records, from 1. */
  number: number;
}

export interface RecordDigest {
  listed: ListedRecord[];
  /** How many of all the records have each status. */
  counts: Partial<Record<RecordStatus, number>>;
  total: number;
}

/** A report cut down to what the page shows: its records are in `records` alone. */
export interface Evaluation {
  report: Report;
  records: RecordDigest;
}

/** Copying half a million records out of the worker would freeze the page. */
export function digest(report: Report): Evaluation {
  if (report.verdict === "invalid") return { report, records: digestRecords([]) };
  const diagnostics = report.diagnostics.slice(0, LIMITS.viewedRecords);
  return {
    report: { ...report, diagnostics, records: [] },
    records: digestRecords(report.records),
  };
}

/** Lists the records that have a view, and as many again of the later ones that have an error. */
function digestRecords(records: RecordResult[]): RecordDigest {
  const listed: ListedRecord[] = [];
  const counts: RecordDigest["counts"] = {};
  for (const [index, record] of records.entries()) {
    counts[record.status] = (counts[record.status] ?? 0) + 1;
    const hasRoom = listed.length < 2 * LIMITS.viewedRecords;
    if (!record.view && !(record.error && hasRoom)) continue;
    const { before: _before, after: _after, ...shown } = record;
    listed.push({ ...shown, number: index + 1 });
  }
  return { listed, counts, total: records.length };
}
