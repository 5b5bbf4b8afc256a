import { FileCode, PencilLine, Trash } from "lucide-react";
import type { ReactNode } from "react";
import type { FieldRow } from "../../engine/format/field-map";
import { deleteDraft } from "../../store/persistence/autosave";
import { draftName, draftTitle } from "../../store/persistence/drafts";
import { useDraftSummary, type DraftSummary } from "../../store/results/draft-summaries";
import type { Draft } from "../../store/workspace/draft";
import {
  currentSheet,
  openSheet,
  sheetOfDraft,
  usePlayground,
} from "../../store/workspace/playground";
import { MenuItem } from "../controls/Menu";
import { RISK_ICONS } from "../tone";
import { plainText, useWords } from "../words";
import styles from "./Menus.module.css";

const MOST_CHANGES = 8;

/** A draft by its name, what it changes and its verdict, with the ways to name and delete it. */
export function DraftItem({ draft, onName }: { draft: Draft; onName: () => void }): ReactNode {
  const { drafts: words, shell } = useWords();
  const { id, scenario, savedAt, prediction } = draft;
  const isOpen = usePlayground((playground) => currentSheet(playground).draft?.id === id);
  const summary = useDraftSummary(draft);
  const risk = summary === "invalid" ? undefined : summary?.risk;
  const title = draftName(id) ?? draftTitle(draft) ?? words.untitled;
  const detail = (
    <>
      {prediction === "pending" ? words.unanswered : <Summary summary={summary} />}
      <span className={styles.line}>
        {words.detail(shell.workspaces[scenario.kind], savedAt)}
        {isOpen && <strong> · {words.open}</strong>}
      </span>
    </>
  );

  return (
    <div className={styles.draft}>
      <MenuItem
        icon={risk ? RISK_ICONS[risk] : FileCode}
        tone={risk}
        detail={detail}
        onSelect={() => openSheet(sheetOfDraft(draft))}
      >
        {title}
      </MenuItem>
      <MenuItem
        icon={PencilLine}
        label={words.rename(title)}
        onSelect={(event) => {
          // This keeps the menu open.
          event.preventDefault();
          onName();
        }}
      />
      <MenuItem icon={Trash} label={words.remove(title)} onSelect={() => deleteDraft(draft)} />
    </div>
  );
}

/** Always two lines of a fixed height, so that the list does not move as the summaries arrive. */
function Summary({ summary }: { summary?: DraftSummary }): ReactNode {
  const words = useWords();
  if (summary === undefined || summary === "invalid") {
    return <span className={styles.summary}>{summary && words.drafts.invalid}</span>;
  }
  const { changedFields, worstFinding, headline } = summary;
  const changes = changedFields.slice(0, MOST_CHANGES).map(changeText).join(", ");
  const verdict = plainText(words.message(headline));
  return (
    <span className={styles.summary}>
      <span className={styles.changes}>
        {changes ||
          (worstFinding ? plainText(words.finding(worstFinding).title) : words.drafts.unchanged)}
      </span>
      <span title={verdict}>{verdict}</span>
    </span>
  );
}

function changeText({ old, new: next }: FieldRow): string {
  if (!old) return `+${next?.path}`;
  if (!next) return `−${old.path}`;
  if (old.name !== next.name) return `${old.path} → ${next.name}`;
  return old.type === next.type ? next.path : `${next.path}: ${old.type} → ${next.type}`;
}
