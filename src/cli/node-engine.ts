import { readFile } from "node:fs/promises";
import grammarUrl from "tree-sitter-java/tree-sitter-java.wasm?url";
import runtimeUrl from "web-tree-sitter/web-tree-sitter.wasm?url";
import { createEngine, type Engine } from "../engine";
import { applyParserTuning } from "./io/parser-tuning";

/** The build puts every file of the CLI, and these two, in one folder. */
function besideThisFile(assetUrl: string): URL {
  return new URL(assetUrl.slice(assetUrl.lastIndexOf("/") + 1), import.meta.url);
}

export const engine: Engine = createEngine({
  async loadJavaWasm() {
    const [runtime, grammar] = await Promise.all([
      readFile(besideThisFile(runtimeUrl)),
      readFile(besideThisFile(grammarUrl)),
    ]);
    await applyParserTuning();
    return { runtime, grammar };
  },
});

/** Takes a scenario and gives its report. It never throws: bad input gets an `invalid` report. */
export const evaluate: Engine["evaluate"] = (...args) => engine.evaluate(...args);
