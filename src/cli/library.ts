// The package's main export: the engine, ready to run on Node.
import { readFile } from "node:fs/promises";
import grammarUrl from "tree-sitter-java/tree-sitter-java.wasm?url";
import runtimeUrl from "web-tree-sitter/web-tree-sitter.wasm?url";
import { createEngine, type Engine } from "../engine";

export * from "../engine";
export type { Finding } from "../engine/core/finding";
export type { RegistryReport } from "../engine/core/registry-report";
export type { RegistryScenario } from "../engine/core/registry-scenario";
export type { InvalidReport } from "../engine/core/report";
export type { Risk } from "../engine/core/risk";
export type { Scenario } from "../engine/core/scenario";
export type { StateReport } from "../engine/core/state-report";
export type { StateScenario } from "../engine/core/state-scenario";
export { findingText, messageText } from "../i18n/dictionary";
export { en } from "../i18n/en";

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
    return { runtime, grammar };
  },
});

/** Takes a scenario and gives its report. It never throws: bad input gets an `invalid` report. */
export const evaluate: Engine["evaluate"] = (...args) => engine.evaluate(...args);
