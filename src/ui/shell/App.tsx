import { lazy, Suspense, type ComponentType, type ReactNode } from "react";
import { IS_EMBEDDED } from "../../store/browser/embed";
import { importScenario } from "../../store/edits/import-files";
import { loadDictionary } from "../../store/browser/language";
import { KINDS, switchWorkspace, usePlayground, type Kind } from "../../store/workspace/playground";
import { TabPanel, Tabs } from "../controls/Tabs";
import { EmbedBar } from "../embed/EmbedBar";
import { allowDrop, takeDrop } from "../files/drop";
import { GuideFrame } from "./GuideFrame";
import styles from "./App.module.css";
import { Boundary } from "../layout/Boundary";
import { Header } from "./Header";
import { Notices } from "./Notices";
import { useUndoKeys } from "./use-undo-keys";

/** A workspace says the engine's words, so it waits for them too. */
function lazyWorkspace(load: () => Promise<{ default: ComponentType }>): ComponentType {
  return lazy(async () => (await Promise.all([load(), loadDictionary()]))[0]);
}

const WORKSPACES: Record<Kind, ComponentType> = {
  state: lazyWorkspace(() => import("../state/StateWorkspace")),
  registry: lazyWorkspace(() => import("../registry/RegistryWorkspace")),
  statement: lazyWorkspace(() => import("../statement/StatementWorkspace")),
};

/** Tabs and menus move the focus by script, which would draw the focus ring after a click too. */
function noteInput(device: "pointer" | "keyboard"): void {
  document.documentElement.dataset.input = device;
}

export function App(): ReactNode {
  const kind = usePlayground((playground) => playground.kind);
  useUndoKeys();
  const Workspace = WORKSPACES[kind];
  const workspace = (
    <Boundary resetKey={kind}>
      <Suspense>
        <Workspace />
      </Suspense>
    </Boundary>
  );
  return (
    <Tabs
      className={styles.app}
      data-embedded={IS_EMBEDDED || undefined}
      value={kind}
      onValueChange={(value) => switchWorkspace(KINDS.find((each) => each === value) ?? kind)}
      onPointerDownCapture={() => noteInput("pointer")}
      onKeyDownCapture={() => noteInput("keyboard")}
      onDragOver={allowDrop}
      onDrop={(event) => takeDrop(event, importScenario)}
    >
      {IS_EMBEDDED ? <EmbedBar /> : <Header />}
      <GuideFrame>
        {IS_EMBEDDED ? (
          workspace
        ) : (
          <TabPanel value={kind} className={styles.fill}>
            {workspace}
          </TabPanel>
        )}
      </GuideFrame>
      <Notices />
    </Tabs>
  );
}
