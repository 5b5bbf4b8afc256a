import type { StatementReport, Strategy } from "../../engine/format/statement-report";
import type { Answer } from "./answer";
import type { Words } from "../words";

/** A sentence, and the SQL that goes with it. */
export interface Instruction {
  text: string;
  sql?: string;
}

function needsStrategy({ verdict }: StatementReport): boolean {
  return verdict === "needs-new-statement" || verdict === "breaks";
}

/** Each strategy's rating with its weightiest reason, where the statement has to be replaced. */
export function strategyNotes(report: StatementReport, words: Words): string[] {
  const note = ({ id, fit, reasons: [reason] }: Strategy): string => {
    const rating = words.statement.rating(id, fit, id === report.recommended);
    if (!reason) return rating;
    return `${rating} ${words.message(reason)}${reason.unconfirmed ? words.statement.unconfirmed : ""}`;
  };
  return needsStrategy(report) ? report.strategies.map(note) : [];
}

/** What to run: each ALTER TABLE, then the steps of the recommended strategy. */
export function instructionsOf({ report }: Answer, words: Words): Instruction[] {
  if (report.verdict === "invalid" || report.kind !== "statement") return [];
  const strategy = report.strategies.find(({ id }) => id === report.recommended);
  const steps = strategy && needsStrategy(report) ? strategy.steps : [];
  return [
    ...report.differences.flatMap(({ name = "", sql }) =>
      sql === undefined ? [] : { text: words.statement.alter(name), sql },
    ),
    ...steps.map((step, index) => ({
      text: `${index + 1}. ${words.message(step)}`,
      sql: step.sql,
    })),
  ];
}
