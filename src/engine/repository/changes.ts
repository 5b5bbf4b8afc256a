import type { Sides } from "../flink/open";
import { tokensOf } from "../java/nodes";
import { memoized, memoizedByText } from "../util/memo";
import type { CodeFile } from "./codebase";
import { onSides } from "./units";

/** While someone types, the same few files differ on each key. */
const tokensIn = memoizedByText(tokensOf);

/** Equal for two files that differ only in layout and comments. */
const printOf = memoized(({ source, language }: CodeFile): string => {
  const text = language === "sql" ? source.text.replace(/^\s*--.*/gm, "") : source.text;
  return tokensIn(text).join(" ");
});

/** The files, of either side, whose code the other side does not have. */
export function changedFiles(files: Sides<Iterable<CodeFile>>): Set<CodeFile> {
  const edited = withoutEquals([...files.old, ...files.new], (file) => file.source.text);
  return new Set(withoutEquals(edited, printOf));
}

/**
 * Those of the changed files whose change can reach a state through other code. Outside job code, a
 * method that returns nothing gives no type, name or key, unless it writes or reads the class's bytes.
 */
export function reshapedFiles(changed: CodeFile[]): Set<CodeFile> {
  const shapeOf = (file: CodeFile): string =>
    file.language === "java" && !file.isJobCode ? withoutVoidBodies(file) : printOf(file);
  return new Set(withoutEquals(changed, shapeOf));
}

const HANDLES_BYTES = /^(read|write|(de)?serialize|snapshot|restore|copy)/;

function withoutVoidBodies({ source }: CodeFile): string {
  let depth = 0;
  let isBodyAhead = false;
  const kept = tokensIn(source.text).filter((token, at, tokens) => {
    if (depth === 0 && token === "void") isBodyAhead = !HANDLES_BYTES.test(tokens[at + 1] ?? "");
    if (token === "{" && (depth > 0 || isBodyAhead)) depth++;
    if (token === "{" || token === ";") isBodyAhead = false;
    if (token === "}" && depth > 0) depth--;
    return depth === 0;
  });
  return kept.join(" ");
}

/** The old files and then the new ones, without those that have an equal on the other side. */
function withoutEquals(files: CodeFile[], keyOf: (file: CodeFile) => string): CodeFile[] {
  const own = onSides((side) => files.filter(({ source }) => source.input === side));
  const keys = onSides((side) => new Set(own[side].map(keyOf)));
  return [
    ...own.old.filter((file) => !keys.new.has(keyOf(file))),
    ...own.new.filter((file) => !keys.old.has(keyOf(file))),
  ];
}
