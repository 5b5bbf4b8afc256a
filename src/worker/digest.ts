import type { PackedMap } from "../display/excerpt";
import { LIMITS, type Report } from "../engine";
import type { RecordResult, RecordStatus, RecordView } from "../engine/format/record-result";
import type { RegistryRecord } from "../engine/format/registry-report";
import type { Scenario } from "../engine/format/scenario";
import { runRecords, type Collector, type RunHost } from "./record-runs";

/** A record that the page lists. `before` and `after` are left out: its `view` holds the same. */
export interface ListedRecord extends Omit<
  RegistryRecord,
  "before" | "after" | "view" | keyof RecordBytes
> {
  view?: Pick<RecordView, "before" | "after">;
  /** `RecordBytes` as JSON. Few are ever looked at, and text leaves the worker much faster. */
  bytes?: string;
  /** Its place among all the records, from 1. */
  number: number;
}

export type RecordBytes = Pick<RecordResult, "bytesBefore" | "bytesAfter"> &
  Pick<RecordView, "spansBefore" | "spansAfter">;

export interface RecordDigest {
  listed: ListedRecord[];
  /** How many of all the records have each status. */
  counts: Partial<Record<RecordStatus, number>>;
  total: number;
}

/** A report cut down to what the page shows: its records are in `records` alone. */
export interface Evaluation {
  report: Report;
  records?: RecordDigest;
  /** Set on an excerpt, if the field map is in view. */
  map?: PackedMap;
}

/** How much of an evaluation is wanted. Each has all of those before it, and takes longer. */
export const DETAILS = ["rows", "records", "bytes"] as const;

export type Detail = (typeof DETAILS)[number];

/** Copying half a million records out of the worker would freeze the page. */
export async function digest(
  scenario: Scenario,
  host: RunHost,
  detail: Detail,
): Promise<Evaluation> {
  const { report, collector } = await runRecords(scenario, () => new Digester(detail), host);
  return { report: forPage(report), records: detail === "rows" ? undefined : collector.records };
}

/** Leaves out what the page does not show, and would take long to unpack. */
function forPage(report: Report): Report {
  if (report.verdict === "invalid") return report;
  const cut = {
    ...report,
    diagnostics: report.diagnostics.slice(0, LIMITS.viewedRecords),
    records: [],
  };
  if (cut.kind !== "state") return cut;
  return { ...cut, old: { ...cut.old, serializers: {} }, new: { ...cut.new, serializers: {} } };
}

/** Lists the first records with their views, and as many again of the later ones with an error. */
export class Digester implements Collector {
  readonly records: RecordDigest = { listed: [], counts: {}, total: 0 };

  constructor(private readonly detail: Detail) {}

  add(results: RecordResult[], offset: number): void {
    const { listed, counts } = this.records;
    for (const result of results) {
      const number = ++this.records.total;
      counts[result.status] = (counts[result.status] ?? 0) + 1;
      const isViewed = result.view && number <= LIMITS.viewedRecords;
      if (!isViewed && !(result.error && listed.length < 2 * LIMITS.viewedRecords)) continue;
      const { before: _before, after: _after, range, view, ...rest } = result;
      const { bytesBefore: _bytesBefore, bytesAfter: _bytesAfter, ...shown } = rest;
      const place = range && { ...range, start: range.start + offset, end: range.end + offset };
      const bytes = this.detail === "bytes" ? bytesOf(result) : undefined;
      const sides = view && { before: view.before, after: view.after };
      listed.push({ ...shown, range: place, number, view: sides, bytes });
    }
  }
}

function bytesOf({ bytesBefore, bytesAfter, view }: RecordResult): ListedRecord["bytes"] {
  if (!view?.spansBefore) return undefined;
  const { spansBefore, spansAfter } = view;
  return JSON.stringify({ bytesBefore, bytesAfter, spansBefore, spansAfter } satisfies RecordBytes);
}
