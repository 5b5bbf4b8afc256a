import { useEffect, useMemo, useState } from "react";
import type { Lines } from "../../display/map-layout";
import { positionFinder } from "../../engine";
import type { FieldRow } from "../../engine/format/field-map";
import type { Source } from "../../engine/format/source";
import type { Result } from "../../store/results/results";
import { pointAt, select } from "../../store/results/selection";
import { toneOfRow } from "../tone";
import { useWords } from "../words";
import { fieldMarksIn, isUnchangedSince } from "./annotations";
import { monaco, type CodeEditor } from "./monaco";
import { rangeFinder } from "./text-ranges";
import { useDecorations } from "./use-decorations";

interface PlacedField {
  row: FieldRow;
  range: monaco.IRange;
}

/** The fields that are declared on some lines. */
type FieldFinder = (lines: Lines) => PlacedField[];

/** Marks are placed in steps of this many lines, so most scroll events change none. */
const STEP = 100;

/** Marks each field's fate in the gutter, and lets the pointer and the text cursor choose a field. */
export function useFieldMarks(
  editor: CodeEditor | undefined,
  source: Source,
  result?: Result,
): void {
  // While typing runs ahead of the report, Monaco moves the marks that it has along with the text.
  const fieldsOn = useMemo(
    () =>
      result && isUnchangedSince(source, result.scenario) ? fieldFinder(source, result) : undefined,
    [source, result],
  );
  useGutterMarks(editor, fieldsOn);
  usePointing(editor, fieldsOn);
}

function fieldFinder(source: Source, result: Result): FieldFinder {
  const marks = fieldMarksIn(source, result);
  const [positionOf, find] = [positionFinder(source.text), rangeFinder(source.text)];
  return ([first, last]) =>
    marks
      .filter(({ range }) => {
        const { line } = positionOf(range.start);
        return line >= first && line <= last;
      })
      .map(({ row, range }) => ({ row, range: find(range) }));
}

function useGutterMarks(editor: CodeEditor | undefined, fieldsOn?: FieldFinder): void {
  const words = useWords();
  const lines = useLinesInView(editor);
  const decorations = useMemo(() => {
    const fields = fieldsOn?.(lines);
    const changedLines = new Set(
      fields?.flatMap(({ row, range }) => (row.outcome === "kept" ? [] : range.startLineNumber)),
    );
    return fields
      ?.filter(
        ({ row, range }) => row.outcome !== "kept" || !changedLines.has(range.startLineNumber),
      )
      .map(({ row, range }) => ({
        range,
        options: {
          firstLineDecorationClassName: `field-mark field-mark-${row.outcome} tone tone-${toneOfRow(row)}`,
          linesDecorationsTooltip: words.fields.outcomes[row.outcome],
        },
      }));
  }, [fieldsOn, lines, words]);
  useDecorations(editor, decorations);
}

/** With some to spare at each end. Thousands of marks would take Monaco longer than a frame. */
function useLinesInView(editor: CodeEditor | undefined): Lines {
  const [first, setFirst] = useState(0);
  const [last, setLast] = useState(2 * STEP);
  useEffect(() => {
    if (!editor) return undefined;
    const update = (): void => {
      const ranges = editor.getVisibleRanges();
      setFirst((Math.floor((ranges[0]?.startLineNumber ?? 0) / STEP) - 1) * STEP);
      setLast((Math.floor((ranges.at(-1)?.endLineNumber ?? 0) / STEP) + 2) * STEP);
    };
    update();
    const listeners = [
      editor.onDidScrollChange(update),
      editor.onDidLayoutChange(update),
      editor.onDidChangeModel(update),
      editor.onDidChangeHiddenAreas(update),
    ];
    return () => listeners.forEach((listener) => listener.dispose());
  }, [editor]);
  return useMemo(() => [first, last], [first, last]);
}

function usePointing(editor: CodeEditor | undefined, fieldsOn?: FieldFinder): void {
  useEffect(() => {
    if (!editor || !fieldsOn) return undefined;
    const listeners = [
      editor.onMouseMove(({ target }) => pointAt(fieldAt(fieldsOn, target.position))),
      editor.onDidChangeCursorPosition(({ position, reason }) => {
        if (reason !== monaco.editor.CursorChangeReason.Explicit) return;
        pointAt(undefined);
        select(fieldAt(fieldsOn, position));
      }),
    ];
    return () => listeners.forEach((listener) => listener.dispose());
  }, [editor, fieldsOn]);
}

/** The field on that line whose name is nearest. */
function fieldAt(fieldsOn: FieldFinder, position: monaco.IPosition | null): FieldRow | undefined {
  if (!position) return undefined;
  const distance = ({ range }: PlacedField): number =>
    Math.max(range.startColumn - position.column, position.column - range.endColumn);
  const onLine = fieldsOn([position.lineNumber, position.lineNumber]);
  return onLine.toSorted((a, b) => distance(a) - distance(b))[0]?.row;
}
