import type { FieldRow } from "./field-map";
import type { Finding } from "./finding";
import type { Message } from "./message";
import type { RecordResult } from "./record-result";
import type { MigrationOptions, SourceFile } from "./state-scenario";

/**
 * As a field's source: what the new class's constructor, or the new schema's default, gives.
 * As a state's source: nothing, so that it starts empty.
 */
export const FROM_DEFAULT = "@default";
/** As a field's source: a method that the user writes. */
export const FROM_CODE = "@code";

export const MIGRATION_SETTINGS = [
  "uid",
  "stateName",
  "keyType",
  "mapKeyType",
  "valueType",
] as const satisfies (keyof MigrationOptions)[];

export type MigrationSetting = (typeof MIGRATION_SETTINGS)[number];

/** A job that rewrites a savepoint, and what it will do. */
export interface Migration {
  kind: "migration";
  /** The options that matter to this scenario, each with the value that is used. */
  settings: { name: MigrationSetting; value: string }[];
  /** The states of a whole job that have a new name, and an old state that they could come from. */
  states: StateMigration[];
  classes: ClassMigration[];
  decisions: DecisionSummary[];
  /** The sample records, as the job converts them. What a decision gives is `computed`. */
  records: RecordResult[];
  /** Why there are no `records`: the job does not convert the state that is shown. */
  notPreviewed?: Message;
  /** A flat list of the fields that `records` hold, each old one beside the new one it fills. */
  fields: FieldRow;
  notCarried: Message[];
  /** What still stops the restore, or may, once the job has run. */
  stillFailing: RemainingFault[];
  /** What else to know before running it. */
  notes: Message[];
  /** A Maven project. Names are relative paths. */
  files: SourceFile[];
}

export interface StateMigration {
  /** Its key in a scenario's `migration.states`. */
  id: string;
  name: string;
  type: string;
  /** The name of one of `oldStates`, or `FROM_DEFAULT`. */
  source: string;
  /** Set if the source only looks like the state before a rename, and the user has not picked it. */
  isGuess?: true;
  /** The old operator's states of the same kind, whose names the new one no longer has. */
  oldStates: { name: string; type: string }[];
}

export interface RemainingFault {
  /** The state after its operator, as in `hourly/window-contents`, or the operator alone. */
  name: string;
  finding: Finding;
}

/** How the objects of one old class, or Avro record, become those of a new one. */
export interface ClassMigration {
  from: string;
  to: string;
  oldFields: { name: string; type: string }[];
  rows: FieldMigration[];
}

export interface FieldMigration {
  /** Its key in a scenario's `migration.fields`. */
  id: string;
  name: string;
  type: string;
  /** An old field's name, `FROM_DEFAULT` or `FROM_CODE`. */
  source: string;
  /** The source that it has unless the user picks one. */
  suggested: string;
  /** Set if the source only looks like the field before a rename, and the user has not picked it. */
  isGuess?: true;
  /** `undecided`: some or all of its values go to a method that is yet to be written. */
  how: "copied" | "converted" | "default" | "undecided";
  /** What `FROM_DEFAULT` gives. An Avro field may have none. */
  defaultValue?: string;
}

/** A method of `Decisions.java`, which throws until it is written. */
export interface DecisionSummary {
  method: string;
  question: Message;
}

/** All that a new field can be given as its source. */
export function sourcesFor(row: FieldMigration, oldFields: ClassMigration["oldFields"]): string[] {
  const defaults = row.defaultValue === undefined ? [] : [FROM_DEFAULT];
  return [...oldFields.map(({ name }) => name), ...defaults, FROM_CODE];
}
