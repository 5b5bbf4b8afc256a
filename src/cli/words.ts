import type { Finding } from "../engine/format/finding";
import type { Message } from "../engine/format/message";
import { findingText, messageText, type Dictionary, type FindingText } from "../i18n/dictionary";
import { en } from "../i18n/en";
import { cli as enCli, type CliWords } from "../i18n/en/cli";
import type { Language } from "../i18n/languages";

/** One language, as the command line uses it. */
export interface Words extends CliWords {
  dictionary: Dictionary;
  message(message: Message): string;
  finding(finding: Finding): FindingText;
}

function wordsOf(cli: CliWords, dictionary: Dictionary): Words {
  return {
    ...cli,
    dictionary,
    message: (message) => messageText(dictionary, message),
    finding: (finding) => findingText(dictionary, finding),
  };
}

let current = wordsOf(enCli, en);

/** A run has one language, which `--lang` sets before the command starts. */
export async function setLanguage(language: Language): Promise<void> {
  if (language === "en") return;
  const [{ cli }, { zhCN }] = await Promise.all([
    import("../i18n/zh-CN/cli"),
    import("../i18n/zh-CN"),
  ]);
  current = wordsOf(cli, zhCN);
}

export function currentWords(): Words {
  return current;
}
