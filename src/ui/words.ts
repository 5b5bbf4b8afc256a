import { createContext, use } from "react";
import type { Finding } from "../engine/format/finding";
import type { Message } from "../engine/format/message";
import { findingText, messageText, type Dictionary, type FindingText } from "../i18n/dictionary";
import type { PageWords } from "../i18n/en/page";
import { splitCode } from "../i18n/markup";

/** All that the page can say in one language: its own words, and the engine's. */
export interface Words extends PageWords {
  message: (message: Message) => string;
  finding: (finding: Finding) => FindingText;
}

/** The workspaces wait for the dictionary. What is shown before it is there is shown again. */
export function wordsOf(page: PageWords, dictionary: Dictionary | undefined): Words {
  return {
    ...page,
    message: (message) => (dictionary ? messageText(dictionary, message) : ""),
    finding: (finding) =>
      dictionary ? findingText(dictionary, finding) : { title: "", message: "" },
  };
}

export const WordsContext = createContext<Words | undefined>(undefined);

export function useWords(): Words {
  const words = use(WordsContext);
  if (!words) throw new Error("useWords needs a WordsProvider above it.");
  return words;
}

/** A text without its code marks, for where nothing can be styled. */
export function plainText(text: string): string {
  return splitCode(text).join("");
}
