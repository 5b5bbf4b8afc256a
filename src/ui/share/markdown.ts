import { detectLanguage, sourcesOf } from "../../engine";
import type { Language } from "../../engine/format/detect-language";
import type { Scenario } from "../../engine/format/scenario";
import type { InputName, Source } from "../../engine/format/source";
import { markdownFence, markdownProse } from "../../i18n/markup";
import type { ValidReport } from "../../store/results/results";
import type { Words } from "../words";

const INPUTS: InputName[] = [
  "catalog",
  "newCatalog",
  "old",
  "new",
  "versions",
  "references",
  "offsets",
  "records",
];

const FENCE_LANGUAGES: Record<Language, string> = {
  java: "java",
  avro: "json",
  "avro-idl": "avdl",
  kotlin: "kotlin",
  scala: "scala",
  sql: "sql",
};

interface Shared {
  scenario: Scenario;
  /** Absent if the scenario has no result. */
  report?: ValidReport;
  link: string;
}

/** The answer, the link and the inputs, ready for a pull request or a bug report. */
export function toMarkdown({ scenario, report, link }: Shared, words: Words): string {
  const blocks = [
    ...(report ? answerBlocks(report, words) : []),
    `[${words.share.openLink}](<${link}>)`,
    ...INPUTS.flatMap((input) => sourcesOf(scenario, input)).flatMap((source) => [
      markdownProse(words.share.sourceTitle(source.input, source.name)),
      fenced(source),
    ]),
  ];
  return `${blocks.join("\n\n")}\n`;
}

function answerBlocks({ headline, findings }: ValidReport, words: Words): string[] {
  const items = findings.map((finding) => {
    const { title, message, advice = "" } = words.finding(finding);
    return `- **${markdownProse(title)}.** ${markdownProse(`${message} ${advice}`.trim())}`;
  });
  return [`### ${markdownProse(words.message(headline))}`, items.join("\n")].filter(Boolean);
}

function fenced(source: Source): string {
  const language = source.input === "records" ? "json" : FENCE_LANGUAGES[detectLanguage(source)];
  return markdownFence(source.text, language);
}
