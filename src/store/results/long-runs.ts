import { create } from "zustand";
import type { Scenario } from "../../engine/format/scenario";

/** Up to this many on a side, files are read and checked in a moment, and all fit in a link. */
const FEW_FILES = 12;

export type RunName = "read" | "files" | "evaluate" | "rewrite";

export interface LongRun {
  /** From 0 to 1. Absent where the work cannot be taken in pieces. */
  done?: number;
  cancel?: () => void;
}

/** The long runs that are under way. */
export const useLongRuns = create<Partial<Record<RunName, LongRun>>>(() => ({}));

export function hasManyFiles(scenario: Scenario): boolean {
  if (scenario.kind !== "state") return false;
  return Math.max(scenario.old.files.length, scenario.new.files.length) > FEW_FILES;
}

/** In whole percents, so that a thousand files do not draw the bar a thousand times. */
export function showReading(read: number, total: number): void {
  const done =
    total > FEW_FILES && read < total ? Math.floor((100 * read) / total) / 100 : undefined;
  if (done === useLongRuns.getState().read?.done) return;
  useLongRuns.setState({ read: done === undefined ? undefined : { done } });
}
