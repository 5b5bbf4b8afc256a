import { useState, type ReactNode } from "react";
import type { ImportTarget } from "../../store/import-files";
import { Pane } from "../layout/Pane";
import { useWords } from "../words";
import { allowDrop, dropInto } from "./drop";
import styles from "./DropPane.module.css";

interface DropPaneProps {
  target: Exclude<ImportTarget, "page">;
  label: string;
  children: ReactNode;
}

/** A pane that takes dropped files and folders. */
export function DropPane({ target, label, children }: DropPaneProps): ReactNode {
  const words = useWords();
  const [isOver, setOver] = useState(false);
  return (
    <Pane
      className={styles.pane}
      aria-label={label}
      onDragOverCapture={(event) => setOver(allowDrop(event))}
      onDragLeave={() => setOver(false)}
      onDropCapture={(event) => {
        setOver(false);
        dropInto(target, event);
      }}
    >
      {children}
      {isOver && <div className={styles.hint}>{words.files.dropHints[target]}</div>}
    </Pane>
  );
}
