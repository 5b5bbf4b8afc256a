import { useEffect, useMemo } from "react";
import type { FieldRow } from "../../engine/format/field-map";
import type { Source, SourceRange } from "../../engine/format/source";
import { SIDES } from "../../display/field-index";
import { useWholeResult, useResults, type Result } from "../../store/results/results";
import { pointAt, select, useLitRow } from "../../store/results/selection";
import { useReveal } from "../../store/workspace/view";
import { toneOfRow } from "../tone";
import { useWords } from "../words";
import { fieldMarksIn, isIn, isUnchangedSince, markersIn } from "./annotations";
import { monaco, type CodeEditor } from "./monaco";
import { rangeFinder } from "./text-ranges";
import { LIT_LINE, useDecorations } from "./use-decorations";
import { useOperatorLines } from "./use-operator-lines";

interface PlacedField {
  row: FieldRow;
  range: monaco.IRange;
}

/** Past this many fields only the changed ones are marked, which keeps typing smooth. */
const MOST_KEPT_MARKS = 500;

const SEVERITIES = { error: monaco.MarkerSeverity.Error, warning: monaco.MarkerSeverity.Warning };

/** Ties an editor to the report: gutter marks, squiggles, and its share of the one selection. */
export function useAnnotations(editor: CodeEditor | undefined, source: Source): void {
  const result = useWholeResult();
  // While typing runs ahead of the report, Monaco moves the marks that it has along with the text.
  const fields = useMemo(() => {
    if (!result || !isUnchangedSince(source, result.scenario)) return undefined;
    const find = rangeFinder(source.text);
    return fieldMarksIn(source, result).map(({ row, range }) => ({ row, range: find(range) }));
  }, [source, result]);

  useGutterMarks(editor, fields);
  useLitLine(editor, source, result);
  usePointing(editor, fields);
  useOperatorLines(editor, source);
  useMarkers(editor, source, result);
  useFollowing(editor, source);
}

function useGutterMarks(editor: CodeEditor | undefined, fields?: PlacedField[]): void {
  const words = useWords();
  const decorations = useMemo(() => {
    const changedLines = new Set(
      fields?.flatMap(({ row, range }) => (row.outcome === "kept" ? [] : range.startLineNumber)),
    );
    const marksKept = (fields?.length ?? 0) <= MOST_KEPT_MARKS;
    return fields
      ?.filter(
        ({ row, range }) =>
          row.outcome !== "kept" || (marksKept && !changedLines.has(range.startLineNumber)),
      )
      .map(({ row, range }) => ({
        range,
        options: {
          firstLineDecorationClassName: `field-mark field-mark-${row.outcome} tone tone-${toneOfRow(row)}`,
          linesDecorationsTooltip: words.fields.outcomes[row.outcome],
        },
      }));
  }, [fields, words]);
  useDecorations(editor, decorations);
}

function useLitLine(editor: CodeEditor | undefined, source: Source, result?: Result): void {
  const row = useLitRow(result?.fields);
  const decorations = useMemo(() => {
    if (!result || !row) return [];
    if (!isUnchangedSince(source, result.scenario)) return undefined;
    const range = SIDES.map((side) => row[side]?.range).find((each) => isIn(source, each));
    if (!range) return [];
    return [{ range: rangeFinder(source.text)(range), options: LIT_LINE }];
  }, [source, result, row]);
  useDecorations(editor, decorations);
}

function usePointing(editor: CodeEditor | undefined, fields?: PlacedField[]): void {
  useEffect(() => {
    if (!editor || !fields) return undefined;
    const listeners = [
      editor.onMouseMove(({ target }) => pointAt(fieldAt(fields, target.position))),
      editor.onDidChangeCursorPosition(({ position, reason }) => {
        if (reason !== monaco.editor.CursorChangeReason.Explicit) return;
        pointAt(undefined);
        select(fieldAt(fields, position));
      }),
    ];
    return () => listeners.forEach((listener) => listener.dispose());
  }, [editor, fields]);
}

/** The field on that line whose name is nearest. */
function fieldAt(fields: PlacedField[], position: monaco.IPosition | null): FieldRow | undefined {
  if (!position) return undefined;
  const distance = ({ range }: PlacedField): number =>
    Math.max(range.startColumn - position.column, position.column - range.endColumn);
  const onLine = fields.filter(({ range }) => range.startLineNumber === position.lineNumber);
  return onLine.toSorted((a, b) => distance(a) - distance(b))[0]?.row;
}

function useMarkers(editor: CodeEditor | undefined, source: Source, result?: Result): void {
  const words = useWords();
  const answer = useResults(({ problem }) => problem) ?? result;
  useEffect(() => {
    const model = editor?.getModel();
    if (!model || !answer || !isUnchangedSince(source, answer.scenario)) return;
    const find = rangeFinder(source.text);
    const markers = markersIn(source, answer, words).map(({ range, severity, text }) => ({
      ...find(range),
      severity: SEVERITIES[severity],
      message: text,
    }));
    monaco.editor.setModelMarkers(model, "engine", markers);
  }, [editor, source, answer, words]);
}

/** The ranges that have been scrolled to, so that typing does not scroll back to them. */
const followed = new WeakSet<SourceRange>();

function useFollowing(editor: CodeEditor | undefined, source: Source): void {
  const reveal = useReveal((request) => request.reveal);
  useEffect(() => {
    const target = reveal?.ranges.find((range) => isIn(source, range));
    if (!editor || !reveal || !target || followed.has(target)) return;
    followed.add(target);
    const range = rangeFinder(source.text)(target);
    editor.revealRangeInCenterIfOutsideViewport(range);
    if (!reveal.focus) return;
    editor.setPosition(monaco.Range.getStartPosition(range));
    editor.focus();
    editor.getContainerDomNode().scrollIntoView({ block: "nearest" });
  }, [editor, source, reveal]);
}
