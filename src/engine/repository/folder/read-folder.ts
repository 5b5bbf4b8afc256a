import { decodeFile, type DecodedText } from "../../encoding/decode";
import { InputError } from "../../format/diagnostic";
import { isBuildFile, isIgnoreFile, isRepositoryFile } from "../../format/file-kinds";
import { message, type Message } from "../../format/message";
import type { SourceFile } from "../../format/state-scenario";
import { Modules } from "../build/modules";
import { folderOf, isInside } from "../paths";
import { gitIgnoreTest, testOrOutputTest } from "./select-files";

/** A file that is listed, and not yet read. */
export interface FolderEntry {
  /** From the folder, with forward slashes. A build file above the folder starts with `../`. */
  path: string;
  read(): Promise<Uint8Array>;
}

export interface FolderOptions {
  isExcluded?: (path: string) => boolean;
  /** The paths within it that the user asks about, be they tests or output. The rest is context. */
  named?: string[];
  /** The user's word on files that are not Unicode, which counts before the build's. */
  encoding?: string;
}

export interface FolderFile extends SourceFile {
  /** Set if it is not UTF-8, unless its build said so. The user is to be told. */
  encoding?: string;
  /** Why its bytes are no text. `text` then has a stand-in for each one that is not. */
  fault?: Message;
}

/**
 * The sources and build files that a folder's jobs are made from: not what git ignores, nor tests,
 * nor build output. The page and the command line both read a folder with this.
 */
export async function readFolder(
  entries: FolderEntry[],
  { isExcluded, encoding, named = [""] }: FolderOptions = {},
): Promise<FolderFile[]> {
  const wanted = (await withoutSkipped(entries, named)).filter(({ path }) => !isExcluded?.(path));
  const builds: FolderFile[] = [];
  for (const entry of wanted.filter(({ path }) => isBuildFile(path))) {
    // Only names and numbers are taken from these, so a wrong guess does no harm.
    builds.push({ name: entry.path, text: (await readEntry(entry, encoding)).text });
  }
  const modules = await Modules.of(
    builds.map((file, fileIndex) => ({ ...file, input: "new", fileIndex })),
  );

  const sources: FolderFile[] = [];
  for (const entry of wanted.filter(({ path }) => !isBuildFile(path))) {
    const ofBuild = modules.holding(entry.path).build?.encoding?.value;
    const file = await readEntry(entry, encoding, ofBuild);
    const isAsked = named.some((folder) => isInside(entry.path, folder));
    sources.push(isAsked ? file : { ...file, isContext: true });
  }
  return [...sources, ...builds];
}

async function withoutSkipped(entries: FolderEntry[], named: string[]): Promise<FolderEntry[]> {
  const listed = entries.filter(({ path }) => isRepositoryFile(path));
  const ignoreFiles = new Map<string, string>();
  for (const entry of listed.filter(({ path }) => isIgnoreFile(path))) {
    ignoreFiles.set(folderOf(entry.path), (await readEntry(entry, undefined)).text);
  }
  const isIgnored = gitIgnoreTest(ignoreFiles);
  const isTestOrOutput = testOrOutputTest(listed.map(({ path }) => path));
  const exempt = named.filter((folder) => folder !== "" && isTestOrOutput(`${folder}/`));
  return listed.filter(({ path }) => {
    if (isIgnoreFile(path)) return false;
    if (exempt.some((folder) => isInside(path, folder))) return true;
    return path.startsWith("../") || (!isTestOrOutput(path) && !isIgnored(path));
  });
}

async function readEntry(
  entry: FolderEntry,
  named: string | undefined,
  ofBuild?: string,
): Promise<FolderFile> {
  const name = entry.path;
  const bytes = await entry.read();
  const isUpToBuild = named === undefined && ofBuild !== undefined;
  const asBuilt = isUpToBuild ? await decoded(bytes, ofBuild) : undefined;
  if (asBuilt && "text" in asBuilt) return { name, text: asBuilt.text };

  const result = await decoded(bytes, named);
  if (!("text" in result)) return { name, text: new TextDecoder().decode(bytes), fault: result };
  const { text, encoding } = result;
  return encoding === "utf-8" ? { name, text } : { name, text, encoding };
}

async function decoded(bytes: Uint8Array, named?: string): Promise<DecodedText | Message> {
  try {
    const result = await decodeFile(bytes, named);
    return result.text.includes("\0") ? message("file/not-text", {}) : result;
  } catch (error) {
    if (error instanceof InputError) return error.diagnostics[0];
    throw error;
  }
}
