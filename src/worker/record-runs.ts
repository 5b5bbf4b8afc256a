import { LIMITS, mustBeReadWhole, recordStarts, type Report } from "../engine";
import type { RecordResult } from "../engine/format/record-result";
import type { Scenario } from "../engine/format/scenario";

/** Characters of records that are evaluated in one go. More than this is a long run. */
export const PIECE_SIZE = 500_000;

export function isLongRun({ records = "" }: Scenario): boolean {
  return records.length > PIECE_SIZE;
}

/** Takes in the records of a run, piece by piece. */
export interface Collector {
  /** `offset` is where the piece starts in the whole text, which its ranges do not know. */
  add(records: RecordResult[], offset: number): void;
}

export interface RunHost {
  evaluate(scenario: Scenario): Promise<Report>;
  /** From 0 to 1. */
  onProgress(done: number): void;
}

/**
 * Evaluates many records in pieces, which bounds memory and shows progress. A single record can
 * change the answer for all, as a stored null can. If the pieces disagree, it starts over in one go.
 */
export async function runRecords<C extends Collector>(
  scenario: Scenario,
  newCollector: () => C,
  host: RunHost,
): Promise<{ report: Report; collector: C }> {
  const cuts = cutsOf(scenario);
  const collector = newCollector();
  const report = cuts.length > 1 && (await runInPieces(scenario, cuts, collector, host));
  if (report) return { report, collector };

  const whole = { report: await host.evaluate(scenario), collector: newCollector() };
  if (whole.report.verdict !== "invalid") whole.collector.add(whole.report.records, 0);
  return whole;
}

async function runInPieces(
  scenario: Scenario,
  cuts: number[],
  collector: Collector,
  host: RunHost,
): Promise<Report | undefined> {
  const text = scenario.records ?? "";
  let first: Report | undefined;
  for (const [index, offset] of cuts.entries()) {
    host.onProgress(offset / text.length);
    const report = await host.evaluate({
      ...scenario,
      records: text.slice(offset, cuts[index + 1]),
    });
    if (report.verdict === "invalid" || report.recordsGenerated) return undefined;
    first ??= report;
    if (gistOf(report) !== gistOf(first)) return undefined;
    collector.add(report.records, offset);
  }
  return first;
}

function gistOf(report: Report): string {
  const findings = report.verdict === "invalid" ? [] : report.findings;
  return JSON.stringify([
    report.verdict,
    findings.map(({ rule, path, risk }) => [rule, path, risk]),
  ]);
}

/** The scenario with the first piece of its records, for what only shows some. */
export function withFirstPiece(scenario: Scenario): Scenario {
  return { ...scenario, records: scenario.records?.slice(0, cutsOf(scenario)[1]) };
}

/** Where each piece starts. Only a plain sequence of independent records can be cut. */
function cutsOf({ kind, records = "" }: Scenario): number[] {
  const cuts = [0];
  if (kind === "statement" || records.length > LIMITS.recordsSize) return cuts;
  if (records.length <= PIECE_SIZE || /^\s*\[/.test(records) || mustBeReadWhole(records))
    return cuts;
  for (const start of recordStarts(records)) {
    if (start > (cuts.at(-1) ?? 0) + PIECE_SIZE) cuts.push(start);
  }
  return cuts;
}
