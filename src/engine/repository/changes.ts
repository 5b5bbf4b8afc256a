import { tokensOf } from "../java/nodes";
import { memoized } from "../util/memo";
import type { CodeFile } from "./codebase";
import { SIDES, type Sides } from "./units";

/** Equal for two files that differ only in layout and comments. */
const printOf = memoized(({ source, language }: CodeFile): string => {
  const text = language === "sql" ? source.text.replace(/^\s*--.*/gm, "") : source.text;
  return tokensOf(text).join(" ");
});

/** The files, of either side, whose code the other side does not have. */
export function changedFiles(files: Sides<Iterable<CodeFile>>): Set<CodeFile> {
  const edited = withoutEquals(
    { old: [...files.old], new: [...files.new] },
    (it) => it.source.text,
  );
  const changed = withoutEquals(edited, printOf);
  return new Set(SIDES.flatMap((side) => changed[side]));
}

function withoutEquals(
  files: Sides<CodeFile[]>,
  keyOf: (file: CodeFile) => string,
): Sides<CodeFile[]> {
  const [olds, news] = [new Set(files.old.map(keyOf)), new Set(files.new.map(keyOf))];
  return {
    old: files.old.filter((file) => !news.has(keyOf(file))),
    new: files.new.filter((file) => !olds.has(keyOf(file))),
  };
}
