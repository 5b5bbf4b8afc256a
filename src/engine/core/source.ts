/** The key of the scenario that holds a text. */
export type InputName =
  | "old"
  | "new"
  | "records"
  | "versions"
  | "references"
  | "catalog"
  | "newCatalog"
  | "offsets";

/** One text of a scenario. `fileIndex` counts the files of a side, or the versions of a subject. */
export interface Source {
  input: InputName;
  fileIndex: number;
  name: string;
  text: string;
}

/** A span of one text, in UTF-16 offsets, as Monaco counts them. */
export interface SourceRange {
  input: InputName;
  fileIndex: number;
  start: number;
  end: number;
}

export function rangeIn(
  source: Pick<Source, "input" | "fileIndex">,
  start: number,
  end: number,
): SourceRange {
  return { input: source.input, fileIndex: source.fileIndex, start, end };
}

/** Line and column of an offset, both counted from 1. */
export function positionAt(text: string, offset: number): { line: number; column: number } {
  const starts = lineStartsOf(text);
  let [low, high] = [0, starts.length - 1];
  while (low < high) {
    const middle = Math.ceil((low + high) / 2);
    if ((starts[middle] ?? 0) <= offset) low = middle;
    else high = middle - 1;
  }
  return { line: low + 1, column: offset - (starts[low] ?? 0) + 1 };
}

/** Thousands of findings may point into the same few texts, which are then counted once. */
const LINE_STARTS = new Map<string, number[]>();
const MOST_TEXTS_KEPT = 8;

function lineStartsOf(text: string): number[] {
  const known = LINE_STARTS.get(text);
  if (known) return known;
  if (LINE_STARTS.size === MOST_TEXTS_KEPT) LINE_STARTS.clear();
  const starts = [0];
  for (let at = text.indexOf("\n"); at !== -1; at = text.indexOf("\n", at + 1)) starts.push(at + 1);
  LINE_STARTS.set(text, starts);
  return starts;
}

export function sameSources(these: Source[], those: Source[]): boolean {
  const keys = ["input", "fileIndex", "name", "text"] as const;
  return (
    these.length === those.length &&
    these.every((source, index) => keys.every((key) => source[key] === those[index]?.[key]))
  );
}
