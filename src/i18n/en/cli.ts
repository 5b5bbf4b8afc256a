import type { Risk } from "../../engine/core/risk";
import { codeList, count } from "./words";

const risks: Record<Risk | "warning" | "error" | "allowed", string> = {
  none: "note",
  "changes-data": "changes data",
  unknown: "unknown",
  fails: "fails",
  warning: "warning",
  error: "error",
  allowed: "allowed",
};

/** What the command line puts around the engine's words. */
export const cli = {
  risks,
  invalid: "This input cannot be analysed",
  verdict: (verdict: string): string => `verdict: ${verdict}`,
  throws: "Throws:",
  fix: "Fix:",
  states: "States",
  records: (areGenerated: boolean): string => (areGenerated ? "Sample records" : "Records"),
  before: "before",
  after: "after",
  unknownRecord: "nobody can tell",
  moreRecords: (number: number): string => `and ${count(number, "more record")}`,
  documented: (release: string): string =>
    `Flink ${release} is known from its docs and source, and was not recorded.`,
  otherTypes: (types: string[]): string =>
    `Not checked, as they are no part of this type: ${codeList(types)}. Choose one with \`--type\`.`,
  openLink: "Open in the playground",
  nothingToCompare: (revision: string): string =>
    `None of these files is in ${revision}, so there is nothing to compare.`,
};

export type CliWords = typeof cli;
