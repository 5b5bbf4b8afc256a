import type { fileRules } from "../../engine/rules/file-rules";
import type { RuleTexts } from "../dictionary";
import { code, codeList } from "./words";

export const fileRuleTexts: RuleTexts<typeof fileRules> = {
  "file/not-read": {
    title: "A change in what was not read",
    reason:
      "Only Java and Avro are analysed. A file in another language, or one with an error, is trusted only while it, all that it uses and the release of Flink stay the same.",
    message: ({ name, language, cause, used = "" }) => {
      const why =
        language === "Java" || language === "Avro"
          ? "could not be analysed"
          : `is ${language}, whose state descriptors, operators and types are not read`;
      const change = {
        edited: "It has changed",
        uses: `It uses ${code(used)}, which has changed`,
        release: "The release of Flink changes under it",
      }[cause];
      return `${code(name)} ${why}. ${change}, so its state was not checked.`;
    },
    advice: () => "See that the change touches no state type, state name or uid, and allow it.",
  },
  "file/untouched": {
    title: "Not read, and untouched",
    reason:
      "A file that is not analysed restores its state as before while it, all that it uses and the release of Flink stay the same.",
    message: ({ names }) =>
      `${codeList(names)} ${names.length === 1 ? "was" : "were"} not read. A change there could not be checked.`,
    advice: () => "Before you change the state there, try the restore on a real savepoint.",
  },
};
