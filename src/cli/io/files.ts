import { readFileSync, statSync } from "node:fs";
import { buffer } from "node:stream/consumers";
import { decodeFile, InputError, isAvroContainer, LIMITS, readContainer } from "../../engine";
import type { Message } from "../../engine/format/message";
import { currentWords } from "../words";
import { attempt, UsageError } from "./errors";
import { guardInput, STDIN } from "./input-guard";
import { printError } from "./terminal";

/** A file's text, with the path that messages call it by. */
export interface TextFile {
  path: string;
  text: string;
  /** Its path within its side, if that is more than its own name. */
  name?: string;
  /** Set beside `name` if the user gave this very file. */
  isNamed?: boolean;
  /** It lies outside the paths that were given. */
  isContext?: boolean;
  /** Why the bytes of this file of a folder are no text. */
  fault?: string;
  /** The records of an `.avro` file, whose `text` is its schema. */
  records?: string;
}

/** The largest input that the engine takes, in the widest encoding. */
const LARGEST_FILE = 2 * LIMITS.recordsSize;

let namedEncoding: string | undefined;

/** A run has one encoding for its files that are not Unicode, which `--encoding` sets. */
export function setEncoding(encoding: string | undefined): void {
  namedEncoding = encoding;
}

export function currentEncoding(): string | undefined {
  return namedEncoding;
}

/** The whole of a file, or of standard input for `-`. */
export async function readText(path: string): Promise<string> {
  return decode(nameOf(path), await readBytes(path));
}

export async function readFile(path: string): Promise<TextFile> {
  if (path !== "-" && attempt(`read ${path}`, () => statSync(path).size) > LARGEST_FILE) {
    throw new UsageError(`Cannot read ${path}: it is over ${LARGEST_FILE / 2 ** 20} MB.`);
  }
  return fileOf(nameOf(path), await readBytes(path));
}

export async function fileOf(path: string, bytes: Uint8Array): Promise<TextFile> {
  if (!isAvroContainer(bytes)) {
    const text = await decode(path, bytes);
    if (text.includes("\0")) throw new UsageError(`Cannot read ${path}: it is not a text file.`);
    return { path, text };
  }
  const { schemaText, recordsText, warnings } = await naming(path, readContainer(bytes));
  for (const warning of warnings) warn(path, currentWords().message(warning));
  return { path, text: schemaText, records: recordsText };
}

export function warn(path: string, text: string): void {
  printError(`${path}: ${currentWords().risks.warning}: ${text}`);
}

/** The engine's message and, where it is about an encoding that was detected, the flag that helps. */
export function messageWithHint(message: Message): string {
  const words = currentWords();
  const isAboutEncoding = ["text/other-encoding", "text/not-in-encoding"].includes(message.id);
  const needsHint = isAboutEncoding && namedEncoding === undefined;
  return needsHint ? `${words.message(message)} ${words.encodingHint}` : words.message(message);
}

function nameOf(path: string): string {
  return path === "-" ? "stdin" : path;
}

export async function readBytes(path: string): Promise<Uint8Array> {
  guardInput(path === "-" ? STDIN : path, nameOf(path));
  return path === "-" ? buffer(process.stdin) : attempt(`read ${path}`, () => readFileSync(path));
}

async function decode(path: string, bytes: Uint8Array): Promise<string> {
  const { text, encoding } = await naming(path, decodeFile(bytes, namedEncoding));
  if (encoding !== "utf-8" && !text.includes("\0")) {
    warn(path, messageWithHint({ id: "text/other-encoding", params: { encoding } }));
  }
  return text;
}

/** The engine's refusal of some bytes does not know which file they came from. */
export async function naming<Result>(path: string, reading: Promise<Result>): Promise<Result> {
  try {
    return await reading;
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    throw new UsageError(`${path}: ${messageWithHint(error.diagnostics[0])}`);
  }
}
