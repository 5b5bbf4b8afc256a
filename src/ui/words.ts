import { createContext, use } from "react";
import type { Finding } from "../engine/core/finding";
import type { Message } from "../engine/core/message";
import { findingText, messageText, type Dictionary, type FindingText } from "../i18n/dictionary";
import { en } from "../i18n/en";
import { page, type PageWords } from "../i18n/en/page";
import { splitCode } from "../i18n/markup";

/** All that the page can say in one language: its own words, and the engine's. */
export interface Words extends PageWords {
  dictionary: Dictionary;
  message: (message: Message) => string;
  finding: (finding: Finding) => FindingText;
}

export const ENGLISH: Words = {
  ...page,
  dictionary: en,
  message: (message) => messageText(en, message),
  finding: (finding) => findingText(en, finding),
};

export const WordsContext = createContext(ENGLISH);

export function useWords(): Words {
  return use(WordsContext);
}

/** A text without its code marks, for where nothing can be styled. */
export function plainText(text: string): string {
  return splitCode(text).join("");
}
