import { detectLanguage } from "../engine";
import type { Language } from "../engine/core/detect-language";
import type { SourceFile } from "../engine/core/state-scenario";

const EXTENSIONS: Record<Language, string> = {
  java: "java",
  avro: "avsc",
  "avro-idl": "avdl",
  kotlin: "kt",
  scala: "scala",
};

const HEAD_LENGTH = 20_000;
const SCHEMA_NAME = /"name"\s*:\s*"(?:[^"]*\.)?([^".]+)"/;
const TYPE_NAME = /^[\w \t]*?\b(?:class|record|enum|interface|protocol)\s+([\p{L}\p{N}_$]+)/mu;

export const UNTITLED = "Untitled";

export function baseName(path: string): string {
  return path.slice(path.lastIndexOf("/") + 1);
}

export function extensionOf(path: string): string {
  return /\.([^./]+)$/.exec(path)?.[1]?.toLowerCase() ?? "";
}

export function isSourceFileName(path: string): boolean {
  return Object.values(EXTENSIONS).includes(extensionOf(path));
}

/** The first type that a text declares. It only labels a tab or a draft, so a glance will do. */
export function firstTypeName(file: SourceFile): string | undefined {
  const pattern = detectLanguage(file) === "avro" ? SCHEMA_NAME : TYPE_NAME;
  return pattern.exec(file.text.slice(0, HEAD_LENGTH))?.[1];
}

/** What a file is called after its text, such as `Order.java`. */
export function nameFromText(file: SourceFile): string {
  const stem = firstTypeName(file) ?? file.name.replace(/\.[^./]*$/, "");
  return `${stem}.${EXTENSIONS[detectLanguage(file)]}`;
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
