import { useMemo, type ReactNode } from "react";
import { useLanguage } from "../../store/browser/language";
import { WordsContext, wordsOf } from "../words";

export function WordsProvider({ children }: { children: ReactNode }): ReactNode {
  const { page, dictionary } = useLanguage();
  const words = useMemo(() => page && wordsOf(page, dictionary), [page, dictionary]);
  return words && <WordsContext value={words}>{children}</WordsContext>;
}
