import { FileClock } from "lucide-react";
import { useEffect, useState, type ReactNode } from "react";
import { allDrafts } from "../../store/persistence/autosave";
import { draftName, nameDraft } from "../../store/persistence/drafts";
import { summariseDrafts } from "../../store/results/draft-summaries";
import { Button } from "../controls/Button";
import { Menu, MenuItem } from "../controls/Menu";
import { TextField } from "../controls/TextField";
import { useWords } from "../words";
import { DraftItem } from "./DraftItem";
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
  const { drafts: words } = useWords();
  const [drafts] = useState(allDrafts);
  const [namedId, setNamedId] = useState<string>();
  useEffect(() => summariseDrafts(drafts), [drafts]);

  if (drafts.length === 0) {
    return (
      <MenuItem disabled detail={words.hint}>
        {words.none}
      </MenuItem>
    );
  }
  // The form stands alone, since an item under the pointer would take the focus from it.
  if (namedId) return <NameForm id={namedId} onDone={() => setNamedId(undefined)} />;
  return drafts.map((draft) => (
    <DraftItem key={draft.id} draft={draft} onName={() => setNamedId(draft.id)} />
  ));
}

function NameForm({ id, onDone }: { id: string; onDone: () => void }): ReactNode {
  const { drafts: words } = useWords();
  const [name, setName] = useState(draftName(id) ?? "");
  return (
    <form
      className={styles.naming}
      // The menu would take letters and Tab for its own.
      onKeyDown={(event) => event.stopPropagation()}
      onSubmit={(event) => {
        event.preventDefault();
        event.currentTarget.closest<HTMLElement>("[role=menu]")?.focus();
        nameDraft(id, name);
        onDone();
      }}
    >
      <TextField
        autoFocus
        label={words.name}
        placeholder={words.name}
        value={name}
        onChange={setName}
      />
      <Button type="submit" variant="primary">
        {words.saveName}
      </Button>
    </form>
  );
}
