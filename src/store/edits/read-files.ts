import {
  isAvroContainer,
  isBuildFile,
  isRepositoryFile,
  readScenario,
  SETTINGS_FILE,
} from "../../engine";
import type { Scenario } from "../../engine/format/scenario";
import type { Settings } from "../../engine/format/settings";
import type { SourceFile } from "../../engine/format/state-scenario";
import { runAlone } from "../../worker/client";
import type { FileWarning } from "../workspace/notices";
import { baseName, extensionOf, topFolderOf } from "./file-names";
import { bytesOf, decode, FileRefusal, type FileEncoding, type PickedFile } from "./picked-file";
import { readPickedFolder } from "./read-folder";

const RECORD_EXTENSIONS = ["jsonl", "ndjson"];

/** What some files turned out to hold. */
export interface Contents {
  sources: SourceFile[];
  records: string[];
  /** The records of `.avro` files, whose schemas are among the sources. */
  containedRecords: string[];
  warnings: FileWarning[];
  scenario?: Scenario;
  /** Those of a folder's settings file. */
  settings?: Settings;
  /** The files that are not UTF-8, each with the encoding that it was read in. */
  encodings: FileEncoding[];
}

export interface Reading {
  /** What to make of a text whose name does not tell. */
  textIs: "source" | "records";
  /** Which of a folder's sources and build files are of use. */
  takes: (path: string) => boolean;
  encoding?: string;
}

/** Whether a file may count. One that the user chose by itself always does. */
export function isWanted(path: string): boolean {
  return !path.includes("/") || isRepositoryFile(path) || baseName(path) === SETTINGS_FILE;
}

export async function readFiles(files: PickedFile[], reading: Reading): Promise<Contents> {
  const contents: Contents = {
    sources: [],
    records: [],
    containedRecords: [],
    warnings: [],
    encodings: [],
  };
  const sorted = files.toSorted(byPath);
  for (const folder of new Set(sorted.map(({ path }) => topFolderOf(path)))) {
    const within = sorted.filter(({ path }) => topFolderOf(path) === folder);
    if (folder !== "") await addFolder(contents, folder, within, reading);
    else for (const file of within) await addFile(contents, file, reading);
  }
  return contents;
}

async function addFolder(
  contents: Contents,
  folder: string,
  picked: PickedFile[],
  { takes, encoding }: Reading,
): Promise<void> {
  const { files, settings } = await readPickedFolder(folder, picked, encoding);
  const taken = files.filter(({ name }) => takes(name));
  if (taken.every(({ name }) => isBuildFile(name))) return;
  contents.settings ??= settings;
  for (const { name: fileName, text, encoding: guessed, fault } of taken) {
    contents.sources.push({ name: fileName, text });
    if (guessed) contents.encodings.push({ fileName, encoding: guessed });
    if (fault) contents.warnings.push({ ...fault, fileName });
  }
}

async function addFile(
  contents: Contents,
  picked: PickedFile,
  { textIs, encoding }: Reading,
): Promise<void> {
  const { path } = picked;
  const bytes = await bytesOf(picked);
  if (isAvroContainer(bytes)) {
    await addContainer(contents, path, bytes);
    return;
  }
  const { text, encodings } = await decode(path, bytes, encoding);
  contents.encodings.push(...encodings);

  const extension = extensionOf(path);
  const scenario = extension === "json" ? scenarioIn(text) : undefined;
  if (scenario) contents.scenario = scenario;
  else if (textIs === "records" || RECORD_EXTENSIONS.includes(extension))
    contents.records.push(text);
  else contents.sources.push({ name: path, text });
}

async function addContainer(
  contents: Contents,
  fileName: string,
  bytes: Uint8Array,
): Promise<void> {
  const output = await runAlone("readContainer", bytes);
  if (!output) throw new FileRefusal({ id: "file-unreadable", fileName });
  if ("verdict" in output) {
    const [message] = output.diagnostics;
    throw new FileRefusal(
      message ? { id: "refused", message, fileName } : { id: "file-unreadable", fileName },
    );
  }
  contents.sources.push({
    name: fileName.replace(/(\.avro)?$/i, ".avsc"),
    text: output.schemaText,
  });
  contents.containedRecords.push(output.recordsText);
  contents.warnings.push(...output.warnings);
}

/** `v2` comes before `v10`. */
function byPath(a: PickedFile, b: PickedFile): number {
  return a.path.localeCompare(b.path, "en", { numeric: true });
}

/** A saved scenario, as opposed to a schema or a record, which are `.json` files too. */
function scenarioIn(text: string): Scenario | undefined {
  try {
    return readScenario(JSON.parse(text));
  } catch {
    return undefined;
  }
}
