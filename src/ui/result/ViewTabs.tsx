import type { ReactNode } from "react";
import { changeView, useView } from "../../store/workspace/view";
import { Tab, TabList, TabPanel, Tabs } from "../controls/Tabs";
import { Bar, BarEnd, Pane } from "../layout/Pane";
import { useWords } from "../words";
import styles from "./Workspace.module.css";

export interface View {
  id: string;
  title: string;
  content: ReactNode;
  /** Controls of its own, which the bar shows while it is in front. */
  tools?: ReactNode;
}

interface ViewTabsProps {
  views: View[];
  /** What the bar shows at its far end. */
  aside?: ReactNode;
}

/** The pictures of a result, one at a time. The first is in front to begin with. */
export function ViewTabs({ views, aside }: ViewTabsProps): ReactNode {
  const words = useWords();
  const chosen = useView((view) => view.tab);
  const front = views.find(({ id }) => id === chosen) ?? views[0];
  return (
    <Tabs asChild value={front?.id} onValueChange={(tab) => changeView({ tab })}>
      <Pane aria-label={words.shell.views}>
        <Bar className={styles.tabBar}>
          <TabList label={words.shell.views}>
            {views.map(({ id, title }) => (
              <Tab key={id} value={id}>
                {title}
              </Tab>
            ))}
          </TabList>
          <BarEnd>
            {front?.tools}
            {aside}
          </BarEnd>
        </Bar>
        {views.map(({ id, content }) => (
          <TabPanel key={id} value={id}>
            {content}
          </TabPanel>
        ))}
      </Pane>
    </Tabs>
  );
}
