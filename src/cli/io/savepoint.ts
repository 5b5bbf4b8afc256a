import { closeSync, existsSync, openSync, readdirSync, readSync, statSync } from "node:fs";
import { basename, dirname, join, resolve, sep } from "node:path";
import {
  filesInZip,
  isMetadataPath,
  readSavepoint,
  type OpenedSavepoint,
  type RangedFile,
} from "../../engine";
import { attempt, UsageError } from "./errors";
import { guardInput } from "./input-guard";

const CHECKPOINT = /^chk-\d+$/;
const OWN_FILE = /(_metadata|[\da-f]{8}(-[\da-f]{4}){3}-[\da-f]{12})$/;
/** Beside a checkpoint's folder, these hold the files that it shares with others. */
const SHARED_FOLDERS = ["shared", "taskowned"];

/** The savepoint or checkpoint at a path: its folder, its `_metadata`, or a zip. Nothing for any other path. */
export async function savepointAt(path: string): Promise<OpenedSavepoint | undefined> {
  const paths = path === "-" ? [] : pathsOfSavepoint(path);
  if (paths.length === 0) return undefined;
  // A log or a report beside `_metadata` is no input. Flink names its files by UUIDs.
  for (const each of paths) if (each === path || OWN_FILE.test(each)) guardInput(each, each);
  const files = paths.map(rangedFile);
  const [zip] = files.length === 1 && /\.zip$/i.test(path) ? files : [];
  const holdsSavepoint = !zip || (await filesInZip(zip)).some((file) => isMetadataPath(file.path));
  return holdsSavepoint ? readSavepoint(files) : undefined;
}

function pathsOfSavepoint(path: string): string[] {
  const stats = attempt(`read ${path}`, () => statSync(path));
  if (stats.isFile() && basename(path) === "_metadata") return pathsOfSavepoint(dirname(path));
  if (stats.isFile()) return /\.zip$|_metadata[^.]*$/i.test(basename(path)) ? [path] : [];
  if (!stats.isDirectory()) return [];

  const below = (folder: string, names: string[]): string[] =>
    names.flatMap((name) => filesIn(join(folder, name)));
  if (existsSync(join(path, "_metadata"))) {
    // Not the folders inside it, since `_metadata` may have been saved among any other downloads.
    const isCheckpoint = CHECKPOINT.test(basename(resolve(path)));
    return [
      ...filesIn(path, false),
      ...(isCheckpoint ? below(join(path, ".."), SHARED_FOLDERS) : []),
    ];
  }
  // The folder of a job's checkpoints, or the one that its savepoints are written to.
  const names = attempt(`read ${path}`, () => readdirSync(path));
  const inner = names.filter(
    (name) => CHECKPOINT.test(name) || /^savepoint-[\da-f]{6}-[\da-f]{12}$/.test(name),
  );
  const isUnfinished = /^(chk-\d+|savepoint-[\da-f]{6}-[\da-f]{12})$/.test(basename(resolve(path)));
  if (isUnfinished) return filesIn(path);
  return inner.length > 0 ? below(path, [...inner, ...SHARED_FOLDERS]) : [];
}

function filesIn(folder: string, recursive = true): string[] {
  if (!existsSync(folder)) return [];
  const names = attempt(`read ${folder}`, () =>
    readdirSync(folder, { recursive, encoding: "utf8" }),
  );
  return names
    .map((name) => join(folder, name))
    .filter((path) => statSync(path, { throwIfNoEntry: false })?.isFile());
}

/** It is opened anew for each read, since a savepoint may have more files than a process may hold open. */
function rangedFile(path: string): RangedFile {
  const read = async (start: number, end: number): Promise<Uint8Array> =>
    attempt(`read ${path}`, () => {
      const [fd, bytes] = [openSync(path, "r"), new Uint8Array(end - start)];
      try {
        if (readSync(fd, bytes, 0, bytes.length, start) === bytes.length) return bytes;
        throw new UsageError(`Cannot read ${path}: it has changed while it was read.`);
      } finally {
        closeSync(fd);
      }
    });
  return { path: path.replaceAll(sep, "/"), size: statSync(path).size, read };
}
