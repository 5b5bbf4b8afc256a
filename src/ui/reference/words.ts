import { use } from "react";
import type { ReferenceWords } from "../../i18n/en/reference";
import { loadWords } from "../../i18n/load";
import { useLanguage } from "../../store/browser/language";

/** Apart from the page's words, so that they load with the reference. */
export function useReferenceWords(): ReferenceWords {
  const language = useLanguage((state) => state.language);
  return use(loadWords(language, "reference"));
}
