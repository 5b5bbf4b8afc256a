import type { ReactNode } from "react";
import { useLongRuns, type RunName } from "../../store/results/long-runs";
import { useIsSlow } from "../../store/results/slowness";
import { Button } from "../controls/Button";
import { useWords } from "../words";
import styles from "./Notices.module.css";

/** How far a long run has come, with a way to stop it. */
export function RunProgress({ name }: { name: RunName }): ReactNode {
  const { runs: words } = useWords();
  const run = useLongRuns((runs) => runs[name]);
  const isSlow = useIsSlow();
  // Files are checked again on every keystroke, which is mostly too quick to tell of.
  if (!run || (name === "files" && !isSlow)) return null;
  return (
    <div className={styles.toast}>
      {words.titles[name]}
      <progress aria-label={words.titles[name]} value={run.done} />
      {run.cancel && (
        <Button variant="outlined" onClick={run.cancel}>
          {words.cancel}
        </Button>
      )}
    </div>
  );
}
