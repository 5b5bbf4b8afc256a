import type { Scenario } from "../../engine/format/scenario";
import { differences, lineTypedIn } from "./difference";
import { draftAfterEdit } from "./draft";
import { nextSerial, type Direction, type Revision, type Sheet } from "./sheet";
import { rearrangedView } from "./sheet-view";

// What an edit, Undo and Redo make of a sheet.

/** Each revision of a text is a copy of it, so a long text has fewer. */
const MOST_REVISIONS = 1_000;
const MOST_CHARACTERS_KEPT = 200_000_000;

const TYPING_PAUSE_MS = 2_000;

/** The keys that choose which job, state or pair is shown. To change them is to look, not to edit. */
const LOOK = /^(?:job|state|pair)(?:\.|$)/;

/** For a scenario that a keystroke gave: where and when that was. */
const keystrokes = new WeakMap<Scenario, { line: string; at: number }>();

/** Keystrokes on one line are one step to undo, until the typing pauses. */
export function edited(sheet: Sheet, scenario: Scenario, now = Date.now()): Sheet {
  const changes = differences(sheet.scenario, scenario);
  if (changes.length === 0) return sheet;
  if (changes.every(({ path }) => LOOK.test(path))) return { ...sheet, scenario };

  const line = lineTypedIn(changes);
  const last = keystrokes.get(sheet.scenario);
  keystrokes.delete(sheet.scenario);
  if (line) keystrokes.set(scenario, { line, at: now });
  if (last && last.line === line && now - last.at < TYPING_PAUSE_MS) {
    return revised(sheet, { scenario }, { undo: sheet.revisions.undo, redo: [] });
  }
  const size = changes.reduce((sum, { after }) => sum + sizeOf(after), 1);
  return withStep(sheet, { scenario }, Math.ceil(MOST_CHARACTERS_KEPT / size));
}

function sizeOf(value: unknown): number {
  return typeof value === "string" ? value.length : 0;
}

/** A step of its own, even if it is as small as a keystroke. */
export function editedAtOnce(sheet: Sheet, scenario: Scenario): Sheet {
  keystrokes.delete(sheet.scenario);
  return withStep(sheet, { scenario });
}

export function rearranged(sheet: Sheet, scenario: Scenario): Sheet {
  const view = rearrangedView(sheet.view, scenario);
  return withStep(sheet, { scenario, view, serial: nextSerial() });
}

/** The view comes back only where texts move, since its indexes count them. */
export function stepped(sheet: Sheet, direction: Direction): Sheet {
  const target = sheet.revisions[direction].at(-1);
  if (!target) return sheet;
  keystrokes.delete(sheet.scenario);
  const opposite = direction === "undo" ? "redo" : "undo";
  const revisions = {
    ...sheet.revisions,
    [direction]: sheet.revisions[direction].slice(0, -1),
    [opposite]: [...sheet.revisions[opposite], revisionOf(sheet)],
  };
  const view = target.serial === sheet.serial ? sheet.view : target.view;
  return revised(sheet, { ...target, view }, revisions);
}

type Changes = Partial<Revision> & Pick<Revision, "scenario">;

function withStep(sheet: Sheet, changes: Changes, most = MOST_REVISIONS): Sheet {
  const undo = [...sheet.revisions.undo, revisionOf(sheet)].slice(-Math.min(most, MOST_REVISIONS));
  return revised(sheet, changes, { undo, redo: [] });
}

function revised(sheet: Sheet, changes: Changes, revisions: Sheet["revisions"]): Sheet {
  const draft = draftAfterEdit(changes.scenario, sheet.draft);
  return { ...sheet, ...changes, revisions, draft, link: undefined };
}

function revisionOf({ scenario, serial, view }: Sheet): Revision {
  return { scenario, serial, view };
}
