import { sourcesOf } from "../engine";
import type { Scenario } from "../engine/format/scenario";
import type { InputName, SourceRange } from "../engine/format/source";
import { isPlain } from "./patch";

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
      let from = old.length;
      while (from > 0 && old.charCodeAt(from - 1) === text.charCodeAt(from - 1 + by)) from--;
      return { input, fileIndex, from, by };
    }
  }
  return undefined;
}

/** The data with each range in it moved. What holds no moved range keeps its identity. */
export function shifted(value: unknown, shift: Shift): unknown {
  if (Array.isArray(value)) {
    const items = value.map((item) => shifted(item, shift));
    return items.some((item, index) => item !== value[index]) ? items : value;
  }
  if (!isPlain(value)) return value;
  if (isRangeIn(shift, value)) {
    const { start, end } = value;
    const move = (offset: number): number => (offset < shift.from ? offset : offset + shift.by);
    return end < shift.from ? value : { ...value, start: move(start), end: move(end) };
  }
  let copy = value;
  for (const key in value) {
    const part = shifted(value[key], shift);
    if (part !== value[key]) copy = { ...copy, [key]: part };
  }
  return copy;
}

function isRangeIn(shift: Shift, value: Partial<SourceRange>): value is SourceRange {
  return value.input === shift.input && value.fileIndex === shift.fileIndex;
}
