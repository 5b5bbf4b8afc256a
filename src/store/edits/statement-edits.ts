import { detectLanguage, isAvro, registryToStatement, snapshotIndex } from "../../engine";
import type { SchemaVersion } from "../../engine/format/registry-scenario";
import type { SourceFile } from "../../engine/format/state-scenario";
import type {
  Assignment,
  StatementScenario,
  Subject,
} from "../../engine/format/statement-scenario";
import { isUsersOwn } from "../../lessons/examples";
import type { Side } from "../../display/field-index";
import { withAddedTables, withoutAddedTables } from "./added-tables";
import { baseName, extensionOf, isSchemaFile } from "./file-names";
import type { Destination } from "./import-files";
import {
  editScenario,
  openScenario,
  rearrangeScenario,
  replaceScenario,
  scenarioOf,
} from "../workspace/playground";
import { pairOf } from "./registry-edits";
import { useResults } from "../results/results";

export type SqlInput = "old" | "new" | "catalog" | "newCatalog";

/** Each old text, and the one that shows it until the user makes that differ. */
const FOLLOWERS = { old: "new", catalog: "newCatalog" } as const;

const FIRST_SCHEMA = `{
  "type": "record",
  "name": "Event",
  "fields": [
    { "name": "id", "type": "string" }
  ]
}
`;

function current(): StatementScenario {
  return scenarioOf("statement");
}

export function setStatementOptions(options: Partial<StatementScenario>): void {
  editScenario({ ...current(), ...options });
}

export function sqlOf(scenario: StatementScenario, input: SqlInput): string {
  return scenario[input] ?? scenario[input === "new" ? "old" : "catalog"];
}

export function setSql(input: SqlInput, text: string): void {
  editScenario(withSql(current(), input, text));
}

/** A follower goes on following while it is the same, or is only an example's. */
function withSql(scenario: StatementScenario, input: SqlInput, text: string): StatementScenario {
  if (input === "new" || input === "newCatalog") return { ...scenario, [input]: text };
  const follower = FOLLOWERS[input];
  const own = scenario[follower] === scenario[input] ? undefined : scenario[follower];
  const takesTables = input === "catalog" && own !== undefined && own.trim() !== "";
  const followed = takesTables ? withAddedTables(own, scenario.catalog, text) : own;
  return { ...scenario, [input]: text, [follower]: followed };
}

/** After an old text is replaced whole, an example's new text would be about something else. */
function withoutExample(scenario: StatementScenario, input: SqlInput): StatementScenario {
  if (input === "new" || input === "newCatalog") return scenario;
  const follower = FOLLOWERS[input];
  return isUsersOwn({ text: withoutAddedTables(scenario[follower] ?? "") })
    ? scenario
    : { ...scenario, [follower]: undefined };
}

export function adoptPastedSql(input: SqlInput): void {
  editScenario(withoutExample(current(), input));
}

/** Makes a new text the same as the old one again. */
export function resetSql(input: "new" | "newCatalog"): void {
  replaceScenario({ ...current(), [input]: undefined }, "replaced");
}

export function toggleAssignment(assignment: Assignment): void {
  const { reassign = [] } = current();
  const others = reassign.filter((each) => each !== assignment);
  setStatementOptions({
    reassign: others.length < reassign.length ? others : [...others, assignment],
  });
}

/** The version that a side shows: the statement's snapshot, or the newest. */
export function versionOn(side: Side, subject: Subject): number {
  return side === "old" ? snapshotIndex(subject) : subject.versions.length - 1;
}

export function changeSubject(index: number, change: Partial<Subject>): void {
  const subjects = current().subjects?.map((each, at) =>
    at === index ? { ...each, ...change } : each,
  );
  setStatementOptions({ subjects });
}

export function changeVersion(index: number, side: Side, change: Partial<SchemaVersion>): void {
  const subject = current().subjects?.[index];
  if (subject) changeSubject(index, withVersion(subject, side, change));
}

/** While both sides show one version, an edit on the new side adds the next. */
function withVersion(subject: Subject, side: Side, change: Partial<SchemaVersion>): Subject {
  const shown = versionOn(side, subject);
  const createdWith = snapshotIndex(subject);
  const version = { text: "", ...subject.versions[shown], ...change };
  const isAdded = side === "new" && shown === createdWith;
  const versions = isAdded ? [...subject.versions, version] : subject.versions.with(shown, version);
  return { ...subject, versions, createdWith };
}

export function addSubject(): void {
  const scenario = current();
  const { subjects = [] } = scenario;
  const table = subjects.length === 0 ? "events" : `events_${subjects.length + 1}`;
  rearrangeScenario({
    ...scenario,
    subjects: [...subjects, { table, versions: [{ text: FIRST_SCHEMA }] }],
  });
}

export function removeSubject(index: number): void {
  const scenario = current();
  replaceScenario({ ...scenario, subjects: scenario.subjects?.toSpliced(index, 1) }, "removed");
}

/** SQL files become the text. A schema becomes a version of the table that its file is named for. */
export function sqlDestination(input: SqlInput, subjectIndex?: number): Destination {
  const side = input === "new" || input === "newCatalog" ? "new" : "old";
  const place = (files: SourceFile[]): StatementScenario => {
    const schemas = files.filter((file) => isAvro(detectLanguage(file)));
    const texts = files.filter((file) => !schemas.includes(file)).map(({ text }) => text);
    let scenario = current();
    if (texts.length > 0)
      scenario = withoutExample(withSql(scenario, input, texts.join("\n;\n")), input);
    let subjects = scenario.subjects ?? [];
    for (const { name, text } of schemas) {
      const table = baseName(name).replace(/(-value)?(\.[^.]*)?$/, "");
      const own = subjects.find(
        (each, at) => (schemas.length === 1 && at === subjectIndex) || each.table === table,
      );
      subjects = own
        ? subjects.map((each) => (each === own ? withVersion(own, side, { text }) : each))
        : [...subjects, { table, versions: [{ text }] }];
    }
    return schemas.length > 0 ? { ...scenario, subjects } : scenario;
  };
  const takes = (path: string): boolean => isSchemaFile(path) || extensionOf(path) === "sql";
  return { place, takes, isWriter: side === "new" };
}

/** Asks what the registry's open pair of versions does to a statement that reads the topic. */
export function carryToStatement(): void {
  const pair = pairOf();
  const report = useResults.getState().result?.report;
  const type = report?.kind === "registry" ? report.versions[pair.reader]?.type : undefined;
  openScenario(registryToStatement(scenarioOf("registry"), pair, type ?? ""));
}

export function openBlankStatement(): void {
  openScenario({ version: 1, kind: "statement", mode: "BACKWARD", catalog: "", old: "" });
}
