import { useEffect, useMemo } from "react";
import type { Source } from "../../engine/format/source";
import { SIDES } from "../../display/field-index";
import { useWholeResult } from "../../store/results/results";
import { selectOperator, useSelection } from "../../store/results/selection";
import { isIn, isUnchangedSince } from "./annotations";
import { monaco, type CodeEditor } from "./monaco";
import { rangeFinder } from "./text-ranges";
import { LIT_LINE, useDecorations } from "./use-decorations";

/** Lights the selected operator's line, and selects the operator that the text cursor is put on. */
export function useOperatorLines(editor: CodeEditor | undefined, source: Source): void {
  const result = useWholeResult();
  const selected = useSelection(({ operator }) => operator);
  const placed = useMemo(() => {
    if (!result?.operators.shown) return [];
    if (!isUnchangedSince(source, result.scenario)) return undefined;
    const find = rangeFinder(source.text);
    return result.operators.shown.operators.flatMap((operator) => {
      const range = SIDES.map((side) => operator[side]?.range).find((each) => isIn(source, each));
      return range ? { key: operator.key, range: find(range) } : [];
    });
  }, [source, result]);

  const decorations = useMemo(
    () =>
      placed
        ?.filter(({ key }) => key === selected)
        .map(({ range }) => ({ range, options: LIT_LINE })),
    [placed, selected],
  );
  useDecorations(editor, decorations);

  useEffect(() => {
    const listener = editor?.onDidChangeCursorPosition(({ position, reason }) => {
      if (!placed || reason !== monaco.editor.CursorChangeReason.Explicit) return;
      const onLine = placed.filter(({ range }) => range.startLineNumber === position.lineNumber);
      const passed = onLine.findLast(({ range }) => range.startColumn <= position.column);
      selectOperator((passed ?? onLine[0])?.key);
    });
    return () => listener?.dispose();
  }, [editor, placed]);
}
