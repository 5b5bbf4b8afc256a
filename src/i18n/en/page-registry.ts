import type { JavaPlace } from "../../engine/format/messages/registry-messages";
import type { PairResult } from "../../engine/format/registry-report";
import type { VersionPair } from "../../engine/format/registry-scenario";
import { javaDifference } from "./jsonata4java";
import { capitalize, code } from "./words";

/** Versions are counted from 0, and named from 1. */
function version(index: number): string {
  return `v${index + 1}`;
}

function pair({ reader, writer }: VersionPair): string {
  return `${version(reader)} reads ${version(writer)}`;
}

export const registry = {
  version,
  pair,
  unpromisedPair: (each: VersionPair): string => `${pair(each)}, which this level does not promise`,
  roles: { writer: "Writer", reader: "Reader" },
  versionLabels: { writer: "The version that writes", reader: "The version that reads" },
  editorLabel: (name: string, role: "writer" | "reader"): string => `${name}, of the ${role}`,
  placeholder: "Paste an Avro schema, IDL, or the registry’s reply.",
  dropHint: (index: number): string =>
    `Drop one file for ${version(index)}, or several as new versions`,
  schema: "Schema",
  level: "Level",
  levelLabel: "Compatibility level",
  levels: "Each level",
  levelHint: (level: string, verdict: string, risk: string): string =>
    `${level}: ${verdict}. Risk: ${risk}.`,
  verdictLabel: "Registry:",
  verdicts: { accepted: "accepted", rejected: "rejected" },
  acceptedWith: {
    none: "accepted",
    "changes-data": "accepted, but changes data",
    unknown: "accepted, but unverified",
    fails: "accepted, but reads fail",
  },
  reasonTitle: "What the registry checks",
  notesTitle: "Good to know",
  newGroup: "Start a new group",
  newGroupHint: "Draft the metadata and the migration rules that carry this change",
  toState: "Ask Flink state",
  toStateHint: "Carry the open pair to the State workspace, whose answer can differ",
  swap: "Swap",
  swapHint: "Swap the writer and the reader",
  versions: {
    title: "Versions, oldest first",
    roles: { writer: "writes", reader: "reads" },
    group: (value: string): string => `group ${value}`,
    add: "Add a version",
    addCopy: "New version",
    addHint: "It starts as a copy of the last.",
    openFiles: "Open files as versions…",
    openFilesHint: "In the order of their names.",
    openAs: { writer: "Open as the writer", reader: "Open as the reader" },
    duplicate: "Duplicate",
    moveEarlier: "Move earlier",
    moveLater: "Move later",
    remove: "Remove",
  },
  references: {
    add: "Add a reference",
    addEmpty: "New reference",
    hint: "Another schema whose types this one uses.",
    openFiles: "Open files as references…",
    dropHint: "Drop the schemas that this version refers to",
  },
  metadata: {
    title: "Metadata",
    groupBy: "Group versions by",
    noGroups: "property",
    value: (key: string): string => `Value of ${key}`,
    remove: (key: string): string => `Remove ${key}`,
    newKey: "new property",
    add: "Add the property",
  },
  rules: {
    tab: (number: number): string => `Metadata and rules${number > 0 ? ` (${number})` : ""}`,
    title: (index: number): string =>
      index === 0
        ? "Migration rules"
        : `Migration rules between ${version(index - 1)} and ${version(index)}`,
    firstVersion: "The rules between two versions are kept on the later one.",
    inherited: "This version states no rules, so it inherits those of the one before.",
    stopInheriting: "Give it none",
    add: "Add a rule",
    named: (name: string): string => `Rule ${name}`,
    name: "Name",
    mode: "Direction",
    kind: "Kind",
    enabled: "On",
    inJava: (place: JavaPlace): string => capitalize(javaDifference(place)),
    expression: "JSONata expression",
    remove: "Remove the rule",
  },
  matrix: {
    title: "Matrix",
    label: "Each version reading each other",
    column: (index: number): string => `written by ${version(index)}`,
    row: (index: number): string => `${version(index)} reads`,
    marks: (checked: boolean, migrated: boolean): string =>
      [checked && "checked", migrated && "by rules"].filter(Boolean).join(" · "),
    cell: (each: PairResult, risk: string): string =>
      [`${pair(each)}: ${risk}`, each.checked && "checked", each.migrated && "by rules"]
        .filter(Boolean)
        .join(", "),
    legend: "At this level the registry checks the outlined pairs. Click any pair to open it.",
    problems: (each: VersionPair): string => `When ${pair(each)}, Avro’s check reports`,
  },
  migration: {
    title: "Migration",
    written: (index: number): string => `Written with ${version(index)}`,
    step: (rule: string, from: number, to: number): string =>
      `${version(from)} → ${version(to)} by ${code(rule)}`,
    read: (index: number): string => `Read with ${version(index)}`,
  },
  registration: {
    title: "Export",
    subject: "Subject",
    version: "Version",
    latest: "latest",
    subjectOf: (name: string): string => `Subject of ${name}`,
    versionOf: (name: string): string => `Version of ${name}`,
    config: "Configure the subject",
    last: "Register the last version",
    reference: (name: string): string => `Register the reference ${code(name)}`,
    groupFirst: "Without `compatibilityGroup`, the registry rejects a new group’s first version.",
    pinned: (number: number): string =>
      `Skip this if version ${number} of that subject holds the schema already.`,
    copyAll: "Copy all as curl",
    copy: "Copy as curl",
    download: "Save the body",
  },
};
