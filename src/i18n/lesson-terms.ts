import type { TermId } from "./en/glossary";
import { firstMentions, type Glossary, type Phrase } from "./glossary";
import type { LessonText } from "./teaching";

/** A lesson's paragraphs, with each term marked where it first stands. */
export interface MarkedLesson {
  primer: Phrase[][];
  story: Phrase[];
  why: Phrase[];
  task: Phrase[];
  more: Phrase[][];
}

export function markTerms(text: LessonText, glossary: Glossary): MarkedLesson {
  return markWith(firstMentions(glossary), text);
}

/** The terms that no earlier lesson has used, apart from those that the primer itself explains. */
export function newTerms(
  text: LessonText,
  earlier: LessonText[],
  glossary: Glossary,
): { beforePrediction: TermId[]; afterPrediction: TermId[] } {
  const mark = firstMentions(glossary);
  // A reader may skip "Good to know", so a term that stood only there is still new.
  for (const each of earlier) markWith(mark, { ...each, more: [] });
  const { story, why, task } = markWith(mark, text);
  const termsIn = (phrases: Phrase[]): TermId[] => phrases.flatMap(({ term }) => term ?? []);
  return { beforePrediction: termsIn(story), afterPrediction: termsIn([...why, ...task]) };
}

/** In the order in which the page shows them. */
function markWith(mark: (sentence: string) => Phrase[], text: LessonText): MarkedLesson {
  return {
    primer: (text.primer ?? []).map(mark),
    story: mark(text.story),
    why: mark(text.why),
    task: mark(text.task),
    more: text.more.map(mark),
  };
}
