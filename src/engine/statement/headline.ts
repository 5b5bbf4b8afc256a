import type { Finding } from "../format/finding";
import { message, type Message, type Messages } from "../format/message";
import type { StatementReport, StatementVerdict } from "../format/statement-report";
import type { StatementScenario } from "../format/statement-scenario";

function pathsOf(findings: Finding[], ...rules: string[]): string[] {
  return [...new Set(findings.filter(({ rule }) => rules.includes(rule)).map(({ path }) => path))];
}

export function verdictOf(
  findings: Finding[],
  isReplaced: boolean,
  isChanged: boolean,
): StatementVerdict {
  const breaking = pathsOf(findings, "statement/source-breaks", "statement/topic-deleted");
  if (breaking.length > 0) return "breaks";
  if (isReplaced) return "needs-new-statement";
  return isChanged ? "keeps-running" : "unchanged";
}

export function headlineOf(
  report: Omit<StatementReport, "headline">,
  { mode }: StatementScenario,
): Message {
  const { verdict, old, findings, sources } = report;
  const [deleted] = pathsOf(findings, "statement/topic-deleted");
  const rejected = sources.find(({ accepted }) => !accepted);
  if (deleted !== undefined) return message("statement/deleted", { table: deleted });
  if (rejected) return message("statement/rejected", { table: rejected.table, mode });
  switch (verdict) {
    case "breaks":
      return message("statement/breaks", { paths: pathsOf(findings, "statement/source-breaks") });
    case "needs-new-statement":
      return message("statement/replace", {
        strategy: report.recommended,
        problem: problemOf(findings),
      });
    default: {
      const harmful = findings.filter((it) => it.risk !== "none");
      if (verdict === "unchanged" && harmful.length === 0) {
        return message("statement/unchanged", { stateful: old.stateful, updating: old.updating });
      }
      return message("statement/keeps-running", {
        altered: pathsOf(harmful, "statement/column-defaulted", "statement/value-misread"),
        ignored: pathsOf(findings, "statement/column-ignored"),
        bootstraps: sources.every(({ bootstraps }) => bootstraps),
      });
    }
  }
}

function problemOf(findings: Finding[]): Messages["statement/replace"]["problem"] {
  const harmful = findings.filter(({ risk }) => risk !== "none");
  if (harmful.some(({ risk }) => risk === "fails")) return "refused";
  if (harmful.some(({ rule }) => rule !== "statement/immutable")) return "data";
  return harmful.length > 0 ? "state" : "none";
}
