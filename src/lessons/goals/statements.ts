import { loadQueryRunner } from "../../engine";
import type { StatementSummary } from "../../engine/format/statement-report";
import type { SqlRow } from "../../engine/sql/run/value";
import type { Check } from "../lesson";

/** Whether there is a statement to replace the running one, and it passes the test. */
export function replacement(
  test: (next: StatementSummary, old: StatementSummary) => boolean,
): Check {
  return ({ scenario, report }) => {
    if (scenario.kind !== "statement" || report.kind !== "statement") return false;
    return (
      Boolean(scenario.new?.trim()) && report.new !== undefined && test(report.new, report.old)
    );
  };
}

/** Whether the new statement makes the same rows of these tables as `query`, columns of its own aside. */
export function givesRowsOf(query: string, tables: Record<string, SqlRow[]>): Check {
  return async ({ scenario }) => {
    if (scenario.kind !== "statement" || !scenario.new?.trim()) return false;
    const runQuery = await loadQueryRunner();
    const [expected, given] = [query, scenario.new].map((sql) => runQuery(sql, tables));
    if (!expected || !given) return "not-run";
    return (
      given.length === expected.length &&
      expected.every((values) => given.some((row) => values.every((it) => row.includes(it))))
    );
  };
}

/** Whether the new statement's text, without its comments, has this in it. */
export function says(pattern: RegExp): Check {
  return ({ scenario }) =>
    scenario.kind === "statement" && pattern.test((scenario.new ?? "").replace(/--.*/g, ""));
}
