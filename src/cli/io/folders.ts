import { existsSync, readdirSync, realpathSync, statSync } from "node:fs";
import { basename, dirname, join, relative, resolve } from "node:path";
import { holdsNoSources, isBuildFile, isRepositoryFile } from "../../engine";
import { attempt } from "./errors";
import { ignoredIn } from "./git";

const BUILD_SIGNS = [
  "pom.xml",
  "build.gradle",
  "build.gradle.kts",
  "settings.gradle",
  "settings.gradle.kts",
];

export function isFolder(path: string): boolean {
  return attempt(`read ${path}`, () => statSync(path).isDirectory());
}

/**
 * The files that may count in a folder, at any depth and through links too. What git ignores is not
 * even walked through. `around` has the real paths of the folders that led here.
 */
export function filesUnder(
  folder: string,
  ignored = ignoredIn(folder),
  around: string[] = [],
): string[] {
  const real = attempt(`read ${folder}`, () => realpathSync(folder));
  if (around.includes(real)) return [];
  const entries = attempt(`read ${folder}`, () => readdirSync(folder, { withFileTypes: true }));
  return entries
    .toSorted((a, b) => (a.name < b.name ? -1 : 1))
    .flatMap((entry) => {
      const path = join(folder, entry.name);
      if (ignored.has(path)) return [];
      const isLinkedFolder = entry.isSymbolicLink() && leadsToFolder(path);
      if (!entry.isDirectory() && !isLinkedFolder)
        return isRepositoryFile(entry.name) ? [path] : [];
      if (holdsNoSources(entry.name)) return [];
      return filesUnder(path, isLinkedFolder ? ignoredIn(path) : ignored, [...around, real]);
    });
}

/** The folder and those around it, as far as the root of its repository. */
export function foldersUpFrom(folder: string): string[] {
  const here = resolve(folder);
  const isTop = existsSync(join(here, ".git")) || dirname(here) === here;
  return isTop ? [here] : [here, ...foldersUpFrom(dirname(here))];
}

/** The build files of a folder and of those around it, from which it may inherit its versions. */
export function buildFilesAround(folder: string): string[] {
  return foldersUpFrom(folder)
    .filter((each) => BUILD_SIGNS.some((name) => existsSync(join(each, name))))
    .flatMap((each) => [each, join(each, "gradle")].filter((it) => existsSync(it) && isFolder(it)))
    .flatMap((each) =>
      attempt(`read ${each}`, () => readdirSync(each)).map((name) => join(each, name)),
    )
    .map((path) => join(folder, relative(folder, path)))
    .filter((path) => isBuildFile(basename(path)) && !isFolder(path));
}

function leadsToFolder(link: string): boolean {
  const target = attempt(`read ${link}`, () => statSync(link, { throwIfNoEntry: false }));
  return target?.isDirectory() ?? false;
}
