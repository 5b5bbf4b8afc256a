import { Language, Parser } from "web-tree-sitter";
import type { JavaWasm } from "./wasm";

let parser: Promise<Parser> | undefined;

/** The one parser of this thread, started on first use. */
export function javaParser(load: () => Promise<JavaWasm>): Promise<Parser> {
  parser ??= start(load).catch((error: unknown) => {
    // A failed download should not fail every later request too.
    parser = undefined;
    throw error;
  });
  return parser;
}

async function start(load: () => Promise<JavaWasm>): Promise<Parser> {
  const { runtime, grammar } = await load();
  await Parser.init({ wasmBinary: runtime });
  return new Parser().setLanguage(await Language.load(grammar));
}
