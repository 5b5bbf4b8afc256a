import { use } from "react";
import type { LessonWords } from "../../i18n/en/lessons";
import { loadWords } from "../../i18n/load";
import { useLanguage } from "../../store/browser/language";

/** Apart from the page's words, so that they load with the first lesson or note. */
export function useLessonWords(): LessonWords {
  const language = useLanguage((state) => state.language);
  return use(loadWords(language, "lessons"));
}
