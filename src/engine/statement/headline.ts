import type { Finding } from "../format/finding";
import { message, type Message, type Messages } from "../format/message";
import type { Risk } from "../format/risk";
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
  const { verdict, findings, sources } = report;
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
    default:
      return runningHeadline(report);
  }
}

/** For a statement that need not be replaced. What is unknown outweighs what is known to be wrong. */
function runningHeadline(report: Omit<StatementReport, "headline">): Message {
  const { verdict, old, findings, sources } = report;
  const harmful = findings.filter(({ risk }) => risk !== "none");
  const has = (...rules: string[]): boolean => pathsOf(harmful, ...rules).length > 0;
  if (verdict === "unchanged" && harmful.length === 0) {
    return message("statement/unchanged", { stateful: old.stateful, updating: old.updating });
  }
  if (has("statement/savepoint-at-risk")) return message("statement/savepoint", {});
  if (has("statement/other-unchecked")) return message("statement/other-changed", {});
  const tables = sources.filter(({ unchecked }) => unchecked).map(({ table }) => table);
  if (tables.length > 0) return message("statement/unchecked", { tables });

  const altered = pathsOf(harmful, "statement/column-defaulted", "statement/value-misread");
  const paths = pathsOf(harmful, "statement/decimal-overflows");
  if (paths.length > 0 && altered.length === 0) return message("statement/overflows", { paths });
  return message("statement/keeps-running", {
    altered,
    ignored: pathsOf(findings, "statement/column-ignored"),
    bootstraps: !has("statement/cannot-bootstrap", "statement/history-misread"),
  });
}

function problemOf(findings: Finding[]): Messages["statement/replace"]["problem"] {
  const harmful = findings.filter(({ risk }) => risk !== "none");
  if (harmful.some(({ risk }) => risk === "fails")) return "refused";
  const hasRisk = (wanted: Risk, butFor: string): boolean =>
    harmful.some(({ risk, rule }) => risk === wanted && rule !== butFor);
  if (hasRisk("changes-data", "statement/immutable")) return "data";
  if (hasRisk("unknown", "statement/savepoint-at-risk")) return "unchecked";
  return harmful.length > 0 ? "state" : "none";
}
