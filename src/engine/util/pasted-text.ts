const FENCE = /^[ \t]*(?:```|~~~)[\w+-]*[ \t\r]*$/gm;
const ODD_SPACE = /[\u00a0\u2000-\u200b\u202f\u3000\ufeff]/;
const STRING_OR_ODD_SPACE = new RegExp(
  String.raw`'\\?.'|"[^"\\\n]*(?:\\.[^"\\\n]*)*"?|${ODD_SPACE.source}`,
  "g",
);

/**
 * Turns what comes along with a paste into spaces: a byte order mark, a web page's no-break spaces,
 * a Markdown fence and the prose around it. Every offset stays, so ranges fit the user's own text.
 */
export function cleanPastedText(text: string): string {
  // Java ends a line, and so a comment, at a lone carriage return too. Its parser does not.
  return keepFencedCode(plainSpaces(text.replace(/\r(?!\n)/g, "\n")));
}

function plainSpaces(text: string): string {
  if (!ODD_SPACE.test(text)) return text;
  return text.replace(STRING_OR_ODD_SPACE, (match) =>
    ODD_SPACE.test(match.charAt(0)) ? " " : match,
  );
}

function keepFencedCode(text: string): string {
  const fences = [...text.matchAll(FENCE)];
  const [first] = fences;
  // A fence that follows code stands in one of its comments or strings.
  if (!first || /[{;]|\/\*/.test(text.slice(0, first.index))) return text;

  let result = "";
  let inCode = false;
  for (const fence of fences) {
    const before = text.slice(result.length, fence.index);
    result += (inCode ? before : blank(before)) + blank(fence[0]);
    inCode = !inCode;
  }
  const rest = text.slice(result.length);
  return result + (inCode ? rest : blank(rest));
}

function blank(text: string): string {
  return text.replace(/[^\n]/g, " ");
}

/** The first curly quote, which word processors and chat apps put in place of a straight one. */
export function curlyQuoteIn(text: string): string | undefined {
  return /[‘’“”„]/.exec(text)?.[0];
}
