import { InputError, loadFolderReader, loadSettingsReader, SETTINGS_FILE } from "../../engine";
import type { Settings } from "../../engine/format/settings";
import type { FolderFile } from "../../engine/repository/folder/read-folder";
import { showReading } from "../results/long-runs";
import { bytesOf, decode, FileRefusal, type PickedFile } from "./picked-file";

const READ_AHEAD = 32;

export interface Folder {
  /** Each has the folder's own name at the start of its path. */
  files: FolderFile[];
  settings?: Settings;
}

/** Reads a folder as the command line does, by its own settings file if it has one. */
export async function readPickedFolder(
  folder: string,
  picked: PickedFile[],
  encoding: string | undefined,
): Promise<Folder> {
  const { readFolder, matcherOf } = await loadFolderReader();
  const settingsFile = picked.find(({ path }) => path === folder + SETTINGS_FILE);
  const settings = settingsFile && (await readSettings(settingsFile));

  const read = readingAhead(picked);
  const entries = picked.map((file, index) => ({
    path: file.path.slice(folder.length),
    read: () => read(file, index),
  }));
  const files = await readFolder(entries, {
    isExcluded: matcherOf(settings?.exclude ?? []),
    encoding: encoding ?? settings?.encoding,
  }).finally(() => showReading(picked.length, picked.length));
  return { files: files.map((file) => ({ ...file, name: folder + file.name })), settings };
}

/** The browser hands over each file from another process, so to wait for one at a time is slow. */
function readingAhead(
  files: PickedFile[],
): (file: PickedFile, index: number) => Promise<Uint8Array> {
  const started = new Map<PickedFile, Promise<Uint8Array>>();
  let asked = 0;
  function start(file: PickedFile): Promise<Uint8Array> {
    const bytes = started.get(file) ?? bytesOf(file);
    // A file that cannot be read matters only once it is asked for.
    bytes.catch(() => undefined);
    started.set(file, bytes);
    return bytes;
  }
  return (file, index) => {
    showReading(asked++, files.length);
    for (const next of files.slice(index, index + READ_AHEAD)) void start(next);
    return start(file);
  };
}

async function readSettings(file: PickedFile): Promise<Settings> {
  const { text } = await decode(file.path, await bytesOf(file), undefined);
  try {
    return (await loadSettingsReader())(text);
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    throw new FileRefusal({ id: "refused", message: error.diagnostics[0], fileName: file.path });
  }
}
