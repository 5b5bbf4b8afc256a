import { invalidReport, linkTo, readScenario, scenarioFromFragment } from "../../engine";
import type { Scenario } from "../../engine/format/scenario";
import { fullPageAddress, IS_EMBEDDED } from "../browser/embed";
import { isGuideAddress, openGuideAddress } from "../guide/guide";
import { dismissNotice, notify } from "../workspace/notices";
import { currentSheet, openScenario, usePlayground } from "../workspace/playground";

/** The scenario that the address bar holds, if any. */
let addressed: Scenario | undefined;

/** Opens the link in the address bar, now and whenever it changes. */
export async function followAddress(): Promise<void> {
  await openAddress();
  window.addEventListener("hashchange", () => void openAddress());
  // An embed has no draft, so a reload goes back to what its author put there.
  if (IS_EMBEDDED) return;
  // Once the page shows something else, a reload must not bring the link back over it.
  usePlayground.subscribe((playground) => {
    if (location.hash === "" || currentSheet(playground).scenario === addressed) return;
    if (isGuideAddress(location.hash)) return;
    history.replaceState(null, "", location.pathname + location.search);
  });
}

/** The link to what is on the page. Nothing, after a notice, if that is too big for one. */
export async function currentLink(): Promise<string | undefined> {
  try {
    return await linkTo(currentSheet().scenario, fullPageAddress());
  } catch (error) {
    notifyRefusal(error);
    return undefined;
  }
}

export function notifyRefusal(error: unknown, fileName?: string): void {
  const [message] = invalidReport(error).diagnostics;
  if (message) notify({ id: "refused", message, fileName });
}

async function openAddress(): Promise<void> {
  if (location.hash === "") return;
  if (isGuideAddress(location.hash)) return openGuideAddress(location.hash);
  try {
    const scenario = await scenarioFromFragment(location.hash);
    const shown = currentSheet().scenario;
    const isShown = JSON.stringify(readScenario(shown)) === JSON.stringify(scenario);
    addressed = isShown ? shown : scenario;
    dismissNotice();
    if (!isShown) openScenario(scenario);
  } catch (error) {
    notifyRefusal(error);
  }
}
