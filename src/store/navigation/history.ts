import * as v from "valibot";
import { IS_EMBEDDED } from "../browser/embed";
import { guideAddress, onGuideChange } from "../guide/guide";
import { dismissNotice } from "../workspace/notices";
import { currentSheet, usePlayground } from "../workspace/playground";
import { currentAddress, openAddress, renewLink } from "./address";
import { currentPlace, place, showPlace } from "./place";

// The only writer of the address bar and of the browser's history. Another sheet or another page of
// the side panel is a step in history. Edits and changes of view stay within their step.

/** The step that the browser's current entry stands for. */
let enteredStep: string | undefined;
let addressesOpening = 0;

export async function startHistory(): Promise<void> {
  await arrive();
  window.addEventListener("popstate", () => {
    dismissNotice();
    void arrive();
  });
  // An embed shares its host's history, and a reload goes back to what its author put there.
  if (IS_EMBEDDED) return;
  // One action may change both the sheet and the panel, and is still one step.
  const recordSoon = (): void => queueMicrotask(record);
  onGuideChange(recordSoon);
  usePlayground.subscribe((playground, previous) => {
    const [sheet, earlier] = [currentSheet(playground), currentSheet(previous)];
    const isLookedAt = sheet.view !== earlier.view || sheet.scenario !== earlier.scenario;
    if (sheet.id === earlier.id && isLookedAt) void renewLink(sheet);
    recordSoon();
  });
}

/** Shows the entry that the browser is at: by its place if it has been here, or by its address. */
async function arrive(): Promise<void> {
  const visited = v.safeParse(place, history.state);
  addressesOpening++;
  const isShown = (visited.success && showPlace(visited.output)) || (await openAddress());
  addressesOpening--;
  enteredStep = currentStep();
  // A link that is refused stays in the bar, where a reload may bring a release that reads it.
  if (isShown && !IS_EMBEDDED) record();
}

function currentStep(): string {
  return `${currentSheet().id} ${guideAddress()}`;
}

function record(): void {
  if (addressesOpening > 0) return;
  const [step, here, address] = [currentStep(), currentPlace(), currentAddress()];
  const url = location.pathname + location.search + address;
  // Safari throws if history is written to on every keystroke, so only a change is written.
  const isRecorded =
    address === location.hash && JSON.stringify(here) === JSON.stringify(history.state);
  if (step !== enteredStep) history.pushState(here, "", url);
  else if (!isRecorded) history.replaceState(here, "", url);
  enteredStep = step;
}
