import { IS_EMBEDDED } from "./browser/embed";
import { startTheme } from "./browser/theme";
import { startGuide } from "./guide/guide";
import { startHistory } from "./navigation/history";
import { resumeSession } from "./navigation/session";
import { startAutosave } from "./persistence/autosave";
import { startFindingFixes } from "./results/fixes";
import { startOpeningOnFindings } from "./results/opening";
import { startEvaluating } from "./results/evaluating";
import { clearSelection } from "./results/selection";
import { startWatchingSlowness } from "./results/slowness";
import { currentSheet, usePlayground } from "./workspace/playground";
import { clearReveal } from "./workspace/view";

/** Settles what the page opens on, then keeps results, drafts and the address in step with it. */
export async function startStore(): Promise<void> {
  startTheme();
  if (!IS_EMBEDDED) {
    resumeSession();
    startAutosave();
  }
  startGuide();
  await startHistory();
  startEvaluating();
  startOpeningOnFindings();
  startFindingFixes();
  startWatchingSlowness();
  usePlayground.subscribe((playground, previous) => {
    if (currentSheet(playground).serial === currentSheet(previous).serial) return;
    clearSelection();
    clearReveal();
  });
}
