import { allRows, sourcesOf } from "../engine";
import type { FieldSide } from "../engine/format/field-map";
import type { StatementSummary } from "../engine/format/statement-report";
import type { RuleId } from "../engine/rules/catalogue";
import type { Attempt, Goal } from "./lesson";

const COMMENTS = /\/\/.*|\/\*[\s\S]*?\*\//g;

/** The stored fields of what the learner edits. Nothing, if the open pair leaves that out. */
function editedFields({ report }: Attempt): FieldSide[] | undefined {
  const fieldsOn = (side: "old" | "new"): FieldSide[] =>
    allRows(report.fields).flatMap((row) => row[side] ?? []);
  if (report.kind !== "registry") return fieldsOn("new");
  const last = report.versions.length - 1;
  if (report.open.reader === last) return fieldsOn("new");
  return report.open.writer === last ? fieldsOn("old") : undefined;
}

export function hasField(path: string): Goal {
  return (attempt) => editedFields(attempt)?.some((field) => field.path === path) ?? false;
}

export function lacksField(path: string): Goal {
  return (attempt) => editedFields(attempt)?.every((field) => field.path !== path) ?? false;
}

export function hasFieldOfType(type: RegExp): Goal {
  return (attempt) => editedFields(attempt)?.some((field) => type.test(field.type)) ?? false;
}

/** For what is never stored, and so is in no report: a method, or a transient field. */
export function declares(pattern: RegExp): Goal {
  return ({ scenario }) =>
    sourcesOf(scenario, "new").some(({ text }) => pattern.test(text.replace(COMMENTS, "")));
}

/** Whether the rule is found, with all of `mentions` among its parameters. */
export function finds(rule: RuleId, ...mentions: string[]): Goal {
  return ({ report }) =>
    report.findings.some((finding) => {
      const values = Object.values(finding.params).flat();
      return finding.rule === rule && mentions.every((mention) => values.includes(mention));
    });
}

/** Whether there is a statement to replace the running one, and it passes the test. */
export function replacement(
  test: (next: StatementSummary, old: StatementSummary) => boolean,
): Goal {
  return ({ scenario, report }) => {
    if (scenario.kind !== "statement" || report.kind !== "statement") return false;
    return (
      Boolean(scenario.new?.trim()) && report.new !== undefined && test(report.new, report.old)
    );
  };
}

export function either(...goals: Goal[]): Goal {
  return (attempt) => goals.some((goal) => goal(attempt));
}
