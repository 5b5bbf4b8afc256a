import type { ReactNode } from "react";
import { TabPanel, Tabs } from "../controls/Tabs";
import { Bar, BarEnd } from "./Pane";
import styles from "./TabbedInput.module.css";

interface TabbedInputProps {
  title: ReactNode;
  /** A `TabList`, and the buttons that add and remove tabs. */
  tabs: ReactNode;
  options?: ReactNode;
  front: string;
  onFront: (tab: string) => void;
  /** What the tab in front shows. */
  children?: ReactNode;
}

/** One side of a change: a bar with its tabs and options, over its editor. */
export function TabbedInput(props: TabbedInputProps): ReactNode {
  const { title, tabs, options, front, onFront, children } = props;
  return (
    <Tabs className={styles.chooser} value={front} onValueChange={onFront}>
      <Bar>
        <div className={styles.files}>
          {title}
          {tabs}
        </div>
        {options && <BarEnd>{options}</BarEnd>}
      </Bar>
      <TabPanel value={front} className={styles.chooser}>
        {children}
      </TabPanel>
    </Tabs>
  );
}

/** The bars of both sides, over a diff. */
export function SideBySide({ children }: { children: ReactNode }): ReactNode {
  return <div className={styles.bothSides}>{children}</div>;
}
