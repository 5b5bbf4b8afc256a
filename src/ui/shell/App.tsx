import { lazy, Suspense, type ComponentType, type ReactNode } from "react";
import { KINDS, switchWorkspace, usePlayground, type Kind } from "../../store/playground";
import { TabPanel, Tabs } from "../controls/Tabs";
import { allowDrop, dropInto } from "../files/drop";
import styles from "./App.module.css";
import { Boundary } from "./Boundary";
import { Header } from "./Header";
import { Notices } from "./Notices";

const WORKSPACES: Record<Kind, ComponentType> = {
  state: lazy(() => import("../state/StateWorkspace")),
  registry: lazy(() => import("../registry/RegistryWorkspace")),
};

export function App(): ReactNode {
  const kind = usePlayground((playground) => playground.kind);
  const Workspace = WORKSPACES[kind];
  return (
    <Tabs
      className={styles.app}
      value={kind}
      onValueChange={(value) => switchWorkspace(KINDS.find((each) => each === value) ?? kind)}
      onDragOver={allowDrop}
      onDrop={(event) => dropInto("page", event)}
    >
      <Header />
      <main className={styles.fill}>
        <TabPanel value={kind} className={styles.fill}>
          <Boundary resetKey={kind}>
            <Suspense>
              <Workspace />
            </Suspense>
          </Boundary>
        </TabPanel>
      </main>
      <Notices />
    </Tabs>
  );
}
