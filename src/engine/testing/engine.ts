import { readFile } from "node:fs/promises";
import { createRequire } from "node:module";
import { createEngine, type EngineHost } from "../engine";
import type { Report } from "../format/reports";

const require = createRequire(import.meta.url);

export const host: EngineHost = {
  loadJavaWasm: async () => ({
    runtime: await readFile(require.resolve("web-tree-sitter/web-tree-sitter.wasm")),
    grammar: await readFile(require.resolve("tree-sitter-java/tree-sitter-java.wasm")),
  }),
};

export const engine = createEngine(host);

/** The engine as the page runs it. */
export const incrementalEngine = createEngine({ ...host, isIncremental: true });

/** The engine as unit tests call it: without fixes, unless they are asked for. */
export function evaluate(scenario: unknown, { fixes = false } = {}): Promise<Report> {
  return engine.evaluate(scenario, { fixes });
}
