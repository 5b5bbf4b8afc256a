import type { Fix } from "./fix";
import type { Params } from "./messages/params";
import type { Risk } from "./risk";
import type { SourceRange } from "./source";

/** Where a finding points. */
export interface Place {
  /** The field's path on the new side, or on the old side if it is gone. `""` is the root. */
  path: string;
  old?: SourceRange;
  new?: SourceRange;
}

/** One rule of the catalogue, applied at one place. Made by `finding` in `rules/`. */
export interface Finding extends Place {
  rule: string;
  risk: Risk;
  params: Params;
  /** Set on a hazard that was there before the change: it deserves a look, but adds no risk. */
  warning?: true;
  /** What the real system throws, so that someone who has just met it recognises it. */
  exception?: string;
  /** In a job with several states, the `id` of the one that `path` belongs to. */
  state?: string;
  /** In a job, the `key` of the operator that it is about. */
  operator?: string;
  /** Ways to mend it, best first. Absent if the caller asked for no fixes. */
  fixes?: Fix[];
}

/** Fixes are for what puts data at risk, and for the one warning that an edit can remove for good. */
export function deservesFix({ risk, rule }: Finding): boolean {
  return risk !== "none" || rule === "job/no-uid";
}
