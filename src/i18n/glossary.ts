import type { TermId } from "./en/glossary";

export interface GlossaryEntry {
  term: string;
  /** Other ways in which a text says it. A plural in `s` needs no entry. */
  otherForms?: string[];
  definition: string;
}

export type Glossary = Record<TermId, GlossaryEntry>;

/** A stretch of a dictionary's sentence, which is a term or lies between terms. */
export interface Phrase {
  text: string;
  term?: TermId;
}

export function termIdsOf(glossary: Glossary): TermId[] {
  return Object.keys(glossary) as TermId[];
}

/**
 * Gives a function that finds each term at its first mention, over all the sentences that it is
 * given in turn. Texts carry no markup for terms, so a writer cannot forget one.
 */
export function firstMentions(glossary: Glossary): (sentence: string) => Phrase[] {
  const idsByForm = new Map(
    termIdsOf(glossary).flatMap((id) => {
      const { term, otherForms = [] } = glossary[id];
      return [term, ...otherForms].map((form) => [form.toLowerCase(), id] as const);
    }),
  );
  // "Schema Registry" must be tried before "schema". Code is matched only to be passed over.
  const forms = [...idsByForm.keys()].toSorted((a, b) => b.length - a.length);
  const pattern = new RegExp(`\`[^\`]*\`|(?<![a-z])(${forms.join("|")})(?:e?s)?(?![a-z])`, "gi");
  const mentioned = new Set<TermId>();

  return (sentence) => {
    const phrases: Phrase[] = [];
    let end = 0;
    for (const { 0: text, 1: form = "", index } of sentence.matchAll(pattern)) {
      const term = idsByForm.get(form.toLowerCase());
      if (!term || mentioned.has(term)) continue;
      mentioned.add(term);
      phrases.push({ text: sentence.slice(end, index) }, { text, term });
      end = index + text.length;
    }
    return [...phrases, { text: sentence.slice(end) }];
  };
}
