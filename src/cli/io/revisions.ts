import { existsSync, lstatSync } from "node:fs";
import { join, relative } from "node:path";
import { isBuildFile, isIgnoreFile, isRepositoryFile, LIMITS } from "../../engine";
import type { Commit } from "./commit";
import { readBytes, readFile, type TextFile } from "./files";
import { filesUnder, isFolder } from "./folders";
import { gitText, pathFrom } from "./git";
import { readEntries } from "./sources";

// The files at some paths of a repository. Each is named by its path from the repository's root.

/**
 * What is read besides. The rest of the repository has the build, and the modules that hold the
 * state's classes: without those, a change there would pass for an untouched library.
 */
export type Surroundings = "nothing" | "builds" | "everything";

/** Everything, unless that might not fit beside what is asked about. */
export function surroundingsIn(root: string): Surroundings {
  // The commit is not asked for sizes, since a partial clone would fetch every file to tell them.
  const size = workingFiles(root).reduce((sum, name) => sum + lstatSync(join(root, name)).size, 0);
  return size <= LIMITS.sourceSize / 2 ? "everything" : "builds";
}

export async function readCommitted(
  commit: Commit,
  paths: string[],
  around: Surroundings,
): Promise<TextFile[]> {
  const { root } = commit;
  const listed = paths.map((path) => commit.list(path));
  const singles = paths.filter((_, at) => listed[at] === "file");
  const others =
    around === "nothing" ? [] : commit.wholeTree().filter(({ name }) => isWanted(name, around));
  const ids = new Map(others.map(({ name, id }) => [name, id]));
  for (const blobs of listed) {
    for (const [path, id] of blobs === "file" ? [] : blobs) ids.set(pathFrom(root, path), id);
  }
  for (const path of singles) ids.delete(pathFrom(root, path));

  const contents = commit.contentsOf([...ids.values()]);
  const entries = [...ids].map(([path, id]) => ({
    path,
    read: () => Promise.resolve(contents.get(id) ?? new Uint8Array()),
  }));
  const files = await Promise.all(
    singles.map(async (path) => named(await commit.file(path), path, root)),
  );
  const labelOf = (name: string): string => commit.labelOf(join(root, name));
  return [...files.flat(), ...(await readEntries(root, entries, labelOf, namesOf(paths, root)))];
}

export async function readWorking(
  root: string,
  paths: string[],
  around: Surroundings,
): Promise<TextFile[]> {
  const present = paths.filter((path) => existsSync(path));
  const singles = present.filter((path) => !isFolder(path));
  const own = present.filter(isFolder).flatMap((folder) => filesUnder(folder));
  const others =
    around === "nothing" ? [] : workingFiles(root).filter((name) => isWanted(name, around));
  // git has already left out what it ignores, and knows which such files are tracked all the same.
  const names = new Set([...others, ...namesOf(own, root).filter((name) => !isIgnoreFile(name))]);
  for (const name of namesOf(singles, root)) names.delete(name);

  const labelOf = (name: string): string => relative("", join(root, name));
  const entries = [...names].map((path) => ({ path, read: () => readBytes(labelOf(path)) }));
  const files = await Promise.all(
    singles.map(async (path) => named(await readFile(path), path, root)),
  );
  return [...files.flat(), ...(await readEntries(root, entries, labelOf, namesOf(paths, root)))];
}

function workingFiles(root: string): string[] {
  const flags = ["--cached", "--others", "--exclude-standard", "-z"];
  return gitText(["-C", root, "ls-files", ...flags])
    .split("\0")
    .filter(isRepositoryFile)
    .filter((name) => lstatSync(join(root, name), { throwIfNoEntry: false })?.isFile());
}

function isWanted(name: string, around: Surroundings): boolean {
  return around === "builds" ? isBuildFile(name) : !isIgnoreFile(name);
}

function namesOf(paths: string[], root: string): string[] {
  return paths.map((path) => pathFrom(root, path));
}

function named(file: TextFile | undefined, path: string, root: string): TextFile[] {
  return file ? [{ ...file, name: pathFrom(root, path), isNamed: true }] : [];
}
