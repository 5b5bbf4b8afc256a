/** No-break, typographic, zero-width and ideographic spaces, and the byte order mark. */
const ODD_SPACE = /[\u00a0\u2000-\u200b\u202f\u3000\ufeff]/g;

/**
 * Makes every odd space a plain one, for a lexer that knows only ASCII white space. Offsets stay, so
 * the caller takes each literal that its lexer finds from the original text.
 */
export function plainSpaces(text: string): string {
  return text.replace(ODD_SPACE, " ");
}

/** Makes a lone carriage return, which ends a line on old Macs, a line feed. Offsets stay. */
export function plainLineEnds(text: string): string {
  return text.replace(/\r(?!\n)/g, "\n");
}
