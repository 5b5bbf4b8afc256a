// The package's main export: the engine, ready to run on Node.

// Each of these names is released, and stays.
export {
  allRows,
  applyEdits,
  ASSIGNMENTS,
  AVRO_CLASSES,
  BACKENDS,
  createEngine,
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
  rangedBlob,
  readContainer,
  readSavepoint,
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
  Inspection,
  OpenedSavepoint,
  RangedFile,
  RecordFormat,
  RecordNotice,
  Report,
  Rewriter,
  RewrittenBatch,
  StateSample,
  StoredRecord,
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

export { savepointAt } from "./io/savepoint";
export { engine, evaluate } from "./node-engine";
// oxlint-disable-next-line no-restricted-imports -- through the index, every run would load its libraries
export { decodeText } from "../engine/encoding/decode-text";
