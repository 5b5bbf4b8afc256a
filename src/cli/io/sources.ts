import { dirname, join, relative } from "node:path";
import { isBuildFile, isSourceFile, loadFolderReader } from "../../engine";
import type { FolderEntry, FolderFile } from "../../engine/repository/folder/read-folder";
import { UsageError } from "./errors";
import {
  currentEncoding,
  messageWithHint,
  readBytes,
  readFile,
  warn,
  type TextFile,
} from "./files";
import { buildFilesAround, filesUnder, isFolder } from "./folders";
import { pathFrom } from "./git";
import { exclusionTest } from "./settings";

/** A file, or the sources in a folder, without any build file. */
export async function readSources(path: string): Promise<TextFile[]> {
  if (path === "-" || !isFolder(path)) return [await readFile(path)];
  return (await readWithBuild(path)).filter((file) => !isBuildFile(file.name ?? ""));
}

/** The same, with the build files in and around it. */
export async function readWithBuild(path: string): Promise<TextFile[]> {
  if (path === "-") return [await readFile(path)];
  if (!isFolder(path)) {
    const folder = dirname(path);
    return [await readFile(path), ...(await readListed(folder, buildFilesAround(folder)))];
  }
  const listed = new Set([...filesUnder(path), ...buildFilesAround(path)]);
  const files = await readListed(path, [...listed]);
  if (files.some(({ name = "" }) => isSourceFile(name))) return files;
  throw new UsageError(
    `${path} holds no Java, Avro or SQL file, other than tests and build output.`,
  );
}

async function readListed(folder: string, paths: string[]): Promise<TextFile[]> {
  if (paths.length === 0) return [];
  const entries = paths.map((path) => ({
    path: pathFrom(folder, path),
    read: () => readBytes(path),
  }));
  return readEntries(folder, entries, (name) => join(folder, name));
}

/** `labelOf` gives the path that messages call a file by. `named` is as `readFolder` takes it. */
export async function readEntries(
  folder: string,
  entries: FolderEntry[],
  labelOf: (name: string) => string,
  named?: string[],
): Promise<TextFile[]> {
  const { readFolder } = await loadFolderReader();
  const isExcluded = await exclusionTest(relative("", folder));
  const files = await readFolder(entries, { isExcluded, named, encoding: currentEncoding() });
  for (const file of files) if (!file.isContext) tellOfEncoding(file, labelOf(file.name));
  return files.map(({ name, text, isContext, fault }) => ({
    path: labelOf(name),
    name,
    text,
    isContext,
    fault: fault && messageWithHint(fault),
  }));
}

function tellOfEncoding({ encoding }: FolderFile, path: string): void {
  if (encoding) warn(path, messageWithHint({ id: "text/other-encoding", params: { encoding } }));
}

/**
 * A file whose bytes are no text is refused, since a stand-in for them could be written out as data.
 * A check writes nothing, so among other files such a one is only named.
 */
export function handleFaults(files: TextFile[], isOnlyChecked: boolean): void {
  const sources = files.filter(({ name = "", isContext }) => !isContext && !isBuildFile(name));
  for (const { path, fault } of sources) {
    if (fault === undefined) continue;
    if (!isOnlyChecked || sources.length === 1) throw new UsageError(`${path}: ${fault}`);
    warn(path, fault);
  }
}
