import { stringifyJson } from "../../engine";
import { findingsOf, isAllowed, type Answer } from "./answer";

/** Each report on a line, with its `link`, and `allowed` on the findings that `--allow` covers. */
export function formatJson(answers: Answer[]): string {
  const lines = answers.map((answer) => {
    const { report, policy, link } = answer;
    if (report.verdict === "invalid") return stringifyJson({ ...report, link });
    const findings = findingsOf(answer).map((each) => ({
      ...each,
      allowed: isAllowed(each, policy) || undefined,
    }));
    return stringifyJson({ ...report, findings, link });
  });
  return lines.join("\n");
}
