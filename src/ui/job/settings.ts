import type { OperatorSummary } from "../../engine/format/job-report";

/** What besides its uid decides whether an operator gets its state back. */
export const SETTINGS = ["id", "maxParallelism", "parallelism"] as const;

export type Setting = (typeof SETTINGS)[number];

/** A setting's old and new value, or one value where they agree or only one is known. */
export function valuesOf(operator: OperatorSummary, setting: Setting): string[] {
  const known = [operator.old, operator.new].flatMap((side) => side?.[setting] ?? []);
  return [...new Set(known.map(String))];
}
