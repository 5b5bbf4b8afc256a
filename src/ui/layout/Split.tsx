import { Fragment, useSyncExternalStore, type ReactNode } from "react";
import { Group, Panel, Separator } from "react-resizable-panels";
import { useWords } from "../words";
import styles from "./Split.module.css";

export interface SplitPart {
  id: string;
  /** Its share of the room at first, against the other parts'. */
  weight: number;
  content: ReactNode;
}

interface SplitProps {
  orientation: "horizontal" | "vertical";
  parts: SplitPart[];
}

const narrow = matchMedia("(width < 800px)");

function onWidthChange(listener: () => void): () => void {
  narrow.addEventListener("change", listener);
  return () => narrow.removeEventListener("change", listener);
}

/** Panes that the user can resize. On a narrow screen they stack, and the page scrolls. */
export function Split({ orientation, parts }: SplitProps): ReactNode {
  const words = useWords();
  const isNarrow = useSyncExternalStore(onWidthChange, () => narrow.matches);
  if (isNarrow) return parts.map(({ id, content }) => <Fragment key={id}>{content}</Fragment>);

  const total = parts.reduce((sum, { weight }) => sum + weight, 0);
  return (
    <Group className={styles.group} orientation={orientation}>
      {parts.map(({ id, weight, content }, index) => (
        <Fragment key={id}>
          {index > 0 && <Separator className={styles.separator} aria-label={words.shell.resize} />}
          <Panel
            id={id}
            className={styles.panel}
            defaultSize={`${(100 * weight) / total}%`}
            minSize="15%"
          >
            {content}
          </Panel>
        </Fragment>
      ))}
    </Group>
  );
}
