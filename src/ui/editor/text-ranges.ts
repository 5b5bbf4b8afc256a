import type { IPosition, IRange } from "monaco-editor/editor";
import type { Source, SourceRange } from "../../engine/core/source";

/**
 * Turns a text's offsets into lines and columns. Monaco's own model cannot: it evens out mixed line
 * ends and drops a byte order mark, which moves its offsets away from those of the scenario.
 */
export function rangeFinder(text: string): (range: SourceRange) => IRange {
  const lineStarts = [text.startsWith("\ufeff") ? 1 : 0];
  for (const end of text.matchAll(/\r\n?|\n/g)) lineStarts.push(end.index + end[0].length);

  function positionOf(offset: number): IPosition {
    let low = 0;
    let high = lineStarts.length - 1;
    while (low < high) {
      const middle = Math.ceil((low + high) / 2);
      if ((lineStarts[middle] ?? 0) <= offset) low = middle;
      else high = middle - 1;
    }
    return { lineNumber: low + 1, column: Math.max(0, offset - (lineStarts[low] ?? 0)) + 1 };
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

const finders = new WeakMap<Source, (range: SourceRange) => IRange>();

/** The same for a source, whose lines are then counted once however many kinds of mark it has. */
export function rangeFinderOf(source: Source): (range: SourceRange) => IRange {
  const finder = finders.get(source) ?? rangeFinder(source.text);
  finders.set(source, finder);
  return finder;
}
