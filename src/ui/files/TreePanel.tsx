import type { ReactNode } from "react";
import styles from "./TreePanel.module.css";

interface TreePanelProps {
  summary: string;
  /** For rows that say more than a name. */
  isWide?: boolean;
  children: ReactNode;
}

/** A tree under a line that sums it up. */
export function TreePanel({ summary, isWide, children }: TreePanelProps): ReactNode {
  return (
    <div className={styles.panel} data-wide={isWide}>
      <p className={styles.summary}>{summary}</p>
      {children}
    </div>
  );
}

/** An editor with a tree beside it, or above it on a phone. */
export function WithTree({ tree, children }: { tree: ReactNode; children: ReactNode }): ReactNode {
  return (
    <div className={styles.withTree}>
      {tree}
      {children}
    </div>
  );
}
