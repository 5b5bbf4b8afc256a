import { fileNameFor, firstReferenceIndex } from "../../engine";
import type { RegistryScenario, SchemaReference } from "../../engine/format/registry-scenario";
import type { SourceRange } from "../../engine/format/source";
import type { SourceFile } from "../../engine/format/state-scenario";
import { freeName, UNTITLED } from "./file-names";
import { withFile, withText } from "./merge-references";
import { rearrangeScenario, replaceScenario } from "../workspace/playground";
import { editVersion, openVersion, pairOf, versionsOf, withVersion } from "./registry-edits";
import { openVersionTab } from "../workspace/view";

// References are the other schemas whose types a version uses by name.

function referencesOf(version: number): SchemaReference[] {
  return versionsOf()[version]?.references ?? [];
}

export function editReference(
  version: number,
  index: number,
  changes: Partial<SchemaReference>,
): void {
  const references = referencesOf(version).map((reference, at) =>
    at === index ? { ...reference, ...changes } : reference,
  );
  editVersion(version, { references });
}

export function setReferenceText(version: number, index: number, text: string): void {
  editReference(version, index, { text, ...nameFor(referencesOf(version)[index], text) });
}

export function adoptPastedReference(version: number, index: number, text: string): void {
  const before = referencesOf(version);
  const references = withText(before, index, text).map((reference, at) =>
    at === index ? { ...reference, ...nameFor(before[index], reference.text) } : reference,
  );
  editVersion(version, { references });
}

/** A new reference is named after its first text. */
function nameFor(reference: SchemaReference | undefined, text: string): { name?: string } {
  const isUnnamed = reference?.text === "" && reference.name.startsWith(UNTITLED);
  return isUnnamed ? { name: fileNameFor(text) } : {};
}

export function addEmptyReference(version: number): void {
  const references = referencesOf(version);
  const name = freeName(`${UNTITLED}.avsc`, references);
  rearrangeScenario(withVersion(version, { references: [...references, { name, text: "" }] }));
  openVersionTab(version, references.length);
}

/** An empty reference gives way, unless it waits for the text of what a reply named. */
export function withAddedReferences(version: number, files: SourceFile[]): RegistryScenario {
  const kept = referencesOf(version).filter(({ text, subject }) => text !== "" || subject);
  return withVersion(version, { references: files.reduce(withFile, kept) });
}

export function removeReference(version: number, index: number): void {
  const references = referencesOf(version).toSpliced(index, 1);
  replaceScenario(withVersion(version, { references }), "removed");
}

/** Opens the version and the tab that hold a range, which may be in neither editor. */
export function openPlaceOf({ input, fileIndex }: SourceRange): void {
  if (input !== "versions" && input !== "references") return;
  const versions = versionsOf();
  const version =
    input === "versions"
      ? fileIndex
      : versions.findLastIndex((_, index) => firstReferenceIndex(versions, index) <= fileIndex);
  if (!Object.values(pairOf()).includes(version)) openVersion("reader", version);
  const firstReference = firstReferenceIndex(versions, version);
  openVersionTab(version, input === "versions" ? "schema" : fileIndex - firstReference);
}
