import { markdownFence, markdownProse } from "../../i18n/markup";
import { positionText, subjectOf, type Answer } from "./answer";
import { printable } from "../io/terminal";
import type { Words } from "../words";
import { entriesOf, headlineOf, notesOf, type Entry } from "./entries";
import { instructionsOf } from "./statement";

/** For a pull request's comment, or a CI job's summary. */
export function formatMarkdown(answers: Answer[], words: Words): string {
  const blocks = answers.flatMap((answer) => [
    `### ${code(subjectOf(answer))}: ${markdownProse(headlineOf(answer, words))}`,
    entriesOf(answer, words)
      .map((entry) => item(entry, words))
      .join("\n"),
    ...notesOf(answer, words, answers.length === 1).map(markdownProse),
    ...instructionsOf(answer, words).flatMap(({ text, sql }) => [
      markdownProse(text),
      sql && markdownFence(sql, "sql"),
    ]),
    answer.link && `[${words.openLink}](<${answer.link}>)`,
  ]);
  return printable(blocks.filter(Boolean).join("\n\n"));
}

function item(
  { level, title, message, advice, exception, allowance, location }: Entry,
  words: Words,
): string {
  const label = [words.risks[level], title && markdownProse(title)].filter(Boolean).join(": ");
  const references = [location && positionText(location), allowance].flatMap((text) =>
    text ? code(text) : [],
  );
  const sentences = [message, advice].flatMap((text) => (text ? markdownProse(text) : []));
  const thrown = exception ? [`${words.throws} ${code(exception)}`] : [];
  const where = references.length > 0 ? [`(${references.join(", ")})`] : [];
  return [`- **${label}.**`, ...sentences, ...thrown, ...where].join(" ");
}

function code(text: string): string {
  return markdownProse(`\`${text.replaceAll("`", "'")}\``);
}
