import { readdirSync, realpathSync, statSync } from "node:fs";
import { join } from "node:path";
import { attempt } from "./errors";
import { ignoredIn } from "./git";

const SOURCE_NAME = /\.(java|avsc|avdl|kt|scala|sql)$/i;
const SKIPPED_FOLDER = /^(\..*|node_modules)$/;

export function isSourceName(name: string): boolean {
  return SOURCE_NAME.test(name);
}

export function isSkippedFolder(name: string): boolean {
  return SKIPPED_FOLDER.test(name);
}

export function isFolder(path: string): boolean {
  return attempt(`read ${path}`, () => statSync(path).isDirectory());
}

/**
 * The source files in a folder at any depth, through links too. What git ignores is left out, since
 * a build folder holds stale copies. `around` has the real paths of the folders that led here.
 */
export function sourcesUnder(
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
      if (!entry.isDirectory() && !isLinkedFolder) return isSourceName(entry.name) ? [path] : [];
      if (isSkippedFolder(entry.name)) return [];
      return sourcesUnder(path, isLinkedFolder ? ignoredIn(path) : ignored, [...around, real]);
    });
}

function leadsToFolder(link: string): boolean {
  const target = attempt(`read ${link}`, () => statSync(link, { throwIfNoEntry: false }));
  return target?.isDirectory() ?? false;
}
