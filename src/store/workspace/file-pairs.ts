import type { SourceFile } from "../../engine/format/state-scenario";

/** How a file stands to the other side. `alone` is an added file on New, and a removed one on Old. */
export type FileChange = "unchanged" | "changed" | "alone";

/**
 * For each of `files`, the index of its namesake among `others`. The two sides often come from
 * folders of different names, so paths are compared from their ends, and the longest match wins.
 */
export function namesakesAmong(files: SourceFile[], others: SourceFile[]): (number | undefined)[] {
  const unpaired = new Set(others.keys());
  const namesakes: (number | undefined)[] = files.map(() => undefined);
  const paths = files.map(({ name }) => name.split("/"));
  const otherPaths = others.map(({ name }) => name.split("/"));
  const deepest = paths.reduce((most, { length }) => Math.max(most, length), 0);

  for (let depth = deepest; depth > 0; depth--) {
    const endOf = (path: string[] = []): string => path.slice(-depth).join("/");
    const byEnd = new Map([...unpaired].reverse().map((at) => [endOf(otherPaths[at]), at]));
    for (const [index, path] of paths.entries()) {
      const other = namesakes[index] === undefined ? byEnd.get(endOf(path)) : undefined;
      if (other !== undefined && unpaired.delete(other)) namesakes[index] = other;
    }
  }
  return namesakes;
}

/** Nothing where the sides share no file, as when only one of them has been dropped yet. */
export function changesOf(files: SourceFile[], others: SourceFile[]): FileChange[] {
  const namesakes = namesakesAmong(files, others);
  if (namesakes.every((index) => index === undefined)) return [];
  return namesakes.map((namesake, index) => {
    if (namesake === undefined) return "alone";
    return files[index]?.text === others[namesake]?.text ? "unchanged" : "changed";
  });
}
