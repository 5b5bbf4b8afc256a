/** A span of a text, in UTF-16 offsets. */
export interface Span {
  start: number;
  end: number;
}

const LEADING_COMMENT = /^\s*\/\*[^]*?\*\//;
const STARTS_FILE = /^\s*(?:package|import)\s/;
const IMPORTS = /^import[ \t].*(?:\s*^import[ \t].*)*/m;

/** The licence comment and the imports of a source file, which nobody opens it to read. */
export function preambleOf(text: string): Span[] {
  const comment = LEADING_COMMENT.exec(text)?.[0];
  // A comment that a class follows is its Javadoc.
  const isLicence = comment !== undefined && STARTS_FILE.test(text.slice(comment.length));
  const imports = IMPORTS.exec(text);
  return [
    ...(isLicence ? [{ start: comment.indexOf("/*"), end: comment.length }] : []),
    ...(imports ? [{ start: imports.index, end: imports.index + imports[0].length }] : []),
  ];
}

/** Where two texts first differ, in each. A change in the preamble counts only if it is the only one. */
export function firstDifference(old: string, next: string): [number, number] | undefined {
  if (old === next) return undefined;
  const bodyStart = (text: string): number => preambleOf(text).at(-1)?.end ?? 0;
  const [oldBody, newBody] = [bodyStart(old), bodyStart(next)];
  const hasSameBody = old.slice(oldBody) === next.slice(newBody);
  const [oldStart, newStart] = hasSameBody ? [0, 0] : [oldBody, newBody];
  let same = 0;
  while (old[oldStart + same] === next[newStart + same]) same++;
  return [oldStart + same, newStart + same];
}
