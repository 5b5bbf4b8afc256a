import type { ReactNode } from "react";
import { IS_EMBEDDED } from "../../store/browser/embed";
import { useResults } from "../../store/results/results";
import { useIsSlow } from "../../store/results/slowness";
import { useView } from "../../store/workspace/view";
import { ProblemBar } from "../editor/ProblemBar";
import { WhenPredicted } from "../lessons/WhenPredicted";
import { Bar } from "../layout/Pane";
import { Split, type SplitPart } from "../layout/Split";
import { RecordsEditor } from "../records/RecordsEditor";
import { Boundary } from "../layout/Boundary";
import { UndoButtons } from "./UndoButtons";
import styles from "./Workspace.module.css";

/** An embed has room for the picture and the findings, which come first in every workspace. */
const MOST_PANES = IS_EMBEDDED ? 2 : Infinity;

interface WorkspaceProps {
  toolbar: ReactNode;
  editors: SplitPart[];
  headline: ReactNode;
  /** A line under the headline, for what belongs to the answer as a whole. */
  strip?: ReactNode;
  /** Absent while there is no result. */
  panes?: SplitPart[];
}

/** The frame that every workspace fills: options, editors, the headline, and the reasons for it. */
export function Workspace({ toolbar, editors, headline, strip, panes }: WorkspaceProps): ReactNode {
  const showsRecordsEditor = useView((view) => view.showsRecordsEditor);
  const isStale = useResults((results) => results.problem !== undefined);
  const isSlow = useIsSlow();
  const result = useResults((results) => results.result);
  const recordsEditor = { id: "records-editor", weight: 0.85, content: <RecordsEditor /> };

  const inputs = (
    <div className={styles.inputs}>
      <Split
        orientation="horizontal"
        parts={showsRecordsEditor ? [...editors, recordsEditor] : editors}
      />
      <ProblemBar />
    </div>
  );
  const outputs = (
    <WhenPredicted>
      {headline}
      <div className={styles.details} data-testid="details" data-stale={isStale} data-slow={isSlow}>
        <Boundary resetKey={result}>
          {strip}
          {panes && <Split orientation="horizontal" parts={panes.slice(0, MOST_PANES)} />}
        </Boundary>
      </div>
    </WhenPredicted>
  );
  return (
    <>
      <Bar className={styles.toolbar}>
        {!IS_EMBEDDED && <UndoButtons />}
        {toolbar}
      </Bar>
      <Split
        orientation="vertical"
        parts={[
          { id: "inputs", weight: 43, content: inputs },
          { id: "outputs", weight: 57, content: outputs },
        ]}
      />
    </>
  );
}
