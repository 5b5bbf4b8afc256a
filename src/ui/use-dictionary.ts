import { use } from "react";
import type { Dictionary } from "../i18n/dictionary";
import { loadWords } from "../i18n/load";
import { useLanguage } from "../store/browser/language";

/** The engine's words as a whole. It suspends until they are there. */
export function useDictionary(): Dictionary {
  const language = useLanguage((state) => state.language);
  return use(loadWords(language, "dictionary"));
}
