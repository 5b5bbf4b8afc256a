import { fileNameFor, firstReferenceIndex } from "../../engine";
import type { RegistryScenario, SchemaReference } from "../../engine/format/registry-scenario";
import type { SourceRange } from "../../engine/format/source";
import type { SourceFile } from "../../engine/format/state-scenario";
import { freeName, UNTITLED } from "./file-names";
import { rearrangeScenario, replaceScenario } from "../workspace/playground";
import { editVersion, openVersion, pairOf, versionsOf, withVersion } from "./registry-edits";
import { openVersionTab } from "../workspace/view";

// References are the other schemas whose types a version uses by name.

function referencesOf(version: number): SchemaReference[] {
  return versionsOf()[version]?.references ?? [];
}

export function setReferenceText(version: number, index: number, text: string): void {
  const references = referencesOf(version).map((reference, at) => {
    if (at !== index) return reference;
    const isUnnamed = reference.text === "" && reference.name.startsWith(UNTITLED);
    return { ...reference, text, name: isUnnamed ? fileNameFor(text) : reference.name };
  });
  editVersion(version, { references });
}

export function addEmptyReference(version: number): void {
  const references = referencesOf(version);
  const name = freeName(`${UNTITLED}.avsc`, references);
  rearrangeScenario(withVersion(version, { references: [...references, { name, text: "" }] }));
  openVersionTab(version, references.length);
}

/** Files take the place of their namesakes. */
export function withAddedReferences(version: number, files: SourceFile[]): RegistryScenario {
  const names = new Set(files.map(({ name }) => name));
  const kept = referencesOf(version).filter(({ name, text }) => !names.has(name) && text !== "");
  return withVersion(version, { references: [...kept, ...files] });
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
