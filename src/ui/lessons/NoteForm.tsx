import { Eye, Link } from "lucide-react";
import type { ReactNode } from "react";
import { showGuide } from "../../store/guide/guide";
import { currentSheet, usePlayground } from "../../store/workspace/playground";
import { editNote, previewQuestion } from "../../store/guide/teaching";
import { Button } from "../controls/Button";
import { Actions, Page, Paragraph } from "../guide/parts";
import fields from "../guide/field.module.css";
import { copyLink } from "../share/copy";
import { useWords } from "../words";
import styles from "./lessons.module.css";
import { useLessonWords } from "./words";

function preview(): void {
  previewQuestion();
  showGuide();
}

export default function NoteForm(): ReactNode {
  const { share } = useWords();
  const { note: words } = useLessonWords();
  const { title = "", note = "", predict = false } = usePlayground(currentSheet).scenario;
  return (
    <Page>
      <label className={styles.labelled}>
        {words.title}
        <input
          className={fields.field}
          value={title}
          onChange={({ target }) => editNote({ title: target.value || undefined })}
        />
      </label>
      <label className={styles.labelled}>
        {words.note}
        <textarea
          className={fields.field}
          rows={8}
          value={note}
          onChange={({ target }) => editNote({ note: target.value || undefined })}
        />
      </label>
      <label className={styles.check}>
        <input
          type="checkbox"
          checked={predict}
          onChange={({ target }) => editNote({ predict: target.checked || undefined })}
        />
        {words.predict}
      </label>
      <Paragraph text={words.intro} isQuiet />
      <Actions>
        <Button icon={Link} variant="primary" onClick={() => void copyLink()}>
          {share.link}
        </Button>
        {predict && (
          <Button icon={Eye} variant="outlined" onClick={preview}>
            {words.preview}
          </Button>
        )}
        <Button variant="outlined" onClick={() => showGuide()}>
          {words.done}
        </Button>
      </Actions>
    </Page>
  );
}
