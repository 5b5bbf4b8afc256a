import type { Risk } from "../../engine/format/risk";
import type { Scenario } from "../../engine/format/scenario";
import { randomId, type DraftRef } from "./draft";
import { openingView, type View } from "./sheet-view";

/** What the reader expects of a scenario that asks. While it is `pending`, no result is shown. */
export type Prediction = Risk | "pending";

/** What Undo and Redo bring back. */
export interface Revision {
  scenario: Scenario;
  /** Changes whenever the texts are replaced or rearranged, as opposed to typed in. */
  serial: number;
  view: View;
}

/** A scenario that has been opened, and all that goes with it. It is the one owner of each. */
export interface Sheet extends Revision {
  /** Stays through every edit. */
  id: string;
  /** Absent until the first edit. */
  draft?: DraftRef;
  prediction?: Prediction;
  /** The last of each is the next to come back. */
  revisions: Record<Direction, Revision[]>;
  /**
   * From when it is opened from a link or shared until it is edited: the link's fragment, and the
   * address of the side panel at that time, since another panel puts its own address in the bar.
   */
  link?: { fragment: string; panel: string };
}

export type Direction = "undo" | "redo";

let lastSerial = 0;

export function nextSerial(): number {
  return ++lastSerial;
}

export function newSheet(scenario: Scenario, given: Partial<Sheet> = {}): Sheet {
  return {
    id: randomId(),
    scenario,
    serial: nextSerial(),
    view: openingView(scenario),
    prediction: scenario.predict ? "pending" : undefined,
    revisions: { undo: [], redo: [] },
    ...given,
  };
}
