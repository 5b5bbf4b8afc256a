import { memo, type ReactNode } from "react";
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
          <ViewTitles views={views} />
          <BarEnd>
            {front?.tools}
            {aside}
          </BarEnd>
        </Bar>
        {views.map(({ id, content }) => (
          <ViewPanel key={id} id={id} content={id === front?.id && content} />
        ))}
      </Pane>
    </Tabs>
  );
}

// Each key brings new views, and tabs are slow to draw, so only the one in front is drawn again.

const ViewTitles = memo(
  function ViewTitles({ views }: { views: View[] }): ReactNode {
    const words = useWords();
    return (
      <TabList label={words.shell.views}>
        {views.map(({ id, title }) => (
          <Tab key={id} value={id}>
            {title}
          </Tab>
        ))}
      </TabList>
    );
  },
  (before, after) => titlesOf(before.views) === titlesOf(after.views),
);

function titlesOf(views: View[]): string {
  return views.map(({ id, title }) => `${id} ${title}`).join();
}

const ViewPanel = memo(function ViewPanel({ id, content }: Omit<View, "title">): ReactNode {
  return <TabPanel value={id}>{content}</TabPanel>;
});
