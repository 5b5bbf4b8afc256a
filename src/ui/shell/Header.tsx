import { CloudOff, Moon, Sun } from "lucide-react";
import { lazy, Suspense, type ReactNode } from "react";
import { useSaveFailed } from "../../store/persistence/autosave";
import { KINDS } from "../../store/workspace/playground";
import { chooseTheme, useTheme } from "../../store/browser/theme";
import { Badge } from "../controls/Badge";
import { IconButton } from "../controls/Button";
import { Tab, TabList } from "../controls/Tabs";
import { GuideButtons } from "../guide/GuideButtons";
import { useShareKey } from "../share/use-share-key";
import { useWords } from "../words";
import { Boundary } from "../layout/Boundary";
import styles from "./Header.module.css";
import { LanguageSwitch } from "./LanguageSwitch";

// The menus' library is large, so they come with the workspace, just after the first paint.
const DraftsMenu = lazy(() => import("./DraftsMenu"));
const ExamplesMenu = lazy(() => import("./ExamplesMenu"));
const ShareMenu = lazy(() => import("../share/ShareMenu"));

export function Header(): ReactNode {
  const { shell: words } = useWords();
  const otherTheme = useTheme() === "dark" ? "light" : "dark";
  const isUnsaved = useSaveFailed();
  useShareKey();
  return (
    <header className={styles.header}>
      <h1 className={styles.name}>
        <img src="./icon.svg" alt="" width={22} height={22} />
        {words.name}
      </h1>
      <TabList label={words.workspace} className={styles.workspaces}>
        {KINDS.map((kind) => (
          <Tab key={kind} value={kind} title={words.workspaceHints[kind]}>
            {words.workspaces[kind]}
          </Tab>
        ))}
      </TabList>
      <span className={styles.unsaved} role="status">
        {isUnsaved && (
          <Badge tone="changes-data" icon={CloudOff}>
            {words.notSaved}
          </Badge>
        )}
      </span>
      <div className={styles.menus}>
        <GuideButtons />
        <WhenLoaded>
          <ExamplesMenu />
          <DraftsMenu />
        </WhenLoaded>
        <LanguageSwitch />
        <IconButton
          icon={otherTheme === "dark" ? Moon : Sun}
          label={words.useTheme[otherTheme]}
          onClick={() => chooseTheme(otherTheme)}
        />
      </div>
      <WhenLoaded>
        <ShareMenu />
      </WhenLoaded>
    </header>
  );
}

/** Only the menus wait: the buttons beside them must be there to take the focus from the start. */
function WhenLoaded({ children }: { children: ReactNode }): ReactNode {
  return (
    <Boundary fallback={null}>
      <Suspense fallback={<span className={styles.loading} hidden />}>{children}</Suspense>
    </Boundary>
  );
}
