import { invalidReport, linkTo, readLink, readScenario } from "../../engine";
import { fullPageAddress } from "../browser/embed";
import { guideAddress, isGuideAddress, openGuideAddress, showGuide } from "../guide/guide";
import { differences } from "../workspace/difference";
import { dismissNotice, notify } from "../workspace/notices";
import { currentSheet, openedSheets, openSheet, updateSheet } from "../workspace/playground";
import { newSheet, type Sheet } from "../workspace/sheet";
import { readView, viewForLink } from "../workspace/sheet-view";

/** The fragment that says what is on the page: its link while that holds, or its side panel's. */
export function currentAddress(): string {
  const { link } = currentSheet();
  const panel = guideAddress();
  return link?.panel === panel ? link.fragment : panel;
}

/** Throws an `InputError` if the scenario is too big for a link. */
export function linkOf({ scenario, view }: Pick<Sheet, "scenario" | "view">): Promise<string> {
  return linkTo(scenario, fullPageAddress(), viewForLink(view, scenario));
}

/** The link to what is on the page, which goes in the address bar too. */
export async function shareLink(): Promise<string> {
  return keepLink(currentSheet(), guideAddress());
}

/** Makes a sheet's link again, after a change of view. */
export async function renewLink(sheet: Sheet): Promise<void> {
  if (!sheet.link) return;
  // Only a link at the very limit of its size can fail, and it keeps its earlier view.
  await keepLink(sheet, sheet.link.panel).catch(() => undefined);
}

async function keepLink(sheet: Sheet, panel: string): Promise<string> {
  const link = await linkOf(sheet);
  const latest = openedSheets.get(sheet.id);
  if (latest?.scenario === sheet.scenario && latest.view === sheet.view) {
    updateSheet({ ...latest, link: { fragment: new URL(link).hash, panel } });
  }
  return link;
}

export function notifyRefusal(error: unknown, fileName?: string): void {
  const [message] = invalidReport(error).diagnostics;
  if (message) notify({ id: "refused", message, fileName });
}

/** Shows what the address bar names. Tells whether it could, after a notice if not. */
export async function openAddress(): Promise<boolean> {
  const fragment = location.hash;
  try {
    if (isGuideAddress(fragment)) await openGuideAddress(fragment);
    else if (fragment !== "") await openLink(fragment);
    return true;
  } catch (error) {
    notifyRefusal(error);
    return false;
  }
}

async function openLink(fragment: string): Promise<void> {
  const { scenario, view } = await readLink(fragment);
  // Back may have been pressed meanwhile.
  if (location.hash !== fragment) return;
  const shown = currentSheet();
  const isShown = differences(readScenario(shown.scenario), scenario).length === 0;
  const sheet = isShown ? shown : newSheet(scenario);
  dismissNotice();
  openSheet({ ...sheet, view: readView(view, scenario), link: undefined });
  showGuide();
  updateSheet({ ...currentSheet(), link: { fragment, panel: guideAddress() } });
}
