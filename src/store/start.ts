import { followAddress } from "./address";
import { startAutosave } from "./autosave";
import { IS_EMBEDDED } from "./embed";
import { startFindingFixes } from "./fixes";
import { startGuide } from "./guide";
import { currentSheet, usePlayground } from "./playground";
import { startEvaluating } from "./results";
import { clearSelection } from "./selection";
import { resumeSession } from "./session";
import { startWatchingSlowness } from "./slowness";
import { startTheme } from "./theme";
import { resetView } from "./view";

/** Settles what the page opens on, then keeps results, drafts and the address in step with it. */
export async function startStore(): Promise<void> {
  startTheme();
  if (!IS_EMBEDDED) {
    resumeSession();
    startAutosave();
  }
  await followAddress();
  startGuide();
  startEvaluating();
  startFindingFixes();
  startWatchingSlowness();
  usePlayground.subscribe((playground, previous) => {
    if (currentSheet(playground).serial === currentSheet(previous).serial) return;
    clearSelection();
    resetView();
  });
}
