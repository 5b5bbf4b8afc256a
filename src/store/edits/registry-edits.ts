import { registryToState, sourcesOf, stateToRegistry, unwrapRegistryReply } from "../../engine";
import type {
  RegistryScenario,
  SchemaReference,
  SchemaVersion,
  VersionPair,
} from "../../engine/format/registry-scenario";
import type { StateReport } from "../../engine/format/state-report";
import type { SourceFile } from "../../engine/format/state-scenario";
import { isUsersOwn } from "../../lessons/examples";
import { settledReport } from "../results/results";
import {
  currentSheet,
  editScenario,
  openScenario,
  rearrangeScenario,
  replaceScenario,
  scenarioOf,
} from "../workspace/playground";
import { openVersionTab } from "../workspace/view";
import { withListed } from "./merge-references";

export type PairRole = keyof VersionPair;

type Options = Partial<Pick<RegistryScenario, "subject" | "mode" | "compatibilityGroup" | "pair">>;

const BLANK_HISTORY: SchemaVersion[] = [{ text: "" }];

/** A scenario from outside may have no version, but an editor needs one to type in. */
export function versionsOf({ versions } = scenarioOf("registry")): SchemaVersion[] {
  return versions.length > 0 ? versions : BLANK_HISTORY;
}

/** The pair in the editors. Unlike the report's, it is there while the text does not parse. */
export function pairOf(scenario = scenarioOf("registry")): VersionPair {
  const last = versionsOf(scenario).length - 1;
  const { pair } = scenario;
  return pair && Math.max(pair.reader, pair.writer) <= last ? pair : { reader: last, writer: 0 };
}

export function isSamePair(a: VersionPair, b: VersionPair): boolean {
  return a.reader === b.reader && a.writer === b.writer;
}

export function setRegistryOptions(options: Options): void {
  editScenario({ ...scenarioOf("registry"), ...options });
}

export function openPair({ reader, writer }: VersionPair): void {
  setRegistryOptions({ pair: { reader, writer } });
}

/** Opens a version in one editor. If it was in the other, the two change places. */
export function openVersion(role: PairRole, index: number): void {
  const pair = pairOf();
  const other = role === "reader" ? "writer" : "reader";
  openPair({ ...pair, [role]: index, [other]: pair[other] === index ? pair[role] : pair[other] });
}

export function withVersion(index: number, changes: Partial<SchemaVersion>): RegistryScenario {
  const versions = versionsOf().map((version, at) =>
    at === index ? { ...version, ...changes } : version,
  );
  return { ...scenarioOf("registry"), versions };
}

export function editVersion(index: number, changes: Partial<SchemaVersion>): void {
  editScenario(withVersion(index, changes));
}

/** A registry's reply brings its metadata, its rules and the origins of its references. */
function versionFrom(text: string, references?: SchemaReference[]): SchemaVersion {
  const reply = unwrapRegistryReply(text);
  if (!reply) return { type: undefined, text };
  const { metadata, ruleSet } = reply;
  const version = { type: undefined, text: reply.text, metadata, ruleSet };
  if (!reply.references) return version;
  return { ...version, references: withListed(references, reply.references) };
}

function withVersionText(index: number, text: string): RegistryScenario {
  const scenario = withVersion(index, versionFrom(text, versionsOf()[index]?.references));
  return { ...scenario, subject: unwrapRegistryReply(text)?.subject ?? scenario.subject };
}

export function adoptPastedVersion(index: number, text: string): void {
  editScenario(withVersionText(index, text));
}

/** One file takes a version's place. Several are a history. */
export function withVersionFiles(index: number, files: SourceFile[]): RegistryScenario {
  const [only, ...others] = files;
  if (!only || others.length > 0) return withAddedVersions(files);
  return withVersionText(index, only.text);
}

export function withAddedVersions(files: SourceFile[]): RegistryScenario {
  const isWorkedOn = sourcesOf(scenarioOf("registry"), "versions").some(isUsersOwn);
  const versions = [
    ...(isWorkedOn ? versionsOf() : []),
    ...files.map(({ text }) => versionFrom(text)),
  ];
  return { ...scenarioOf("registry"), versions, pair: undefined };
}

/** Puts a copy after the version, and opens the two. */
export function duplicateVersion(index: number): void {
  const versions = versionsOf();
  const original = versions[index];
  if (!original) return;
  // Left unstated, the rules would be inherited, and would run a second time.
  const copy = { ...original, ruleSet: original.ruleSet && { migrationRules: [] } };
  rearrangeScenario({
    ...scenarioOf("registry"),
    versions: versions.toSpliced(index + 1, 0, copy),
    pair: { reader: index + 1, writer: index },
  });
}

/** Changes places with a neighbour. The editors keep showing the same texts. */
export function moveVersion(from: number, to: number): void {
  const versions = versionsOf();
  const places = new Map([
    [from, to],
    [to, from],
  ]);
  const moved = (index: number): number => places.get(index) ?? index;
  const { reader, writer } = pairOf();
  rearrangeScenario({
    ...scenarioOf("registry"),
    versions: versions.map((version, index) => versions[moved(index)] ?? version),
    pair: { reader: moved(reader), writer: moved(writer) },
  });
}

export function removeVersion(index: number): void {
  const versions = versionsOf().toSpliced(index, 1);
  replaceScenario({ ...scenarioOf("registry"), versions, pair: undefined }, "removed");
}

/** Waits for the last key's draft, which comes with the records. */
export async function startNewGroup(): Promise<void> {
  const { serial } = currentSheet();
  const report = await settledReport();
  if (currentSheet().serial !== serial || report?.kind !== "registry" || !report.newGroup) return;
  const { compatibilityGroup, metadata, ruleSet } = report.newGroup;
  const last = versionsOf().length - 1;
  const scenario = { ...withVersion(last, { metadata, ruleSet }), compatibilityGroup };
  const isLastOpen = Object.values(pairOf()).includes(last);
  editScenario(isLastOpen ? scenario : { ...scenario, pair: undefined });
  openVersionTab(last, "rules");
}

export function carryToState(): void {
  openScenario(registryToState(scenarioOf("registry"), pairOf()));
}

export function carryToRegistry(report: StateReport): void {
  const types = { old: report.old.type, new: report.new.type };
  const scenario = stateToRegistry(scenarioOf("state"), types);
  if (scenario) openScenario(scenario);
}

export function openBlankRegistry(): void {
  const versions = [{ text: "" }, { text: "" }];
  openScenario({ version: 1, kind: "registry", mode: "BACKWARD", versions });
}
