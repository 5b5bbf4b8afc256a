export { invalidReport } from "./format/report";
export {
  filesInZip,
  loadExceptionSearch,
  loadFolderReader,
  loadQueryRunner,
  loadRules,
  readSavepoint,
  loadSettingsReader,
} from "./on-demand";
export { createEngine } from "./engine";
export type { Engine, EngineHost, EvaluateOptions } from "./engine";
export type { Report } from "./format/reports";

export { detectFormat, detectLanguage, fileNameFor, isAvro } from "./format/detect-language";
export { decodeFile } from "./encoding/decode";
export { COMMON_ENCODINGS } from "./encoding/names";
export { mustBeReadWhole, recordStarts } from "./json/record-starts";
export { InputError } from "./format/diagnostic";
export { applyEdits, editableSources, editText } from "./format/edits";
export {
  holdsNoSources,
  isBuildFile,
  isIgnoreFile,
  isRepositoryFile,
  isSourceFile,
  SETTINGS_FILE,
} from "./format/file-kinds";
export { withNeededFiles } from "./format/needed-files";
export { allRows } from "./format/field-map";
export { stringifyJson } from "./util/json";
export { textChange } from "./util/text-change";
export { LIMITS } from "./format/limits";
export { isScenarioFragment, linkTo, readLink, scenarioFromFragment } from "./format/link";
export { FROM_CODE, FROM_DEFAULT, MIGRATION_SETTINGS, sourcesFor } from "./format/migration";
export { LEVELS } from "./format/choices";
export type { RecordFormat, RecordNotice, Rewriter, RewrittenBatch } from "./format/rewrite";
export { RISKS, worstRisk } from "./format/risk";
export { parseScenario, readScenario } from "./format/scenario";
export { INPUT_NAMES, positionAt, positionFinder } from "./format/source";
export { sourcesOf } from "./format/sources";
export {
  AVRO_CLASSES,
  BACKENDS,
  FLINK_RELEASES,
  LAST_FLINK_1,
  NEWEST_FLINK,
  ROLES,
} from "./format/choices";
export type { Inspection, OpenedSavepoint } from "./format/inspection";
export { isMetadataPath, rangedBlob } from "./format/stored";
export type { RangedFile, StateSample, StoredRecord } from "./format/stored";
export { viewToJson } from "./format/value-view";

export { isAvroContainer, readContainer } from "./avro/container";
export type { ContainerContent } from "./avro/container/read";
export { unwrapRegistryReply } from "./avro/paste/registry-reply";
export { firstReferenceIndex, RULE_KINDS, RULE_MODES } from "./format/registry-scenario";
export { curlCommand } from "./registry/curl";
export { registryToState, stateToRegistry } from "./registry/carry";

export { ASSIGNMENTS, EXAMPLE_RESTART, snapshotIndex } from "./format/statement-scenario";
export { registryToStatement } from "./statement/carry";
