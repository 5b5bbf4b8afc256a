import type { Sides } from "../flink/open";
import { tokensOf } from "../java/nodes";
import { memoized } from "../util/memo";
import type { CodeFile } from "./codebase";
import { onSides, SIDES } from "./units";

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

/**
 * Those of the changed files whose change can reach a state through other code. Outside job code, a
 * method that returns nothing gives no type, name or key, unless it writes or reads the class's bytes.
 */
export function reshapedFiles(changed: CodeFile[]): Set<CodeFile> {
  const sides = onSides((side) => changed.filter(({ source }) => source.input === side));
  const reshaped = withoutEquals(sides, (file) =>
    file.language === "java" && !file.isJobCode ? withoutVoidBodies(file) : printOf(file),
  );
  return new Set(SIDES.flatMap((side) => reshaped[side]));
}

const HANDLES_BYTES = /^(read|write|(de)?serialize|snapshot|restore|copy)/;

function withoutVoidBodies({ source }: CodeFile): string {
  let depth = 0;
  let isBodyAhead = false;
  const kept = tokensOf(source.text).filter((token, at, tokens) => {
    if (depth === 0 && token === "void") isBodyAhead = !HANDLES_BYTES.test(tokens[at + 1] ?? "");
    if (token === "{" && (depth > 0 || isBodyAhead)) depth++;
    if (token === "{" || token === ";") isBodyAhead = false;
    if (token === "}" && depth > 0) depth--;
    return depth === 0;
  });
  return kept.join(" ");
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
