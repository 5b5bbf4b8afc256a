import { loadExceptionSearch, loadRules } from "../engine";
import type { CliWords } from "../i18n/en/cli";
import type { ReferenceWords } from "../i18n/en/reference";
import type { Language } from "../i18n/languages";
import { loadWords } from "../i18n/load";
import {
  byTopic,
  exampleTexts,
  ruleEntries,
  searchEntries,
  settingsOf,
  type RuleEntry,
} from "../i18n/reference";
import { UsageError } from "./io/errors";
import { painter, paintProse, printLine, type Paint } from "./io/terminal";
import { currentWords } from "./words";

interface Words extends ReferenceWords {
  risks: CliWords["risks"];
}

const MOST_SUGGESTIONS = 8;

export async function explainCommand(
  id: string | undefined,
  { lang }: { lang: Language },
): Promise<void> {
  const { dictionary, risks } = currentWords();
  const words: Words = { ...(await loadWords(lang, "reference")), risks };
  const paint = painter();
  const entries = ruleEntries(await loadRules(), dictionary);
  if (id === undefined) return printLine(listOf(entries, words, paint));
  const entry = entries.find((each) => each.id === id);
  if (entry) return printLine(pageOf(entry, words, paint));

  const { found, isException } = searchEntries(entries, id, await loadExceptionSearch());
  if (isException) {
    const [likeliest] = found;
    if (!likeliest) throw new UsageError(words.unknownException);
    const lines = [
      words.foundByException(found.length),
      linesOf(found),
      words.ruleHint(likeliest.id),
    ];
    return printLine(lines.join("\n\n"));
  }
  const similar = found.slice(0, MOST_SUGGESTIONS).map((each) => each.id);
  const help = similar.length > 0 ? words.similar : words.listHint;
  throw new UsageError(`${words.unknown(id)} ${help}`, similar);
}

function listOf(entries: RuleEntry[], words: Words, paint: Paint): string {
  const groups = byTopic(entries).map(
    ([topic, members]) => `${paint(words.topics[topic], "bold")}\n${linesOf(members, entries)}`,
  );
  return groups.join("\n\n");
}

/** A line for each rule, with the titles in a column that fits all of `alignedWith`. */
function linesOf(entries: RuleEntry[], alignedWith = entries): string {
  const width = Math.max(...alignedWith.map(({ id }) => id.length));
  return entries.map(({ id, title }) => `  ${id.padEnd(width)}  ${title}`).join("\n");
}

function pageOf(entry: RuleEntry, words: Words, paint: Paint): string {
  const { id, title, reason, source, example, risk, warning } = entry;
  const tag = `${id} · ${words.risks[warning ? "warning" : risk]}`;
  const settings = settingsOf(example).join(", ");
  const texts = exampleTexts(example).map(
    ({ input, name, text }) =>
      `${paint(words.exampleText(input, name), "dim")}\n${text.trimEnd().replace(/^(?=.)/gm, "  ")}`,
  );
  return [
    `${paint(title, "bold")}\n${paint(tag, "dim")}`,
    paintProse(reason, paint),
    `${paint(words.source, "bold")}\n${source.title}\n${source.url}`,
    `${paint(words.example, "bold")}\n${settings}`,
    ...texts,
  ].join("\n\n");
}
