import { lazy, Suspense, type ComponentType, type ReactNode } from "react";
import { importScenario } from "../../store/import-files";
import { KINDS, switchWorkspace, usePlayground, type Kind } from "../../store/playground";
import { TabPanel, Tabs } from "../controls/Tabs";
import { allowDrop, takeDrop } from "../files/drop";
import { GuideFrame } from "../guide/GuideFrame";
import styles from "./App.module.css";
import { Boundary } from "./Boundary";
import { Header } from "./Header";
import { Notices } from "./Notices";

const WORKSPACES: Record<Kind, ComponentType> = {
  state: lazy(() => import("../state/StateWorkspace")),
  registry: lazy(() => import("../registry/RegistryWorkspace")),
  statement: lazy(() => import("../statement/StatementWorkspace")),
};

/** Tabs and menus move the focus by script, which would draw the focus ring after a click too. */
function noteInput(device: "pointer" | "keyboard"): void {
  document.documentElement.dataset.input = device;
}

export function App(): ReactNode {
  const kind = usePlayground((playground) => playground.kind);
  const Workspace = WORKSPACES[kind];
  return (
    <Tabs
      className={styles.app}
      value={kind}
      onValueChange={(value) => switchWorkspace(KINDS.find((each) => each === value) ?? kind)}
      onPointerDownCapture={() => noteInput("pointer")}
      onKeyDownCapture={() => noteInput("keyboard")}
      onDragOver={allowDrop}
      onDrop={(event) => takeDrop(event, importScenario)}
    >
      <Header />
      <GuideFrame>
        <TabPanel value={kind} className={styles.fill}>
          <Boundary resetKey={kind}>
            <Suspense>
              <Workspace />
            </Suspense>
          </Boundary>
        </TabPanel>
      </GuideFrame>
      <Notices />
    </Tabs>
  );
}
