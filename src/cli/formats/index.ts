import type { Answer } from "./answer";
import type { Words } from "../words";
import { formatGithub } from "./github";
import { formatJson } from "./json";
import { formatJunit } from "./junit";
import { formatMarkdown } from "./markdown";
import type { FORMAT_NAMES } from "./names";
import { formatText } from "./text";

export type FormatName = (typeof FORMAT_NAMES)[number];

export const FORMATTERS: Record<FormatName, (answers: Answer[], words: Words) => string> = {
  text: formatText,
  json: formatJson,
  markdown: formatMarkdown,
  github: formatGithub,
  junit: formatJunit,
};
