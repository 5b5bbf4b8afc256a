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
  let line = 1;
  let lineStart = 0;
  for (let at = text.indexOf("\n"); at !== -1 && at < offset; at = text.indexOf("\n", at + 1)) {
    line++;
    lineStart = at + 1;
  }
  return { line, column: offset - lineStart + 1 };
}
