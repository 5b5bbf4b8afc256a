import type { SourceFile } from "../../engine/format/state-scenario";

const SOURCE_EXTENSIONS = ["java", "avsc", "avdl", "kt", "scala"];

export const UNTITLED = "Untitled";

export function baseName(path: string): string {
  return path.slice(path.lastIndexOf("/") + 1);
}

export function extensionOf(path: string): string {
  return /\.([^./]+)$/.exec(path)?.[1]?.toLowerCase() ?? "";
}

export function isSourceFileName(path: string): boolean {
  return SOURCE_EXTENSIONS.includes(extensionOf(path));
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
