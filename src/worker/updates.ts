// The worker and the page each hold the last evaluation, so that a key sends only what it changed.
import type { Scenario } from "../engine/format/scenario";
import type { Evaluation } from "./digest";
import { patchBetween, patched, type Patch } from "./patch";
import { shiftBetween, shifted, type Shift } from "./shift";

/** The page numbers its requests, and says which one's evaluation it holds. */
export interface Numbering {
  id: number;
  heldId?: number;
}

/** Without a `shift`, and with a `patch` that is a whole value, it needs nothing held. */
export interface Update {
  shift?: Shift;
  patch: Patch;
}

export function updated(held: Evaluation | undefined, { shift, patch }: Update): Evaluation {
  return patched(shift ? shifted(held, shift) : held, patch) as Evaluation;
}

/** The worker's end. The page may or may not take an update, so the one before it is kept too. */
export class UpdateMaker {
  private readonly sent = new Map<number | undefined, [Scenario, Evaluation]>();

  /** An evaluation without `records` leaves the held ones as they are. */
  next(scenario: Scenario, evaluation: Evaluation, { id, heldId }: Numbering): Update {
    for (const key of this.sent.keys()) if (key !== heldId) this.sent.delete(key);
    const [earlier, held] = this.sent.get(heldId) ?? [];
    const shift = earlier && shiftBetween(earlier, scenario);
    const moved = updated(held, { shift, patch: undefined });
    const { report, records = held && moved.records } = evaluation;
    const patch = patchBetween(moved, { report, records });
    // A copy, as the page's is, which the engine cannot reach to change.
    this.sent.set(id, [scenario, updated(moved, { patch: structuredClone(patch) })]);
    return { shift, patch };
  }
}
