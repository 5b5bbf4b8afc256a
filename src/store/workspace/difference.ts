import { INPUT_NAMES, sourcesOf, textChange } from "../../engine";
import type { Scenario } from "../../engine/format/scenario";

/** One value in which two scenarios differ, and the keys that lead to it. */
export interface Difference {
  path: string;
  before: unknown;
  after: unknown;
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

/** Whether the scenarios differ in one text alone, and in no option or choice. */
export function isTextEdit(before: Scenario, after: Scenario): boolean {
  // An edit drops what was stated of the earlier text, such as its format.
  const [only, ...others] = differences(before, after).filter((each) => each.after !== undefined);
  const texts = INPUT_NAMES.flatMap((input) => sourcesOf(after, input));
  return others.length === 0 && texts.some(({ text }) => text === only?.after);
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
