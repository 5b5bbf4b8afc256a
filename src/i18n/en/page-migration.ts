import type { FieldMigration, MigrationSetting } from "../../engine/format/migration";
import { code, count } from "./words";

const how: Record<FieldMigration["how"], string> = {
  copied: "copied",
  converted: "converted",
  default: "new",
  undecided: "you decide",
};

const settings: Record<MigrationSetting, string> = {
  uid: "Operator uid",
  stateName: "State name",
  keyType: "Key type",
  mapKeyType: "Map key type",
  valueType: "Value type",
};

export const migration = {
  title: "Migration job",
  working: "Writing the job…",
  failed: "The job could not be generated. Change anything to try again.",
  noFields: "This type has no fields to pair.",
  newField: "New field",
  newState: "New state",
  startsEmpty: "nothing: it starts empty",
  source: "Comes from",
  sourceOf: (field: string): string => `Source of ${field}`,
  fromDefault: (value: string): string => `default: ${value}`,
  fromCode: "your own code",
  how,
  guess: "a guess",
  confirm: (from: string, to: string): string => `Confirm that ${to} was ${from}`,
  project: "Maven project",
  download: "Download",
  downloadLabel: "Download the project as a zip",
  about: "It rewrites the savepoint on your own cluster, in two steps. The old one is only read.",
  settings,
  settingsTitle: "As your job has them",
  decisions: (number: number): string => `${count(number, "method")} for you to write`,
  decisionsAdvice: "Each is marked in `Decisions.java`, and fails the job until it is written.",
  stillFailing: (isSure: boolean): string => `${isSure ? "Will" : "May"} still fail after the job`,
  fault: (name: string, why: string): string => `${code(name)}: ${why}`,
  notCarried: "Not carried over",
  notes: "Before you run it",
  records: "Converted records",
};
