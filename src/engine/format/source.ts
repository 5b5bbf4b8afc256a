import { memoizedByText } from "../util/memo";

export const INPUT_NAMES = [
  "old",
  "new",
  "records",
  "versions",
  "references",
  "catalog",
  "newCatalog",
  "offsets",
] as const;

/** The key of the scenario that holds a text. */
export type InputName = (typeof INPUT_NAMES)[number];

/** One text of a scenario. `fileIndex` counts the files of a side, or the versions of a subject. */
export interface Source {
  input: InputName;
  fileIndex: number;
  name: string;
  text: string;
  /** For a text that is translated from the user's: the span there that a span here stands for. */
  origin?: (start: number, end: number) => { start: number; end: number };
}

/** A span of one text, in UTF-16 offsets, as Monaco counts them. */
export interface SourceRange {
  input: InputName;
  fileIndex: number;
  start: number;
  end: number;
}

export function rangeIn(
  source: Pick<Source, "input" | "fileIndex" | "origin">,
  start: number,
  end: number,
): SourceRange {
  const range = { input: source.input, fileIndex: source.fileIndex, start, end };
  return source.origin ? { ...range, ...source.origin(start, end) } : range;
}

/** Both are counted from 1. */
export interface Position {
  line: number;
  column: number;
}

export function positionAt(text: string, offset: number): Position {
  return positionFinder(text)(offset);
}

/** Thousands of findings may point into the same few texts, whose lines are then counted once. */
export const positionFinder = memoizedByText((text) => {
  const starts = [0];
  const lineEnd = /\r\n?|\n/g;
  while (lineEnd.test(text)) starts.push(lineEnd.lastIndex);
  return (offset: number): Position => {
    let [low, high] = [0, starts.length - 1];
    while (low < high) {
      const middle = Math.ceil((low + high) / 2);
      if ((starts[middle] ?? 0) <= offset) low = middle;
      else high = middle - 1;
    }
    return { line: low + 1, column: offset - (starts[low] ?? 0) + 1 };
  };
});

export function sameSources(these: Source[], those: Source[]): boolean {
  const keys = ["input", "fileIndex", "name", "text"] as const;
  return (
    these.length === those.length &&
    these.every((source, index) => keys.every((key) => source[key] === those[index]?.[key]))
  );
}
