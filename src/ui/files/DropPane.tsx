import { useState, type DragEvent, type ReactNode } from "react";
import { importFiles, type Destination } from "../../store/edits/import-files";
import { Pane } from "../layout/Pane";
import { allowDrop, takeDrop } from "./drop";
import styles from "./DropPane.module.css";

interface DropPaneProps {
  destination: Destination;
  /** What it says while files hover over it. */
  hint: string;
  label: string;
  children: ReactNode;
}

/**
 * A pane that takes dropped files and folders. The hint covers it and becomes the drag's target:
 * the editor replaces its lines as it paints, and a drop on a line that is gone reaches nobody.
 */
export function DropPane({ destination, hint, label, children }: DropPaneProps): ReactNode {
  const [entered, setEntered] = useState<EventTarget>();
  const enter = (event: DragEvent): void => setEntered(allowDrop(event) ? event.target : undefined);
  // Within the pane, a drag enters the next element before it leaves the last.
  const leave = ({ target }: DragEvent): void =>
    setEntered((last) => (last === target ? undefined : last));
  return (
    <Pane
      className={styles.pane}
      aria-label={label}
      onDragEnterCapture={enter}
      onDragOverCapture={enter}
      onDragLeaveCapture={leave}
      onDropCapture={(event) => {
        setEntered(undefined);
        takeDrop(event, (files) => importFiles(files, destination));
      }}
    >
      {children}
      {entered && (
        // The pointer reports no moves during a drag, so a move means that the drag is over.
        <div className={styles.hint} onPointerMove={() => setEntered(undefined)}>
          {hint}
        </div>
      )}
    </Pane>
  );
}
