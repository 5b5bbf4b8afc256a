import type { IPosition, IRange } from "monaco-editor/editor";
import { positionFinder } from "../../engine";
import type { SourceRange } from "../../engine/format/source";

/**
 * Turns a text's offsets into lines and columns. Monaco's own model cannot: it evens out mixed line
 * ends and drops a byte order mark, which moves its offsets away from those of the scenario.
 */
export function rangeFinder(text: string): (range: SourceRange) => IRange {
  const find = positionFinder(text);
  const hidden = text.startsWith("\ufeff") ? 1 : 0;

  function positionOf(offset: number): IPosition {
    const { line, column } = find(offset);
    return { lineNumber: line, column: line === 1 ? Math.max(1, column - hidden) : column };
  }

  return (range) => {
    const start = positionOf(range.start);
    const end = positionOf(range.end);
    return {
      startLineNumber: start.lineNumber,
      startColumn: start.column,
      endLineNumber: end.lineNumber,
      endColumn: end.column,
    };
  };
}
