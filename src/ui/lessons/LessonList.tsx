import { Circle, CircleAlert, CircleCheck } from "lucide-react";
import type { ReactNode } from "react";
import { termIdsOf } from "../../i18n/glossary";
import { LESSON_IDS, lessonsIn, TRACK_IDS, type LessonId } from "../../lessons";
import { useProgress } from "../../store/guide/teaching";
import { Prose } from "../controls/Prose";
import { Callout, Entry, Page, Paragraph, Section } from "../guide/parts";
import styles from "./lessons.module.css";
import { Definitions } from "./Terms";
import { useLessonWords } from "./words";

export default function LessonList({ unknown }: { unknown?: string }): ReactNode {
  const { list: words, tracks, glossary } = useLessonWords();
  const done = useProgress((progress) => progress.done);
  const doneCount = LESSON_IDS.filter((id) => done.includes(id)).length;
  return (
    <Page>
      {unknown !== undefined && (
        <Callout tone="changes-data" icon={CircleAlert}>
          <Prose text={words.unknown(unknown)} />
        </Callout>
      )}
      <Paragraph text={words.intro} />
      <label className={styles.progress}>
        <progress value={doneCount} max={LESSON_IDS.length} />
        {words.progress(doneCount, LESSON_IDS.length)}
      </label>
      {TRACK_IDS.map((track) => (
        <Section key={track} title={tracks[track]}>
          <ol>
            {lessonsIn(track).map((id) => (
              <LessonEntry key={id} id={id} isDone={done.includes(id)} />
            ))}
          </ol>
        </Section>
      ))}
      <details className={styles.glossary}>
        <summary>{words.glossary}</summary>
        <Definitions terms={termIdsOf(glossary)} />
      </details>
    </Page>
  );
}

function LessonEntry({ id, isDone }: { id: LessonId; isDone: boolean }): ReactNode {
  const { list: words, texts } = useLessonWords();
  return (
    <Entry
      to={{ id: "lesson", lesson: id }}
      tone={isDone ? "none" : "neutral"}
      icon={isDone ? CircleCheck : Circle}
    >
      <Prose text={texts[id].title} />
      {isDone && <span className="visually-hidden"> {words.done}</span>}
    </Entry>
  );
}
