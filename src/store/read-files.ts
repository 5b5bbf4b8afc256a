import { LIMITS, readScenario } from "../engine";
import type { Scenario } from "../engine/core/scenario";
import type { SourceFile } from "../engine/core/state-scenario";
import { extensionOf, isSourceFileName } from "./file-names";
import type { Notice } from "./notices";

/** The largest input that the engine takes, in the widest encoding. */
export const LARGEST_FILE = 2 * LIMITS.recordsSize;

const RECORD_EXTENSIONS = ["jsonl", "ndjson"];
const SKIPPED_FOLDER = /(?:^|\/)(?:\.[^/]*|node_modules)\//;

/** A file that was dropped or picked. One from a folder has that folder in its path. */
export interface PickedFile {
  path: string;
  file: File;
}

/** What some files turned out to hold. */
export interface Contents {
  sources: SourceFile[];
  records?: string;
  scenario?: Scenario;
}

/** Thrown for a file that cannot be used, so that none of its companions is taken either. */
export class FileRefusal extends Error {
  constructor(readonly notice: Notice) {
    super(notice.id);
  }
}

export function isSkippedFolder(path: string): boolean {
  return SKIPPED_FOLDER.test(`${path}/`);
}

/** From a folder only sources are taken. A file that the user chose by itself always is. */
export function isWanted(path: string): boolean {
  return !path.includes("/") || (isSourceFileName(path) && !SKIPPED_FOLDER.test(path));
}

/** `textIs` says what to make of a text whose name does not tell. */
export async function readFiles(
  files: PickedFile[],
  textIs: "source" | "records",
): Promise<Contents> {
  const contents: Contents = { sources: [] };
  const addRecords = (text: string): void => {
    contents.records = contents.records === undefined ? text : `${contents.records}\n${text}`;
  };
  for (const picked of files.toSorted(byPath)) {
    const { path } = picked;
    const text = new TextDecoder().decode(await bytesOf(picked));
    if (text.includes("\0")) throw new FileRefusal({ id: "file-not-text", fileName: path });

    const scenario = extensionOf(path) === "json" ? scenarioIn(text) : undefined;
    if (scenario) contents.scenario = scenario;
    else if (textIs === "records" || RECORD_EXTENSIONS.includes(extensionOf(path)))
      addRecords(text);
    else contents.sources.push({ name: path, text });
  }
  return contents;
}

/** `v2` comes before `v10`. */
function byPath(a: PickedFile, b: PickedFile): number {
  return a.path.localeCompare(b.path, "en", { numeric: true });
}

export async function bytesOf({ path, file }: PickedFile): Promise<Uint8Array> {
  if (file.size > LARGEST_FILE) throw new FileRefusal({ id: "file-too-big", fileName: path });
  try {
    return new Uint8Array(await file.arrayBuffer());
  } catch {
    throw new FileRefusal({ id: "file-unreadable", fileName: path });
  }
}

/** A saved scenario, as opposed to a schema or a record, which are `.json` files too. */
function scenarioIn(text: string): Scenario | undefined {
  try {
    return readScenario(JSON.parse(text));
  } catch {
    return undefined;
  }
}
