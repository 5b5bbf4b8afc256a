import { followAddress } from "./navigation/address";
import { startAutosave } from "./persistence/autosave";
import { IS_EMBEDDED } from "./browser/embed";
import { startFindingFixes } from "./results/fixes";
import { startGuide } from "./guide/guide";
import { currentSheet, usePlayground } from "./workspace/playground";
import { startEvaluating } from "./results/results";
import { clearSelection } from "./results/selection";
import { resumeSession } from "./persistence/session";
import { startWatchingSlowness } from "./results/slowness";
import { startTheme } from "./browser/theme";
import { resetView } from "./workspace/view";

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
