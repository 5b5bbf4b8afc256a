import { create } from "zustand";
import type { Dictionary } from "../../i18n/dictionary";
import type { PageWords } from "../../i18n/en/page";
import { languageFor, LANGUAGES, type Language } from "../../i18n/languages";
import { loadWords } from "../../i18n/load";
import { readStored, writeStored } from "./storage";

interface LanguageState {
  language: Language;
  /** Absent until `startLanguage` is done. */
  page?: PageWords;
  /** The engine's words. The page's frame is painted without them. */
  dictionary?: Dictionary;
}

const KEY = "language";

function preferredLanguage(): Language {
  const chosen = readStored("localStorage", KEY);
  return LANGUAGES.find((language) => language === chosen) ?? languageFor(navigator.languages);
}

export const useLanguage = create<LanguageState>(() => ({ language: "en" }));

/** Loads the page's words. Offline, those of another language may be all that there is. */
export async function startLanguage(): Promise<void> {
  for (const language of new Set([preferredLanguage(), ...LANGUAGES])) {
    const page = await loadWords(language, "page").catch(() => undefined);
    if (page) return show(language, page);
  }
  throw new Error("The page's words could not be loaded.");
}

export async function loadDictionary(): Promise<void> {
  const { language } = useLanguage.getState();
  const dictionary = await loadWords(language, "dictionary");
  if (useLanguage.getState().language === language) useLanguage.setState({ dictionary });
}

/**
 * Switches without a reload, which would lose the work if storage is blocked. Choosing the
 * browser's own language forgets the choice, so that the page follows the browser again.
 */
export async function chooseLanguage(language: Language): Promise<void> {
  const [page, dictionary] = await Promise.all([
    loadWords(language, "page"),
    loadWords(language, "dictionary"),
  ]);
  const isBrowsers = language === languageFor(navigator.languages);
  writeStored("localStorage", KEY, isBrowsers ? undefined : language);
  show(language, page, dictionary);
}

function show(language: Language, page: PageWords, dictionary?: Dictionary): void {
  document.documentElement.lang = language;
  document.title = page.shell.name;
  useLanguage.setState({ language, page, dictionary });
}
