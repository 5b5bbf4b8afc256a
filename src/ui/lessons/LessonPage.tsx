import type { ReactNode } from "react";
import { markTerms, newTerms } from "../../i18n/lesson-terms";
import type { LessonText } from "../../i18n/teaching";
import {
  isLessonId,
  LESSON_IDS,
  LESSONS,
  lessonsIn,
  TRACK_IDS,
  type LessonId,
} from "../../lessons";
import { currentSheet, usePlayground } from "../../store/workspace/playground";
import { Prose } from "../controls/Prose";
import { RuleLink } from "../guide/GuideLink";
import { BackLink, Page, PageTitle, Paragraph, Section } from "../guide/parts";
import LessonList from "./LessonList";
import styles from "./lessons.module.css";
import { Prediction } from "./Prediction";
import { Task } from "./Task";
import { Definitions, Explained } from "./Terms";
import { useLessonWords } from "./words";

/** A scenario from a later release may name a lesson that is not here. */
export default function LessonPage({ id }: { id: string }): ReactNode {
  return isLessonId(id) ? <KnownLesson id={id} /> : <LessonList unknown={id} />;
}

function KnownLesson({ id }: { id: LessonId }): ReactNode {
  const { lesson: words, texts, tracks, glossary } = useLessonWords();
  const isPending = usePlayground(
    (playground) => currentSheet(playground).prediction === "pending",
  );
  const { answer, rule, jobCode } = LESSONS[id];
  const text: LessonText = texts[id];
  const { primer, story, why, task, more } = markTerms(text, glossary);
  const earlier = LESSON_IDS.slice(0, LESSON_IDS.indexOf(id)).map((each) => texts[each]);
  const terms = newTerms(text, earlier, glossary);
  const track = TRACK_IDS.find((each) => lessonsIn(each).includes(id)) ?? "pojo";
  const siblings = lessonsIn(track);
  const place = words.place(tracks[track], siblings.indexOf(id) + 1, siblings.length);
  return (
    <Page>
      <BackLink to={{ id: "lessons" }} label={words.all} place={place} />
      <PageTitle>
        <Prose text={text.title} />
      </PageTitle>
      {[...primer, story].map((phrases, index) => (
        <Explained key={index} phrases={phrases} />
      ))}
      <Definitions terms={terms.beforePrediction} />
      <Prediction answer={answer} />
      {!isPending && (
        <>
          <Explained phrases={why} />
          <Definitions terms={terms.afterPrediction} />
          <Task id={id}>
            <Explained phrases={task} />
          </Task>
          {text.jobCode && (
            <Section title={words.inJob}>
              <Paragraph text={text.jobCode} />
              <pre className={styles.jobCode}>{jobCode}</pre>
            </Section>
          )}
          <Section title={words.more}>
            <div className={styles.more}>
              {more.map((phrases, index) => (
                <Explained key={index} phrases={phrases} />
              ))}
            </div>
            {rule && <RuleLink rule={rule} />}
          </Section>
        </>
      )}
    </Page>
  );
}
