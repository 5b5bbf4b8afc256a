import { DatabaseBackup, X } from "lucide-react";
import type { ReactNode } from "react";
import { FLINK_RELEASES } from "../../engine";
import { removeSavepoint } from "../../store/edits/savepoint-edits";
import type { KnownSavepoint } from "../../store/results/savepoints";
import { useScenarioPart } from "../../store/workspace/playground";
import { IconButton } from "../controls/Button";
import { Prose } from "../controls/Prose";
import { ReleaseSelect } from "../files/ReleaseSelect";
import { WithTree } from "../files/TreePanel";
import { Bar, BarEnd, BarTitle } from "../layout/Pane";
import { useWords } from "../words";
import { OperatorTree } from "./OperatorTree";
import styles from "./SavepointPane.module.css";
import { StateClass } from "./StateClass";
import { useOpenState, useSavepoint } from "./use-savepoint";

interface SavepointPaneProps {
  /** Buttons that follow its name. */
  tools: ReactNode;
}

/** The old side as a savepoint: its operators and states, and the open state's type as a class. */
export default function SavepointPane({ tools }: SavepointPaneProps): ReactNode {
  const words = useWords();
  const savepoint = useSavepoint();
  const open = useOpenState(savepoint);
  return (
    <>
      <Bar>
        <div className={styles.title}>
          <BarTitle>{words.state.sides.old}</BarTitle>
          <DatabaseBackup />
          <span className={styles.name}>{savepoint?.name ?? words.savepoint.title}</span>
          <IconButton icon={X} label={words.savepoint.remove} onClick={removeSavepoint} />
          {tools}
        </div>
        <BarEnd>
          <Release savepoint={savepoint} />
        </BarEnd>
      </Bar>
      {savepoint && (
        <>
          <Warnings savepoint={savepoint} />
          <WithTree tree={<OperatorTree savepoint={savepoint} selected={open?.state.id} />}>
            <StateClass inspection={savepoint.inspection} open={open} />
          </WithTree>
        </>
      )}
    </>
  );
}

/** No file names the release that wrote it, so the user chooses among those that write its formats. */
function Release({ savepoint }: { savepoint?: KnownSavepoint }): ReactNode {
  const { flink } = useScenarioPart("state", "old");
  const [first = flink, last = flink] = savepoint?.inspection.origin?.flink ?? [];
  const possible = FLINK_RELEASES.slice(
    FLINK_RELEASES.indexOf(first),
    FLINK_RELEASES.indexOf(last) + 1,
  );
  return <ReleaseSelect side="old" releases={possible} />;
}

/** Which files to add. The other warnings are about single states, and stand with their records. */
function Warnings({ savepoint }: { savepoint: KnownSavepoint }): ReactNode {
  const words = useWords();
  const missing = savepoint.inspection.diagnostics.find(
    ({ id }) => id === "savepoint/missing-files",
  );
  if (!missing) return null;
  return (
    <p className={styles.warning} data-tone="changes-data" tabIndex={0}>
      <Prose text={words.message(missing)} />
    </p>
  );
}
