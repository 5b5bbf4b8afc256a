export { createEngine, invalidReport, loadExceptionSearch, loadRules } from "./engine";
export type { Engine, EngineHost, EvaluateOptions, Report } from "./engine";

export { detectFormat, detectLanguage, fileNameFor, isAvro } from "./core/detect-language";
export { decodeText } from "./core/decode-text";
export { InputError } from "./core/diagnostic";
export { applyEdits, editableSources, editText } from "./core/edits";
export { allRows } from "./core/field-map";
export { stringifyJson } from "./core/json/value";
export { LIMITS } from "./core/limits";
export { isScenarioFragment, linkTo, scenarioFromFragment } from "./core/link";
export { FROM_CODE, FROM_DEFAULT, MIGRATION_SETTINGS, sourcesFor } from "./core/migration";
export { LEVELS } from "./core/registry-scenario";
export type { RecordFormat, RecordNotice, Rewriter, RewrittenBatch } from "./core/rewrite";
export { RISKS, worstRisk } from "./core/risk";
export { parseScenario, readScenario } from "./core/scenario";
export { positionAt, positionFinder } from "./core/source";
export { sourcesOf } from "./core/sources";
export {
  AVRO_CLASSES,
  BACKENDS,
  FLINK_RELEASES,
  LAST_FLINK_1,
  NEWEST_FLINK,
  ROLES,
} from "./core/state-scenario";
export { viewToJson } from "./core/value-view";

export { isAvroContainer, readContainer } from "./avro/container";
export type { ContainerContent } from "./avro/container/read";
export { unwrapRegistryReply } from "./avro/paste/registry-reply";
export { firstReferenceIndex, RULE_KINDS, RULE_MODES } from "./core/registry-scenario";
export { registryToState, stateToRegistry } from "./registry/carry";

export { ASSIGNMENTS, EXAMPLE_RESTART, snapshotIndex } from "./core/statement-scenario";
export { registryToStatement } from "./statement/carry";
