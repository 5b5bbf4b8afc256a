import type { Dictionary } from "./dictionary";
import type { LessonWords } from "./en/lessons";
import type { PageWords } from "./en/page";
import type { ReferenceWords } from "./en/reference";
import type { Language } from "./languages";

/** A language comes in parts, so that the page fetches each only when it has to say it. */
interface Parts {
  page: PageWords;
  dictionary: Dictionary;
  lessons: LessonWords;
  reference: ReferenceWords;
}

type Loaders = { [Part in keyof Parts]: () => Promise<Parts[Part]> };

const LOADERS: Record<Language, Loaders> = {
  en: {
    page: once(async () => (await import("./en/page")).page),
    dictionary: once(async () => (await import("./en")).en),
    lessons: once(async () => (await import("./en/lessons")).lessons),
    reference: once(async () => (await import("./en/reference")).reference),
  },
  "zh-CN": {
    page: once(async () => (await import("./zh-CN/page")).page),
    dictionary: once(async () => (await import("./zh-CN")).zhCN),
    lessons: once(async () => (await import("./zh-CN/lessons")).lessons),
    reference: once(async () => (await import("./zh-CN/reference")).reference),
  },
};

/** Gives the same promise each time, as React's `use` needs. */
export function loadWords<Part extends keyof Parts>(
  language: Language,
  part: Part,
): Promise<Parts[Part]> {
  return LOADERS[language][part]();
}

function once<Value>(load: () => Promise<Value>): () => Promise<Value> {
  let loading: Promise<Value> | undefined;
  return () => (loading ??= load());
}
