// Paths here have forward slashes and start at a side's own folder, which is "".

export function folderOf(path: string): string {
  return path.slice(0, Math.max(0, path.lastIndexOf("/")));
}

export function baseName(path: string): string {
  return path.slice(path.lastIndexOf("/") + 1);
}

/** The folder and those around it, innermost first. Build files may lie above the side's own. */
export function foldersAround(folder: string, levelsAbove = 0): string[] {
  const isAbove = folder.startsWith("..");
  const inside = isAbove || folder === "" ? [] : folder.split("/");
  const own = inside.map((_, dropped) => inside.slice(0, inside.length - dropped).join("/"));
  const above = Array.from({ length: levelsAbove }, (_, level) => `${"../".repeat(level)}..`);
  return isAbove ? above.filter(({ length }) => length >= folder.length) : [...own, "", ...above];
}

/** How many folders above the side's own the highest of these paths lies. */
export function levelsAboveOf(paths: string[]): number {
  return paths.reduce((most, path) => Math.max(most, path.split("../").length - 1), 0);
}

/** How many leading folders two paths share. */
export function sharedDepth(a: string, b: string): number {
  const [these, those] = [a.split("/"), b.split("/")];
  const firstOther = these.findIndex((name, at) => name !== those[at]);
  return firstOther === -1 ? these.length : firstOther;
}

export function isInside(path: string, folder: string): boolean {
  return folder === "" || `${path}/`.startsWith(`${folder}/`);
}
