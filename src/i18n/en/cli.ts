import type { BuildFact, UpgradeFate } from "../../engine/format/repository-report";
import type { Risk } from "../../engine/format/risk";
import type { StrategyFit, StrategyId } from "../../engine/format/statement-report";
import { buildFact, upgradeWords } from "./repository-words";
import { FITS, STRATEGY_NAMES } from "./statement-words";
import { code, count } from "./words";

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
  key: "key",
  before: "before",
  after: "after",
  unknownRecord: "nobody can tell",
  moreRecords: (number: number): string => `and ${count(number, "more record")}`,
  documented: (release: string): string =>
    `Flink ${release} is known from its docs and source, and was not recorded.`,
  repository: {
    progress: (done: number): string => `Checking, ${Math.floor(100 * done)}%`,
    subject: (jobs: number, states: number, types: number): string =>
      [
        jobs > 0 && count(jobs, "job"),
        (states > 0 || types === 0) && count(states, "state"),
        types > 0 && count(types, "root type"),
      ]
        .filter(Boolean)
        .join(", "),
    jobs: "Jobs",
    job: {
      none: "Restores",
      "changes-data": "Restores, but data is lost or altered",
      unknown: "Cannot be told",
      fails: "Fails",
    } satisfies Record<Risk, string>,
    otherJobs: (number: number): string =>
      `${count(number, "job restores", "jobs restore")} with every value kept.`,
    otherStates: (number: number): string =>
      `${count(number, "state restores as it is", "states restore as they are")}.`,
    otherTypes: (number: number): string =>
      `${count(number, "root type restores as it is", "root types restore as they are")}.`,
    untouched: (number: number): string =>
      `${count(number, "warning")} about untouched state: \`--warnings\` lists ${number === 1 ? "it" : "them"}.`,
    allowed: (reason: string): string => `Allowed because: ${reason}`,
    fromBuild: (facts: string[]): string => `From the build: ${facts.join("; ")}.`,
    fact: (fact: BuildFact, place: string, others: number, side: string | undefined): string =>
      `${buildFact(fact)}${side ? ` on the ${side} side` : ""} (${code(place)}${others > 0 ? ` and ${others} more` : ""})`,
  },
  upgrade: {
    ...upgradeWords,
    line: (fate: UpgradeFate, why: string, path: string | undefined): string =>
      `${upgradeWords.fates[fate]}. ${why}${path ? `, at ${code(path)}` : ""}.`,
    generate: "`schema-evolution migrate OLD NEW --out DIR` generates the job that rewrites state.",
  },
  migration: {
    wrote: (files: number, folder: string): string =>
      `Wrote ${count(files, "file")} to ${folder}. Its README.md says how to run the job.`,
    assumed: "Assumed, so check that your job agrees",
    stillFailing: "What the job does not mend",
    states: "States with a new name",
    fields: "Fields that do not come from their namesake",
    decisions: "To write in Decisions.java",
    notCarried: "Not carried over",
    notes: "Notes",
  },
  rewrite: {
    progress: (records: number, fraction: number | undefined): string =>
      `${count(records, "record")}${fraction === undefined ? "" : `, ${Math.floor(100 * fraction)}%`}`,
    record: (number: number): string => `record ${number}`,
    moreWarnings: (number: number): string => `and ${count(number, "more warning")}`,
    refused: "No record was rewritten. `check` tells more.",
    failed: (faults: number, records: number, unwritten: string | undefined): string =>
      `${faults.toLocaleString("en")} of ${count(records, "record")} could not be rewritten${unwritten ? `, so ${unwritten} was not written` : ""}.`,
    written: (records: number, path: string): string =>
      `Wrote ${count(records, "record")} to ${path}.`,
  },
  inspect: {
    savepoint: (type: string, releases: string[], backend: string | undefined): string =>
      `A ${type} of Flink ${releases.join(" to ")}${backend ? `, in the native format of ${backend}` : ""}`,
    job: (name: string): string => (name === "" ? "Functions outside any job" : `Job ${name}`),
    noJob: "These sources wire no job and declare no state.",
    parallelism: (parallelism: string, maximum: string): string =>
      `parallelism ${parallelism} of ${maximum}`,
    key: (type: string): string => `key ${type}`,
    builtIn: (names: string[]): string => `its own: ${names.join(", ")}`,
    timers: "timers",
    partial: "may keep states that could not be read",
    stateless: (names: string[]): string => `Without state: ${names.join(", ")}`,
  },
  statement: {
    rating: (id: StrategyId, fit: StrategyFit, isRecommended: boolean): string =>
      `${STRATEGY_NAMES[id]}${isRecommended ? " (recommended)" : ""}: ${FITS[fit]}.`,
    unconfirmed: " (Unconfirmed.)",
    alter: (table: string): string => `To change ${code(table)} in place:`,
  },
  encodingHint: "If that is the wrong encoding, name the right one, as in `--encoding gbk`.",
  noRecords: "It holds no records, so samples are generated.",
  openLink: "Open in the playground",
  fileGone: (path: string): string => `${path} is gone, and no new file defines its type.`,
  nothingToCompare: (revision: string): string =>
    `No file is both here and in ${revision}, so there is nothing to compare.`,
};

export type CliWords = typeof cli;
