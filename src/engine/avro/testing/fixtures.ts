import { readFileSync } from "node:fs";
import { InputError, type Diagnostic } from "../../format/diagnostic";
import type { Source } from "../../format/source";
import { parseAvro } from "../parse/parse";
import type { AvroSchema } from "../schema";

export function fixtureBytes(path: string): Uint8Array {
  return readFileSync(new URL(`../../../../e2e/fixtures/${path}`, import.meta.url));
}

export function fixture(path: string): string {
  return new TextDecoder().decode(fixtureBytes(path));
}

/** Texts as the files of one side. What is not a text is written as JSON first. */
export function sources(...files: unknown[]): Source[] {
  return files.map((file, fileIndex) => {
    const text = typeof file === "string" ? file : JSON.stringify(file);
    return { input: "old", fileIndex, name: "schema.avsc", text };
  });
}

export function schema(file: unknown): AvroSchema {
  return parseAvro(sources(file)).first;
}

/** The diagnostics with which a call is refused, or none. */
export function refusal(call: () => unknown): Diagnostic[] {
  try {
    call();
    return [];
  } catch (error) {
    if (error instanceof InputError) return error.diagnostics;
    throw error;
  }
}
