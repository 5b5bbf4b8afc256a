/** Marks a name or a value as code. A backtick inside it would end the mark early. */
export function code(text: string): string {
  return `\`${text.replaceAll("`", "ˋ")}\``;
}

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

/** The fence is longer than any run of backticks inside it, so the text cannot close it. */
export function markdownFence(text: string, language: string): string {
  const runs = text.match(/`{3,}/g) ?? [];
  const fence = "`".repeat(runs.reduce((longest, run) => Math.max(longest, run.length + 1), 3));
  return `${fence}${language}\n${text.trimEnd()}\n${fence}`;
}
