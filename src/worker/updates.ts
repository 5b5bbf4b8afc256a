// The worker and the page each hold the last evaluation, so that a key sends only what it changed.
import type { Scenario } from "../engine/format/scenario";
import type { Evaluation } from "./digest";
import { patchBetween, patched, type Patch } from "./patch";
import { shiftBetween, type Shift } from "./shift";

/** The page numbers its requests, and says which one's evaluation it holds. */
export interface Numbering {
  id: number;
  heldId?: number;
}

/** Where the worker lacks what the page holds, each patch is a whole value. */
export interface Update {
  shift?: Shift;
  report: Patch;
  records: Patch;
  map: Patch;
}

export function updated(held: Evaluation | undefined, update: Update): Evaluation {
  const report = patched(held?.report, update.report, update.shift);
  const records = patched(held?.records, update.records);
  return { report, records, map: patched(held?.map, update.map) } as Evaluation;
}

/** The worker's end. The page may or may not take an update, so the one before it is kept too. */
export class UpdateMaker {
  private readonly sent = new Map<number | undefined, [Scenario, Evaluation]>();

  /** An evaluation without `records` leaves the held ones as they are. */
  next(
    scenario: Scenario,
    { report, records, map }: Evaluation,
    { id, heldId }: Numbering,
  ): Update {
    for (const key of this.sent.keys()) if (key !== heldId) this.sent.delete(key);
    const [earlier, held] = this.sent.get(heldId) ?? [];
    this.sent.set(id, [scenario, { report, records: records ?? held?.records, map }]);
    const shift = earlier && shiftBetween(earlier, scenario);
    return {
      shift,
      report: patchBetween(held?.report, report, shift),
      records: records && patchBetween(held?.records, records),
      map: patchBetween(held?.map, map),
    };
  }
}
