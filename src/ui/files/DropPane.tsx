import { useState, type ReactNode } from "react";
import { importFiles, type Destination } from "../../store/import-files";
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

/** A pane that takes dropped files and folders. */
export function DropPane({ destination, hint, label, children }: DropPaneProps): ReactNode {
  const [isOver, setOver] = useState(false);
  return (
    <Pane
      className={styles.pane}
      aria-label={label}
      onDragOverCapture={(event) => setOver(allowDrop(event))}
      onDragLeave={() => setOver(false)}
      onDropCapture={(event) => {
        setOver(false);
        takeDrop(event, (files) => importFiles(files, destination));
      }}
    >
      {children}
      {isOver && <div className={styles.hint}>{hint}</div>}
    </Pane>
  );
}
