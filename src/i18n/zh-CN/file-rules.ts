import type { fileRules } from "../../engine/rules/file-rules";
import type { RuleTexts } from "../dictionary";
import { code, codeList, zh } from "./words";

export const fileRuleTexts: RuleTexts<typeof fileRules> = {
  "file/not-read": {
    title: "未读取的部分有变更",
    reason:
      "这里只分析 Java 和 Avro。其他语言的文件或有错误的文件，只有在它本身、它用到的内容以及 Flink 版本都不变时才被视为安全。",
    message: ({ name, language, cause, used = "" }) => {
      const why =
        language === "Java" || language === "Avro"
          ? "无法分析"
          : `是 ${language} 文件，其中的状态描述符、算子和类型不会被读取`;
      const change = {
        edited: "它有改动",
        uses: `它用到的 ${code(used)} 有改动`,
        release: "Flink 版本变了",
      }[cause];
      return zh`${code(name)} ${why}。${change}，因此它的状态未经检查。`;
    },
    advice: () => "请确认改动不涉及状态的类型、名称或 uid，然后放行。",
  },
  "file/untouched": {
    title: "未读取，也未改动",
    reason: "只要文件本身、它用到的内容以及 Flink 版本都不变，未分析的文件就会照常恢复状态。",
    message: ({ names }) => zh`${codeList(names)} 未被读取，其中的改动无法检查。`,
    advice: () => "修改其中的状态之前，请先用真实的 savepoint 试验恢复。",
  },
};
