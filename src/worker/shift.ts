import { sourcesOf, textChange } from "../engine";
import type { Scenario } from "../engine/format/scenario";
import type { InputName, SourceRange } from "../engine/format/source";

/** An edit moves all that follows it in its text, and that is most of what it does to a report. */
export interface Shift {
  input: InputName;
  fileIndex: number;
  /** Where the unchanged end of the earlier text starts. */
  from: number;
  by: number;
}

const TYPED_IN = ["new", "old", "versions", "catalog", "newCatalog"] as const;

/** That of the first text whose length has changed. */
export function shiftBetween(before: Scenario, after: Scenario): Shift | undefined {
  for (const input of TYPED_IN) {
    const earlier = sourcesOf(before, input);
    for (const { fileIndex, text } of sourcesOf(after, input)) {
      const old = earlier[fileIndex]?.text ?? text;
      const by = text.length - old.length;
      if (by === 0) continue;
      const { start, removed } = textChange(old, text);
      return { input, fileIndex, from: start + removed.length, by };
    }
  }
  return undefined;
}

/** The data with each range in it moved. What holds no moved range keeps its identity. */
export function shifted(value: unknown, shift: Shift): unknown {
  if (Array.isArray(value)) {
    if (value.length === 0) return value;
    const items = value.map((item) => shifted(item, shift));
    return items.some((item, index) => item !== value[index]) ? items : value;
  }
  if (!isPlain(value)) return value;
  if (isRangeIn(shift, value)) return moved(value, shift);
  let copy = value;
  for (const key in value) {
    const part = value[key];
    const now = typeof part === "object" ? shifted(part, shift) : part;
    if (now === part) continue;
    if (copy === value) copy = { ...value };
    copy[key] = now;
  }
  return copy;
}

export function moved(range: Plain & SourceRange, { from, by }: Shift): Plain {
  const { start, end } = range;
  return end < from ? range : { ...range, start: start < from ? start : start + by, end: end + by };
}

export function isRangeIn(shift: Shift | undefined, value: Plain): value is Plain & SourceRange {
  return shift !== undefined && value.input === shift.input && value.fileIndex === shift.fileIndex;
}

export type Plain = Record<string, unknown>;

export function isPlain(value: unknown): value is Plain {
  return typeof value === "object" && value?.constructor === Object;
}
