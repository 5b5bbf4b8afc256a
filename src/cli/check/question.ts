import { basename } from "node:path";
import { readScenario, unwrapRegistryReply } from "../../engine";
import type { SchemaVersion } from "../../engine/format/registry-scenario";
import type { SourceFile } from "../../engine/format/state-scenario";
import { UsageError } from "../io/errors";
import type { TextFile } from "../io/files";
import { currentSettings } from "../io/settings";
import { sideOptions, type RegistryOptions, type StateOptions } from "../options";
import type { Question } from "../question";

/** One version of a subject: its own schema, and those that it may refer to. */
export interface VersionFiles {
  main: TextFile;
  references: TextFile[];
}

function sourceFile({ path, name = basename(path), text, isContext }: TextFile): SourceFile {
  return isContext ? { name, text, isContext } : { name, text };
}

/** The records that were asked for, or else those that came in an `.avro` file. */
function recordsOf(
  asked: TextFile | undefined,
  oldest: TextFile[],
): { text?: string; paths: string[] } {
  const file = asked ?? oldest.find(({ records }) => records !== undefined);
  return { text: file?.records ?? file?.text, paths: file ? [file.path] : [] };
}

export function stateQuestion(
  before: TextFile[],
  after: TextFile[],
  options: StateOptions,
  recordsFile?: TextFile,
): Question {
  const settings = currentSettings();
  const side = (files: TextFile[], name: "old" | "new"): object => {
    const sources = files.map(sourceFile);
    const flags = sideOptions(options, name);
    return {
      files: sources,
      ...flags,
      flink: flags.flink ?? settings[`${name}Flink`] ?? settings.flink,
      flinkAvro: options.flinkAvro ?? settings.flinkAvro,
    };
  };
  const { role, backend = settings.backend, state, job } = options;
  const records = recordsOf(recordsFile, before);
  const sides = { old: side(before, "old"), new: side(after, "new") };
  return {
    scenario: readScenario({
      version: 1,
      kind: "state",
      ...sides,
      role,
      backend,
      state,
      job,
      records: records.text,
    }),
    paths: { old: before.map(pathOf), new: after.map(pathOf), records: records.paths },
  };
}

export function registryQuestion(
  versions: VersionFiles[],
  options: RegistryOptions & StateOptions,
  recordsFile?: TextFile,
): Question {
  const { reader = versions.length, writer = 1 } = options;
  if (Math.max(reader, writer) > versions.length) {
    throw new UsageError(`There are only ${versions.length} versions to read and write with.`);
  }
  const mains = versions.map(({ main }) => main);
  const records = recordsOf(recordsFile, mains.slice(writer - 1, writer));
  const scenario = readScenario({
    version: 1,
    kind: "registry",
    mode: options.level,
    compatibilityGroup: options.group,
    versions: versions.map((files) => versionOf(files, options.type)),
    pair: (options.reader ?? options.writer) && { reader: reader - 1, writer: writer - 1 },
    records: records.text,
  });
  const references = versions.flatMap((version) => version.references.map(pathOf));
  return { scenario, paths: { versions: mains.map(pathOf), references, records: records.paths } };
}

/** A file in the registry's own shape brings its metadata and rules. Its text stays, for excerpts. */
function versionOf({ main, references }: VersionFiles, type: string | undefined): SchemaVersion {
  const { metadata, ruleSet } = unwrapRegistryReply(main.text) ?? {};
  return { text: main.text, type, metadata, ruleSet, references: references.map(sourceFile) };
}

function pathOf({ path }: TextFile): string {
  return path;
}
