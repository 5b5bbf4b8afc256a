import type { SourceFile } from "../../engine/format/state-scenario";
import { topFolderOf } from "./file-names";

const PACKAGE = /^[ \t]*package\s+([\w.]+)/m;

/**
 * The files of a side after a drop. A file takes the place and the path of its namesake. A folder
 * takes the place of its earlier version whole, since a class that was deleted must not linger.
 */
export function mergeFiles(files: SourceFile[], dropped: SourceFile[]): SourceFile[] {
  const parents = parentsOfFolders(files, dropped);
  const added = dropped.map((file) => ({
    ...file,
    name: (parents.get(topFolderOf(file.name)) ?? "") + file.name,
  }));
  const outdated = [
    ...[...parents].map(([folder, parent]) => parent + folder),
    ...earlierVersions(
      files,
      dropped.filter(({ name }) => !parents.has(topFolderOf(name))),
    ),
  ];
  const merged = files.filter(({ name }) => !outdated.some((folder) => name.startsWith(folder)));
  const unreplaced = new Set(merged);
  for (const file of added) {
    const namesake = namesakeOf(file, [...unreplaced]);
    if (!namesake) {
      merged.push(file);
      continue;
    }
    unreplaced.delete(namesake);
    const name = namesake.name.length > file.name.length ? namesake.name : file.name;
    merged[merged.indexOf(namesake)] = { ...file, name };
  }
  return merged;
}

/** For each dropped folder that has a file of some folder deeper in the tree: where that one lies. */
function parentsOfFolders(files: SourceFile[], dropped: SourceFile[]): Map<string, string> {
  const parents = new Map<string, string>();
  const names = new Set(dropped.map(({ name }) => name));
  const tops = new Set(files.map(({ name }) => topFolderOf(name)));
  for (const { name } of files) {
    for (const { index } of name.matchAll(/\//g)) {
      const end = name.slice(index + 1);
      const folder = topFolderOf(end);
      if (folder && !tops.has(folder) && names.has(end))
        parents.set(folder, name.slice(0, index + 1));
    }
  }
  return parents;
}

/** The top folders that a dropped one has the name of, or most of the files of. */
function earlierVersions(files: SourceFile[], added: SourceFile[]): string[] {
  const dropped = pathsByFolder(added);
  const outdated = [...pathsByFolder(files)].filter(
    ([folder, paths]) =>
      dropped.has(folder) || [...dropped.values()].some((others) => sharesMost([...paths], others)),
  );
  return outdated.map(([folder]) => folder);
}

function sharesMost(paths: string[], others: Set<string>): boolean {
  return paths.filter((path) => others.has(path)).length > paths.length / 2;
}

/** The paths within each top folder. Files that are in no folder are left out. */
function pathsByFolder(files: SourceFile[]): Map<string, Set<string>> {
  const folders = new Map<string, Set<string>>();
  for (const { name } of files) {
    const folder = topFolderOf(name);
    if (!folder) continue;
    folders.set(folder, (folders.get(folder) ?? new Set<string>()).add(name.slice(folder.length)));
  }
  return folders;
}

/** One path ends with the other. Where several do, the package tells which file is meant. */
function namesakeOf(file: SourceFile, files: SourceFile[]): SourceFile | undefined {
  const endsWith = (path: string, end: string): boolean => `/${path}`.endsWith(`/${end}`);
  const namesakes = files.filter(
    ({ name }) => endsWith(name, file.name) || endsWith(file.name, name),
  );
  if (namesakes.length <= 1) return namesakes[0];
  const packageOf = ({ text }: SourceFile): string | undefined => PACKAGE.exec(text)?.[1];
  return (
    namesakes.find(({ name }) => name === file.name) ??
    namesakes.find((each) => packageOf(each) === packageOf(file))
  );
}
