import { memoizedByText } from "../util/memo";
import { unfenceSource } from "../util/markdown-fence";
import { plainSpaces } from "../util/odd-spaces";
import type { Format, SourceFile } from "./state-scenario";

export type Language = "java" | "avro" | "avro-idl" | "kotlin" | "scala" | "sql";

/** Enough to get past a licence header, and little enough to look at on every keystroke. */
const HEAD_LENGTH = 20_000;
/** Enough for both sides of a job that is typed in. */
const MOST_FILES_KEPT = 100;
const COMMENT_OR_STRING = /\/\*[^]*?(?:\*\/|$)|\/\/.*|"[^"\\\n]*(?:\\.[^"\\\n]*)*"?/g;

const PROTOBUF = /^[ \t]*(?:(?:syntax|edition)\s*=\s*["']|message\s+\w+\s*\{)/m;
const JAVA_CLASS = /\b(?:class|interface)\s+\w/;

/** Each test looks for something that the languages after it cannot hold. */
const SIGNS: [Language, RegExp][] = [
  ["avro", /^\s*[{["]/],
  ["scala", /\bcase\s+(?:class|object)\s+\w|^[ \t]*(?:sealed\s+)?(?:trait|def)\s+\w+\s*[{([:]/m],
  ["kotlin", /\b(?:data|enum)\s+class\s+\w/],
  ["kotlin", /(?<!\bfor ?\((?:final )?)\b(?:val|var)\s+\w+\s*:\s*[A-Z]\w*[^;{)]{0,200}[,)]?$/m],
  ["avro-idl", /\bprotocol\s+[\w`]+\s*\{|^[ \t]*(?:namespace|schema)\s+[\w.`]+\s*;/m],
  ["avro-idl", /\brecord\s+[\w`]+\s*\{/],
  ["java", /\b(?:class|interface|enum|record|package|import)\s/],
];

const SCHEMA_NAME = /"name"\s*:\s*"(?:[^"]*\.)?([^".]+)"/;
const TYPE_NAME = /^[\w \t]*?\b(?:class|record|enum|interface|protocol)\s+([\p{L}\p{N}_$]+)/mu;

const BY_EXTENSION = new Map<string, Language>([
  ["java", "java"],
  ["avsc", "avro"],
  ["json", "avro"],
  ["avdl", "avro-idl"],
  ["kt", "kotlin"],
  ["scala", "scala"],
  ["sql", "sql"],
]);

/** What a file is written in. Its text counts before its name, which may predate the paste. */
export function detectLanguage({ name, text }: SourceFile): Language {
  // JSON shows at once, and looking through all its strings would take as long as parsing it.
  const head = /^\s*\{/.test(text) ? "{" : text.slice(0, HEAD_LENGTH);
  const byName = BY_EXTENSION.get(name.slice(name.lastIndexOf(".") + 1).toLowerCase());
  // A file in a folder comes from a disk, where its name is what the compiler goes by.
  if (byName === "sql" || (byName && byName !== "avro" && name.includes("/"))) return byName;
  const { code, byText } = readHead(head);
  // Kotlin, Scala and IDL share Java's keywords, so those alone do not overrule their extension.
  const isWeakSign =
    byText === "java" && byName !== "avro" && !/\b(?:public|package .*;)/.test(code);
  return (isWeakSign ? byName : undefined) ?? byText ?? byName ?? "java";
}

/** One evaluation asks about each file several times. */
const readHead = memoizedByText((head): { code: string; byText?: Language } => {
  const code = plainSpaces(unfenceSource(head).text).replace(COMMENT_OR_STRING, (match) =>
    match.startsWith('"') ? '""' : " ",
  );
  // Avro's reader is the one that says that Protobuf is not checked.
  if (isProtobufCode(code)) return { code, byText: "avro" };
  return { code, byText: SIGNS.find(([, sign]) => sign.test(code))?.[0] };
}, MOST_FILES_KEPT);

export function isProtobuf(text: string): boolean {
  return !/^\s*[{["]/.test(text) && isProtobufCode(readHead(text.slice(0, HEAD_LENGTH)).code);
}

/** A Java class may hold Protobuf in a text block. */
function isProtobufCode(code: string): boolean {
  return PROTOBUF.test(code) && !JAVA_CLASS.test(code);
}

export function isAvro(language: Language): boolean {
  return language === "avro" || language === "avro-idl";
}

/** Avro if every file with any text is; Java otherwise, since Java may use schemas beside it. */
export function detectFormat(files: SourceFile[]): Format {
  const written = files.filter(({ text }) => text.trim() !== "");
  return written.length > 0 && written.map(detectLanguage).every(isAvro) ? "avro" : "java";
}

/** A name for pasted text: that of its first type, with its language's extension. */
export function fileNameFor(text: string): string {
  const language = detectLanguage({ name: "", text });
  const extension = [...BY_EXTENSION].find(([, each]) => each === language)?.[0];
  const pattern = language === "avro" ? SCHEMA_NAME : TYPE_NAME;
  return `${pattern.exec(text.slice(0, HEAD_LENGTH))?.[1] ?? "Untitled"}.${extension}`;
}
