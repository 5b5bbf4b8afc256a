import type { SourceFile } from "../../engine/format/state-scenario";

export const UNTITLED = "Untitled";

export function baseName(path: string): string {
  return path.slice(path.lastIndexOf("/") + 1);
}

export function extensionOf(path: string): string {
  return /\.([^./]+)$/.exec(path)?.[1]?.toLowerCase() ?? "";
}

export function isSchemaFile(path: string): boolean {
  return ["avsc", "avdl"].includes(extensionOf(path));
}

/** The folder that was dropped, with its slash. It is empty for a file that came by itself. */
export function topFolderOf(path: string): string {
  return path.slice(0, path.indexOf("/") + 1);
}

/** The name itself if it is free, or else `Order-2.java` and so on. */
export function freeName(name: string, files: SourceFile[]): string {
  const taken = new Set(files.map((file) => file.name));
  let candidate = name;
  for (let number = 2; taken.has(candidate); number++) {
    candidate = name.replace(/(\.[^./]*)?$/, `-${number}$1`);
  }
  return candidate;
}
