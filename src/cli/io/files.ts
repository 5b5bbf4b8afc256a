import { readdirSync, readFileSync, statSync } from "node:fs";
import { join } from "node:path";
import { buffer } from "node:stream/consumers";
import { decodeText, isAvroContainer, LIMITS, readContainer } from "../../engine";
import { attempt, UsageError } from "./errors";

/** A file's text, with the path that messages call it by. */
export interface TextFile {
  path: string;
  text: string;
  /** The records of an `.avro` file, whose `text` is its schema. */
  records?: string;
}

const SOURCE_NAME = /\.(java|avsc|avdl|kt|scala|sql)$/i;
const SKIPPED_FOLDER = /^(\..*|node_modules)$/;
/** The largest input that the engine takes, in the widest encoding. */
const LARGEST_FILE = 2 * LIMITS.recordsSize;

/** Whether a file is taken when its folder is given. `path` starts from that folder. */
export function isSourceIn(path: string): boolean {
  const folders = path.split(/[\\/]/).slice(0, -1);
  return SOURCE_NAME.test(path) && !folders.some((name) => SKIPPED_FOLDER.test(name));
}

export function isFolder(path: string): boolean {
  return attempt(`read ${path}`, () => statSync(path).isDirectory());
}

/** The whole of a file, or of standard input for `-`. */
export async function readText(path: string): Promise<string> {
  const bytes =
    path === "-" ? await buffer(process.stdin) : attempt(`read ${path}`, () => readFileSync(path));
  return decodeText(bytes);
}

export async function readFile(path: string): Promise<TextFile> {
  if (path === "-") return fileOf("stdin", await buffer(process.stdin));
  const size = attempt(`read ${path}`, () => statSync(path).size);
  if (size > LARGEST_FILE)
    throw new UsageError(`Cannot read ${path}: it is far larger than any input may be.`);
  return fileOf(
    path,
    attempt(`read ${path}`, () => readFileSync(path)),
  );
}

export async function fileOf(path: string, bytes: Uint8Array): Promise<TextFile> {
  if (isAvroContainer(bytes)) {
    const { schemaText, recordsText } = await readContainer(bytes);
    return { path, text: schemaText, records: recordsText };
  }
  const text = decodeText(bytes);
  if (text.includes("\0")) throw new UsageError(`Cannot read ${path}: it is not a text file.`);
  return { path, text };
}

/** A file, or the source files in a folder and the folders inside it. */
export async function readSources(path: string): Promise<TextFile[]> {
  if (path === "-" || !isFolder(path)) return [await readFile(path)];
  const paths = sourcesUnder(path);
  if (paths.length === 0) throw new UsageError(`${path} holds no Java, Avro or SQL file.`);
  return Promise.all(paths.map(readFile));
}

function sourcesUnder(folder: string): string[] {
  const entries = attempt(`read ${folder}`, () => readdirSync(folder, { withFileTypes: true }));
  return entries
    .toSorted((a, b) => (a.name < b.name ? -1 : 1))
    .flatMap((entry) => {
      const path = join(folder, entry.name);
      if (entry.isDirectory()) return SKIPPED_FOLDER.test(entry.name) ? [] : sourcesUnder(path);
      return SOURCE_NAME.test(entry.name) ? [path] : [];
    });
}
