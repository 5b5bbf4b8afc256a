/** One value in which two scenarios differ, and the keys that lead to it. */
export interface Difference {
  path: string;
  before: unknown;
  after: unknown;
}

/** The part of a text that another took the place of. */
export interface TextChange {
  start: number;
  removed: string;
  inserted: string;
}

/** An editor may add a closing bracket to a keystroke, and any amount of indentation. */
const LONGEST_KEYSTROKE = 2;

export function differences(before: unknown, after: unknown, path = ""): Difference[] {
  if (before === after) return [];
  if (!isObject(before) || !isObject(after)) return [{ path, before, after }];
  return Object.keys({ ...before, ...after }).flatMap((key) =>
    differences(before[key], after[key], path ? `${path}.${key}` : key),
  );
}

function isObject(value: unknown): value is Record<string, unknown> {
  return typeof value === "object" && value !== null;
}

export function textChange(before: string, after: string): TextChange {
  const shorter = Math.min(before.length, after.length);
  let start = 0;
  while (start < shorter && before.charCodeAt(start) === after.charCodeAt(start)) start++;
  // Most edits only insert or only delete, and then one comparison shows that all the rest is kept.
  let kept = shorter - start;
  if (!after.endsWith(before.slice(before.length - kept))) {
    kept = 0;
    while (before.at(-1 - kept) === after.at(-1 - kept)) kept++;
  }
  return {
    start,
    removed: before.slice(start, before.length - kept),
    inserted: after.slice(start, after.length - kept),
  };
}

/** Names the text and the line that were typed in, if the differences are one keystroke's. */
export function lineTypedIn([only, ...others]: Difference[]): string | undefined {
  if (!only || others.length > 0) return undefined;
  const { path, before = "", after = "" } = only;
  if (typeof before !== "string" || typeof after !== "string") return undefined;
  const { start, removed, inserted } = textChange(before, after);
  const isKeystroke = [removed, inserted].every((text) => text.trim().length <= LONGEST_KEYSTROKE);
  return isKeystroke ? `${path}:${after.slice(0, start).lastIndexOf("\n")}` : undefined;
}
