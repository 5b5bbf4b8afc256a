/** The first curly quote, which word processors and chat apps put in place of a straight one. */
export function curlyQuoteIn(text: string): string | undefined {
  return /[‘’“”„]/.exec(text)?.[0];
}
