import { Check, FileClock, FileCode, Trash } from "lucide-react";
import { useState, type ReactNode } from "react";
import { allDrafts, deleteDraft } from "../../store/persistence/autosave";
import { draftTitle } from "../../store/persistence/drafts";
import {
  currentSheet,
  openSheet,
  sheetOfDraft,
  usePlayground,
} from "../../store/workspace/playground";
import { Button } from "../controls/Button";
import { Menu, MenuItem } from "../controls/Menu";
import { useWords } from "../words";
import styles from "./Menus.module.css";

export default function DraftsMenu(): ReactNode {
  const { drafts: words } = useWords();
  return (
    <Menu
      trigger={
        <Button icon={FileClock} shrinks>
          {words.title}
        </Button>
      }
    >
      <DraftItems />
    </Menu>
  );
}

/** Read afresh each time the menu opens, since other tabs write drafts too. */
function DraftItems(): ReactNode {
  const words = useWords();
  const [drafts] = useState(allDrafts);
  const openId = usePlayground((playground) => currentSheet(playground).draft?.id);
  if (drafts.length === 0) {
    return (
      <MenuItem disabled detail={words.drafts.hint}>
        {words.drafts.none}
      </MenuItem>
    );
  }
  return drafts.map((draft) => {
    const { id, scenario, savedAt } = draft;
    const title = draftTitle(draft) ?? words.drafts.untitled;
    return (
      <div key={id} className={styles.draft}>
        <MenuItem
          icon={id === openId ? Check : FileCode}
          detail={words.drafts.detail(words.shell.workspaces[scenario.kind], savedAt)}
          onSelect={() => openSheet(sheetOfDraft(draft))}
        >
          {title}
        </MenuItem>
        <MenuItem
          icon={Trash}
          label={words.drafts.remove(title)}
          onSelect={() => deleteDraft(draft)}
        />
      </div>
    );
  });
}
