import type { Finding } from "../engine/core/finding";
import type { Message } from "../engine/core/message";
import { findingText, messageText, type FindingText } from "../i18n/dictionary";
import { en } from "../i18n/en";
import { cli, type CliWords } from "../i18n/en/cli";

/** One language, as the command line uses it. */
export interface Words extends CliWords {
  message(message: Message): string;
  finding(finding: Finding): FindingText;
}

export const english: Words = {
  ...cli,
  message: (message) => messageText(en, message),
  finding: (finding) => findingText(en, finding),
};
