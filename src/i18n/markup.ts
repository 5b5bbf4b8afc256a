/** A dictionary's sentence in pieces: those at odd positions are code. */
export function splitCode(text: string): string[] {
  return text.split("`");
}

/** A dictionary's sentence as Markdown, in which nothing that the user wrote can act as markup. */
export function markdownProse(text: string): string {
  return splitCode(text.replace(/\s+/g, " "))
    .map((part, index) =>
      index % 2 === 0 ? part.replace(/[\\*_[\]<>&#|~!@$]/g, "\\$&") : `\`${part || " "}\``,
    )
    .join("");
}
