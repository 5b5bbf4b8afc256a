import * as v from "valibot";
import { readScenario } from "../../engine";
import { readStored, writeStored } from "../browser/storage";
import { listDrafts, storedPrediction } from "../persistence/drafts";
import { KINDS, openedSheets, sheetOfDraft, show } from "../workspace/playground";
import { newSheet, type Sheet } from "../workspace/sheet";
import { readView } from "../workspace/sheet-view";
import { currentPlace, place, sheetIdsOf, showPlace } from "./place";

// A tab hands its sheets to its next load as it closes, and takes them back as it opens. In between
// nothing is stored, so a duplicated tab cannot inherit the right to write to this tab's drafts.
const KEY = "session";

/** Browsers keep about 50 entries of history, and each can bring one sheet. */
const MOST_SHEETS = 60;

const storedSheet = v.object({
  id: v.optional(v.string()),
  scenario: v.unknown(),
  view: v.optional(v.unknown()),
  draft: v.optional(
    v.object({ id: v.string(), own: v.boolean(), isDeleted: v.optional(v.boolean()) }),
  ),
  prediction: storedPrediction,
  link: v.optional(v.object({ fragment: v.string(), panel: v.string() })),
});

const storedSession = v.union([
  v.object({ place, sheets: v.array(storedSheet) }),
  // Release 0.1 hands over the sheet of each workspace, with the one in view last.
  v.array(storedSheet),
]);

/** Shows what this tab showed before a reload, or else the newest draft of each workspace. */
export function resumeSession(): void {
  if (!resumeStored()) for (const sheet of newestDrafts()) show(sheet);
  const forget = (): void => void writeStored("sessionStorage", KEY, undefined);
  forget();
  window.addEventListener("pageshow", forget);
  window.addEventListener("pagehide", handOver);
}

/** Where the sheets of earlier places do not fit, those of this place still may. */
function handOver(): void {
  const here = currentPlace();
  const needed = sheetIdsOf(here);
  const recent = [...openedSheets.keys()].slice(-MOST_SHEETS);
  const write = (ids: string[]): boolean => {
    const sheets = [...openedSheets.values()]
      .filter(({ id }) => ids.includes(id))
      .map((sheet) => ({ ...sheet, revisions: undefined }));
    return writeStored("sessionStorage", KEY, { place: here, sheets });
  };
  if (!write([...recent, ...needed])) write(needed);
}

function resumeStored(): boolean {
  try {
    const session = v.parse(storedSession, readStored("sessionStorage", KEY));
    if (Array.isArray(session)) {
      for (const sheet of session.map(readSheet)) show(sheet);
      return true;
    }
    for (const sheet of session.sheets.map(readSheet)) openedSheets.set(sheet.id, sheet);
    return showPlace(session.place);
  } catch {
    return false;
  }
}

function readSheet(stored: v.InferOutput<typeof storedSheet>): Sheet {
  const { id, draft, prediction, link } = stored;
  const scenario = readScenario(stored.scenario);
  const view = readView(stored.view, scenario);
  const sheet = newSheet(scenario, { view, draft, prediction, link });
  return { ...sheet, id: id ?? sheet.id };
}

/** Oldest first, since the last one shown is the one in view. */
function newestDrafts(): Sheet[] {
  // An attempt at a lesson must not push the user's own work aside.
  const drafts = listDrafts().filter(({ scenario }) => scenario.lesson === undefined);
  return KINDS.flatMap((kind) => drafts.find(({ scenario }) => scenario.kind === kind) ?? [])
    .toSorted((a, b) => a.savedAt - b.savedAt)
    .map(sheetOfDraft);
}
