import { useEffect, useMemo, useRef, useState } from "react";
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

/** The fields that are declared in a source. */
interface FieldFinder {
  count: number;
  on(lines: Lines): PlacedField[];
}

/** Up to this many are all marked, so that their marks are there even while the text has an error. */
const FEW_FIELDS = 500;

/** Of more, those near the view are. That moves in steps of this many lines, and not with each scroll event. */
const STEP = 100;

/** Marks each field's fate in the gutter, and lets the pointer and the text cursor choose a field. */
export function useFieldMarks(
  editor: CodeEditor | undefined,
  source: Source,
  result?: Result,
): void {
  // While typing runs ahead of the report, Monaco moves the marks that it has along with the text.
  const finder = useMemo(
    () =>
      result && isUnchangedSince(source, result.scenario) ? fieldFinder(source, result) : undefined,
    [source, result],
  );
  useGutterMarks(editor, finder);
  usePointing(editor, finder);
}

function fieldFinder(source: Source, result: Result): FieldFinder {
  const marks = fieldMarksIn(source, result);
  const [positionOf, find] = [positionFinder(source.text), rangeFinder(source.text)];
  const on = ([first, last]: Lines): PlacedField[] =>
    marks
      .filter(({ range }) => {
        const { line } = positionOf(range.start);
        return line >= first && line <= last;
      })
      .map(({ row, range }) => ({ row, range: find(range) }));
  return { count: marks.length, on };
}

function useGutterMarks(editor: CodeEditor | undefined, finder?: FieldFinder): void {
  const words = useWords();
  const lines = useLinesInView(editor);
  const decorations = useMemo(() => {
    const fields = finder?.on(finder.count > FEW_FIELDS ? lines : [1, Infinity]);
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
  }, [finder, lines, words]);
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

function usePointing(editor: CodeEditor | undefined, finder?: FieldFinder): void {
  // A move of the cursor just after a key waits until the report has caught up with the text.
  const hasMoved = useRef(false);
  useEffect(() => {
    if (!editor) return undefined;
    const followCursor = (): void => {
      if (!finder || !hasMoved.current) return;
      hasMoved.current = false;
      pointAt(undefined);
      select(fieldAt(finder, editor.getPosition()));
    };
    if (editor.hasTextFocus()) followCursor();
    else if (finder) hasMoved.current = false;
    const listeners = [
      editor.onMouseMove(({ target }) => finder && pointAt(fieldAt(finder, target.position))),
      editor.onDidChangeCursorPosition(({ reason }) => {
        hasMoved.current = reason === monaco.editor.CursorChangeReason.Explicit;
        followCursor();
      }),
    ];
    return () => listeners.forEach((listener) => listener.dispose());
  }, [editor, finder]);
}

/** The field on that line whose name is nearest. */
function fieldAt(finder: FieldFinder, position: monaco.IPosition | null): FieldRow | undefined {
  if (!position) return undefined;
  const distance = ({ range }: PlacedField): number =>
    Math.max(range.startColumn - position.column, position.column - range.endColumn);
  const onLine = finder.on([position.lineNumber, position.lineNumber]);
  return onLine.toSorted((a, b) => distance(a) - distance(b))[0]?.row;
}
