import { lessons, type LessonWords } from "../../i18n/en/lessons";

/** Apart from the page's words, so that they load with the first lesson or note. */
export function useLessonWords(): LessonWords {
  return lessons;
}
