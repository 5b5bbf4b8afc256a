import type { ReactNode } from "react";
import { isLessonId, LESSONS, lessonsIn, TRACK_IDS, type LessonId } from "../../lessons";
import { currentSheet, usePlayground } from "../../store/workspace/playground";
import { Prose } from "../controls/Prose";
import { RuleLink } from "../guide/GuideLink";
import { BackLink, Page, PageTitle, Paragraph, Section } from "../guide/parts";
import LessonList from "./LessonList";
import { Prediction } from "./Prediction";
import { Task } from "./Task";
import { useLessonWords } from "./words";

/** A scenario from a later release may name a lesson that is not here. */
export default function LessonPage({ id }: { id: string }): ReactNode {
  return isLessonId(id) ? <KnownLesson id={id} /> : <LessonList unknown={id} />;
}

function KnownLesson({ id }: { id: LessonId }): ReactNode {
  const { lesson: words, texts, tracks } = useLessonWords();
  const isPending = usePlayground(
    (playground) => currentSheet(playground).prediction === "pending",
  );
  const { title, story, why, more } = texts[id];
  const track = TRACK_IDS.find((each) => lessonsIn(each).includes(id)) ?? "pojo";
  const siblings = lessonsIn(track);
  const place = words.place(tracks[track], siblings.indexOf(id) + 1, siblings.length);
  return (
    <Page>
      <BackLink to={{ id: "lessons" }} label={words.all} place={place} />
      <PageTitle>
        <Prose text={title} />
      </PageTitle>
      <Paragraph text={story} />
      <Prediction answer={LESSONS[id].answer} />
      {!isPending && (
        <>
          <Paragraph text={why} />
          <Task id={id} />
          <Section title={words.more}>
            {more.map((text) => (
              <Paragraph key={text} text={text} isQuiet />
            ))}
            <RuleLink rule={LESSONS[id].rule} />
          </Section>
        </>
      )}
    </Page>
  );
}
