import * as v from "valibot";
import { readScenario } from "../../engine";
import { listDrafts } from "./drafts";
import { KINDS, newSheet, show, usePlayground, type Sheet } from "../workspace/playground";
import { readStored, writeStored } from "../browser/storage";

// A tab hands its sheets to its next load as it closes, and takes them back as it opens. In between
// nothing is stored, so a duplicated tab cannot inherit the right to write to this tab's drafts.
const KEY = "session";

const storedSheets = v.array(
  v.object({
    scenario: v.unknown(),
    draft: v.optional(v.object({ id: v.string(), own: v.boolean() })),
  }),
);

/** Shows what this tab showed before a reload, or else the newest draft of each workspace. */
export function resumeSession(): void {
  for (const sheet of sheetsBeforeReload() ?? newestDrafts()) show(sheet);
  const forget = (): void => void writeStored("sessionStorage", KEY, undefined);
  forget();
  window.addEventListener("pageshow", forget);
  window.addEventListener("pagehide", handOver);
}

/** The current sheet goes last, since the last one shown is the one in view. */
function handOver(): void {
  const { kind, sheets } = usePlayground.getState();
  const order = [...KINDS.filter((other) => other !== kind), kind];
  writeStored(
    "sessionStorage",
    KEY,
    order.map((each) => sheets[each]),
  );
}

function sheetsBeforeReload(): Sheet[] | undefined {
  try {
    const sheets = v.parse(storedSheets, readStored("sessionStorage", KEY));
    return sheets.map(({ scenario, draft }) => newSheet(readScenario(scenario), draft));
  } catch {
    return undefined;
  }
}

export function newestDrafts(): Sheet[] {
  // An attempt at a lesson must not push the user's own work aside.
  const drafts = listDrafts().filter(({ scenario }) => scenario.lesson === undefined);
  return KINDS.flatMap((kind) => drafts.find(({ scenario }) => scenario.kind === kind) ?? [])
    .toSorted((a, b) => a.savedAt - b.savedAt)
    .map(({ id, scenario }) => newSheet(scenario, { id, own: false }));
}
