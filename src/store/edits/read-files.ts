import { decodeFile, InputError, isAvroContainer, LIMITS, readScenario } from "../../engine";
import type { Message } from "../../engine/format/message";
import type { Scenario } from "../../engine/format/scenario";
import type { SourceFile } from "../../engine/format/state-scenario";
import { EngineClient } from "../../worker/client";
import { extensionOf, isSourceFileName } from "./file-names";
import type { Notice } from "../workspace/notices";

/** The largest input that the engine takes, in the widest encoding. */
const LARGEST_FILE = 2 * LIMITS.recordsSize;

const RECORD_EXTENSIONS = ["jsonl", "ndjson"];
const SKIPPED_FOLDER = /(?:^|\/)(?:\.[^/]*|node_modules)\//;

/** A file that was dropped or picked. One from a folder has that folder in its path. */
export interface PickedFile {
  path: string;
  file: File;
}

export interface FileEncoding {
  fileName: string;
  encoding: string;
}

/** What some files turned out to hold. */
export interface Contents {
  sources: SourceFile[];
  records: string[];
  /** The records of `.avro` files, whose schemas are among the sources. */
  containedRecords: string[];
  warnings: Message[];
  scenario?: Scenario;
  /** The files that are not UTF-8, each with the encoding that it was read in. */
  encodings: FileEncoding[];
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
  namedEncoding?: string,
): Promise<Contents> {
  const contents: Contents = {
    sources: [],
    records: [],
    containedRecords: [],
    warnings: [],
    encodings: [],
  };
  for (const picked of files.toSorted(byPath)) {
    const { path } = picked;
    const bytes = await bytesOf(picked);
    if (isAvroContainer(bytes)) {
      await addContainer(contents, path, bytes);
      continue;
    }
    const { text, encodings } = await decode(path, bytes, namedEncoding);
    contents.encodings.push(...encodings);

    const extension = extensionOf(path);
    const scenario = extension === "json" ? scenarioIn(text) : undefined;
    if (scenario) contents.scenario = scenario;
    else if (textIs === "records" || RECORD_EXTENSIONS.includes(extension))
      contents.records.push(text);
    else contents.sources.push({ name: path, text });
  }
  return contents;
}

/** A file's text, and its encoding if that is not UTF-8. */
export async function decode(
  fileName: string,
  bytes: Uint8Array,
  namedEncoding: string | undefined,
): Promise<{ text: string; encodings: FileEncoding[] }> {
  const { text, encoding } = await decodeFile(bytes, namedEncoding).catch((error: unknown) => {
    if (!(error instanceof InputError)) throw error;
    throw new FileRefusal({ id: "refused", message: error.diagnostics[0], fileName });
  });
  if (text.includes("\0")) throw new FileRefusal({ id: "file-not-text", fileName });
  return { text, encodings: encoding === "utf-8" ? [] : [{ fileName, encoding }] };
}

/** A worker of its own reads it, so that typing meanwhile does not supersede the request. */
async function addContainer(
  contents: Contents,
  fileName: string,
  bytes: Uint8Array,
): Promise<void> {
  const client = new EngineClient();
  const answer = await client.run("readContainer", bytes);
  client.cancel();
  if (answer.status !== "done") throw new FileRefusal({ id: "file-unreadable", fileName });
  const { output } = answer;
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
