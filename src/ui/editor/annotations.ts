import { RISKS, sourcesOf } from "../../engine";
import type { FieldRow } from "../../engine/format/field-map";
import type { Finding } from "../../engine/format/finding";
import type { Scenario } from "../../engine/format/scenario";
import type { Source, SourceRange } from "../../engine/format/source";
import { SIDES } from "../../display/field-index";
import type { Problem, Result } from "../../store/results/results";
import { plainText, type Words } from "../words";

export interface FieldMark {
  row: FieldRow;
  range: SourceRange;
}

export interface Marker {
  range: SourceRange;
  severity: "error" | "warning";
  /** Plain text, which Monaco shows as it is. */
  text: string;
}

export function isIn(source: Source, range: SourceRange | undefined): range is SourceRange {
  return range?.input === source.input && range.fileIndex === source.fileIndex;
}

/** Whether offsets that were counted in `scenario` still fit the source. */
export function isUnchangedSince(source: Source, scenario: Scenario): boolean {
  return (sourcesOf(scenario, source.input)[source.fileIndex]?.text ?? "") === source.text;
}

/** The fields declared in a source. A type that is used twice gets the mark of its worse use. */
export function fieldMarksIn(source: Source, { fields }: Result): FieldMark[] {
  const weight = ({ risk, outcome }: FieldRow): number =>
    2 * RISKS.indexOf(risk) + (outcome === "kept" ? 0 : 1);
  const byOffset = new Map<number, FieldMark>();
  const mark = (row: FieldRow, range: SourceRange | undefined): void => {
    if (!isIn(source, range)) return;
    const rival = byOffset.get(range.start);
    if (!rival || weight(row) > weight(rival.row)) byOffset.set(range.start, { row, range });
  };
  for (const row of fields.rows) {
    mark(row, row.old?.range);
    mark(row, row.new?.range);
  }
  return [...byOffset.values()];
}

export function markersIn(source: Source, answer: Result | Problem, words: Words): Marker[] {
  if (source.text === "") return [];
  const { diagnostics } = "report" in answer ? answer.report : answer;
  const findings = "report" in answer ? markedFindings(answer) : [];
  const markers: Marker[] = [];
  const add = (range: SourceRange, severity: Marker["severity"], text: string): void => {
    markers.push({ range, severity, text: plainText(text) });
  };
  for (const diagnostic of diagnostics) {
    const { range, severity } = diagnostic;
    if (isIn(source, range)) add(range, severity, words.message(diagnostic));
  }
  for (const finding of findings) {
    const severity = severityOf(finding);
    const range = SIDES.map((side) => finding[side]).find((each) => isIn(source, each));
    if (severity && range) add(range, severity, words.finding(finding).message);
  }
  return markers;
}

/** A job's states all stand in the same files, but a version takes part in many pairs. */
function markedFindings({ report, findingsInView }: Result): Finding[] {
  return report.kind === "state" ? report.findings : findingsInView;
}

/** A harmless change gets its mark in the gutter, and no squiggle. */
function severityOf({ risk, warning }: Finding): Marker["severity"] | undefined {
  if (risk === "fails") return "error";
  return risk !== "none" || warning ? "warning" : undefined;
}
