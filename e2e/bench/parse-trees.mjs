// A baseline: a process that parses the Java files in some folders, and does nothing with them.
import { readdirSync, readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { join } from "node:path";
import { Language, Parser } from "web-tree-sitter";

await Parser.init();
const grammar = createRequire(import.meta.url).resolve("tree-sitter-java/tree-sitter-java.wasm");
const parser = new Parser().setLanguage(await Language.load(grammar));
for (const folder of process.argv.slice(2)) {
  const names = readdirSync(folder, { recursive: true }).filter((name) => name.endsWith(".java"));
  for (const name of names) parser.parse(readFileSync(join(folder, name), "utf8")).delete();
}
