import { markdownFence, markdownProse } from "../../i18n/markup";
import { positionText, subjectOf, type Answer } from "./answer";
import { printable } from "../io/terminal";
import type { Words } from "../words";
import { entriesOf, headlineOf, notesOf, type Entry } from "./entries";
import { MARKS, overviewsOf, type Overview } from "./overview";
import { instructionsOf } from "./statement";

/** For a pull request's comment, or a CI job's summary. */
export function formatMarkdown(answers: Answer[], words: Words): string {
  const blocks = answers.flatMap((answer) => [
    `### ${markdownProse(headlineOf(answer, words))} (${code(subjectOf(answer, words))})`,
    ...overviewsOf(answer, words).flatMap(overviewBlocks),
    entriesOf(answer, words)
      .map((entry) => item(entry, words))
      .join("\n"),
    ...notesOf(answer, words).map(markdownProse),
    ...instructionsOf(answer, words).flatMap(({ text, sql }) => [
      markdownProse(text),
      sql && markdownFence(sql, "sql"),
    ]),
    answer.link && `[${words.openLink}](<${answer.link}>)`,
  ]);
  return printable(blocks.filter(Boolean).join("\n\n"));
}

function overviewBlocks({ title, lines, rest }: Overview): (string | undefined)[] {
  const items = lines.map(
    ({ risk, name, detail, text }) =>
      `- ${MARKS[risk]} ${code(name)}${detail ? ` (${code(detail)})` : ""}: ${markdownProse(text)}`,
  );
  // Without a paragraph between them, Markdown would run this list and the findings into one.
  return [
    title && `**${markdownProse(title)}**`,
    items.join("\n"),
    rest ? markdownProse(rest) : "---",
  ];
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
