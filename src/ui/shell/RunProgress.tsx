import type { ReactNode } from "react";
import { useLongRuns, type RunTask } from "../../store/results/record-runs";
import { Button } from "../controls/Button";
import { useWords } from "../words";
import styles from "./Notices.module.css";

/** How far a long run over the records has come, with a way to stop it. */
export function RunProgress({ task }: { task: RunTask }): ReactNode {
  const { runs: words } = useWords();
  const run = useLongRuns((runs) => runs[task]);
  if (!run) return null;
  return (
    <div className={styles.toast}>
      {words.titles[task]}
      <progress aria-label={words.titles[task]} value={run.done} />
      <Button variant="outlined" onClick={run.cancel}>
        {words.cancel}
      </Button>
    </div>
  );
}
