// The package's main export: the engine, ready to run on Node.
import { readFile } from "node:fs/promises";
import grammarUrl from "tree-sitter-java/tree-sitter-java.wasm?url";
import runtimeUrl from "web-tree-sitter/web-tree-sitter.wasm?url";
import { createEngine, type Engine } from "../engine";

// Each of these names is released, and stays.
export {
  allRows,
  applyEdits,
  ASSIGNMENTS,
  AVRO_CLASSES,
  BACKENDS,
  createEngine,
  decodeText,
  detectFormat,
  detectLanguage,
  editableSources,
  editText,
  EXAMPLE_RESTART,
  fileNameFor,
  firstReferenceIndex,
  FLINK_RELEASES,
  FROM_CODE,
  FROM_DEFAULT,
  InputError,
  invalidReport,
  isAvro,
  isAvroContainer,
  isScenarioFragment,
  LAST_FLINK_1,
  LEVELS,
  LIMITS,
  linkTo,
  loadExceptionSearch,
  loadRules,
  MIGRATION_SETTINGS,
  NEWEST_FLINK,
  parseScenario,
  positionAt,
  positionFinder,
  readContainer,
  readScenario,
  registryToState,
  registryToStatement,
  RISKS,
  ROLES,
  RULE_KINDS,
  RULE_MODES,
  scenarioFromFragment,
  snapshotIndex,
  sourcesFor,
  sourcesOf,
  stateToRegistry,
  stringifyJson,
  unwrapRegistryReply,
  viewToJson,
  worstRisk,
} from "../engine";
export type {
  ContainerContent,
  Engine,
  EngineHost,
  EvaluateOptions,
  RecordFormat,
  RecordNotice,
  Report,
  Rewriter,
  RewrittenBatch,
} from "../engine";
export type { Finding } from "../engine/format/finding";
export type { RegistryReport } from "../engine/format/registry-report";
export type { RegistryScenario } from "../engine/format/registry-scenario";
export type { InvalidReport } from "../engine/format/report";
export type { Risk } from "../engine/format/risk";
export type { Scenario } from "../engine/format/scenario";
export type { StateReport } from "../engine/format/state-report";
export type { StateScenario } from "../engine/format/state-scenario";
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
