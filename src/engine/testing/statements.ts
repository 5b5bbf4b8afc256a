import { findingText, messageText } from "../../i18n/dictionary";
import { en } from "../../i18n/en";
import type { StatementReport } from "../format/statement-report";
import { evaluate } from "./engine";

export const TRIPS = `CREATE TABLE trips (
  id STRING NOT NULL, km INT, phase STRING, started TIMESTAMP_LTZ(3),
  WATERMARK FOR started AS started
);`;

export function statement(texts: object): Record<string, unknown> {
  return { version: 1, kind: "statement", catalog: TRIPS, ...texts };
}

/** The report of a statement scenario that must be valid, and whose every sentence must be whole. */
export async function analyse(texts: object): Promise<StatementReport> {
  const report = await evaluate(statement(texts));
  if (report.verdict === "invalid" || report.kind !== "statement") {
    throw new Error(JSON.stringify(report.diagnostics));
  }
  const { headline, diagnostics, strategies, findings } = report;
  const messages = [
    headline,
    ...diagnostics,
    ...strategies.flatMap((it) => [...it.reasons, ...it.steps]),
  ];
  const sentences = [
    ...messages.map((message) => messageText(en, message)),
    ...findings.flatMap((finding) => Object.values(findingText(en, finding))),
  ];
  const broken = sentences.find((sentence) =>
    /undefined|\[object|NaN/.test(String(sentence ?? "")),
  );
  if (broken) throw new Error(`Not a whole sentence: ${broken}`);
  return report;
}
