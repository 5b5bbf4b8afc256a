import type { ByteSpan, SpanRole } from "../../engine/util/bytes";

/** Past these, a record is cut short: nobody reads that many bytes, and drawing them is slow. */
export const MOST_GROUPS = 400;
const LONGEST_RUN = 48;

export interface ByteRun {
  role: SpanRole;
  /** Pairs of hexadecimal digits, with spaces between. */
  text: string;
}

/** Neighbouring spans of one field, such as its null flag, its length and its value. */
export interface ByteGroup {
  path: string;
  runs: ByteRun[];
}

export function byteGroups(hex: string, spans: ByteSpan[]): ByteGroup[] {
  const groups: ByteGroup[] = [];
  for (const { start, end, path, role } of spans) {
    const shown = hex.slice(2 * start, 2 * Math.min(end, start + LONGEST_RUN));
    const run = { role, text: spaced(shown) + (end - start > LONGEST_RUN ? " …" : "") };
    const last = groups.at(-1);
    // A field's value ends its group, so that each item of a list has one.
    if (last?.path === path && last.runs.at(-1)?.role !== "value") last.runs.push(run);
    else groups.push({ path, runs: [run] });
  }
  return groups;
}

function spaced(hex: string): string {
  return hex.replace(/(..)(?=.)/g, "$1 ");
}
