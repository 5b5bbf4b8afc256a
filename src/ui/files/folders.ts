export interface Folder {
  /** A folder that holds nothing but one other shares its line: `src/main/java`. */
  name: string;
  /** Whole, with a slash at its end. */
  path: string;
  folders: Folder[];
  /** Indexes into the paths that it was made from. */
  files: number[];
}

/** The folders that hold the files at these indexes. The folders that all of them share are left out. */
export function folderOf(paths: string[], indexes: number[], path = "", name = ""): Folder {
  const files: number[] = [];
  const within = new Map<string, number[]>();
  for (const index of indexes) {
    const [first = "", ...rest] = (paths[index] ?? "").slice(path.length).split("/");
    if (rest.length === 0) files.push(index);
    else if (within.has(first)) within.get(first)?.push(index);
    else within.set(first, [index]);
  }
  const folders = [...within].map(([each, held]) => folderOf(paths, held, `${path}${each}/`, each));
  const [only] = folders;
  if (!only || folders.length > 1 || files.length > 0) return { name, path, folders, files };
  return { ...only, name: name ? `${name}/${only.name}` : only.name };
}
