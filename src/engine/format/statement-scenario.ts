import * as v from "valibot";
import { LEVELS } from "./choices";
import { schemaVersion } from "./registry-scenario";
import type { InputName } from "./source";
import { teachingKeys } from "./teaching";

/** What a statement runs with, as opposed to what it does. */
export const ASSIGNMENTS = ["principal", "compute-pool"] as const;

export type Assignment = (typeof ASSIGNMENTS)[number];

/** A table that is inferred from the Avro versions of its topic. */
const subject = v.object({
  table: v.string(),
  /** Oldest first. The last is the table's schema now. */
  versions: v.pipe(v.array(schemaVersion), v.minLength(1)),
  /** The index of the version that was newest when the statement was created. */
  createdWith: v.optional(v.pipe(v.number(), v.integer(), v.minValue(0))),
  /** The metadata property that splits the versions into groups, each checked on its own. */
  compatibilityGroup: v.optional(v.string()),
});

export const statementScenario = v.object({
  version: v.literal(1),
  kind: v.literal("statement"),
  ...teachingKeys,
  /** DDL: the tables, views and functions as they were when the statement was created. */
  catalog: v.optional(v.string(), ""),
  /** All of `catalog` as it is now, if it has changed. */
  newCatalog: v.optional(v.string()),
  subjects: v.optional(v.array(subject)),
  /** The compatibility level of the sources' subjects. */
  mode: v.optional(v.picklist(LEVELS), "BACKWARD"),
  /** The running statement, last, after any SET and DDL of its own. */
  old: v.string(),
  /** The statement that is to replace it. */
  new: v.optional(v.string()),
  /** What else is to change about the running statement. */
  reassign: v.optional(v.array(v.picklist(ASSIGNMENTS))),
  /** From when to reprocess, in UTC: `2026-01-15 09:07:00`. */
  restartAt: v.optional(v.string()),
  /** The stopped statement's `latestOffsets`, as pasted. */
  offsets: v.optional(v.string()),
  /** Written with the present schema of the first source that changed. */
  records: v.optional(v.string()),
});

export type StatementScenario = v.InferOutput<typeof statementScenario>;
export type Subject = v.InferOutput<typeof subject>;

/** Stands in until the user gives a time. It is off any boundary, so that the alignment shows. */
export const EXAMPLE_RESTART = "2026-01-15 09:07:00";

/** Without `createdWith`, the last version is the change. */
export function snapshotIndex({ versions, createdWith }: Subject): number {
  const last = versions.length - 1;
  return Math.min(createdWith ?? Math.max(0, last - 1), last);
}

const TEXT_NAMES = {
  old: "statement.sql",
  new: "statement.sql",
  catalog: "tables.sql",
  newCatalog: "tables.sql",
  offsets: "offsets",
};

/** The texts under one key. The versions of all subjects count as one list. A blank is no text. */
export function statementTexts(
  scenario: StatementScenario,
  input: Exclude<InputName, "records">,
): { name: string; text: string }[] {
  if (input !== "versions" && input !== "references") {
    const text = scenario[input] ?? "";
    return input === "old" || text.trim() !== "" ? [{ name: TEXT_NAMES[input], text }] : [];
  }
  return (scenario.subjects ?? []).flatMap(({ table, versions }) =>
    input === "versions"
      ? versions.map(({ text }, index) => ({ name: `${table} v${index + 1}`, text }))
      : versions.flatMap(({ references = [] }) => references),
  );
}
