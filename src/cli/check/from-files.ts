import { isBuildFile, parseScenario } from "../../engine";
import { UsageError } from "../io/errors";
import { readFile, warn, type TextFile } from "../io/files";
import { savepointAt } from "../io/savepoint";
import { handleFaults, readSources, readWithBuild } from "../io/sources";
import type { RegistryOptions, StateOptions, StatementOptions } from "../options";
import type { Question } from "../question";
import { currentWords } from "../words";
import { savepointQuestion } from "./from-savepoint";
import { registryQuestion, stateQuestion, type VersionFiles } from "./question";
import { asksAboutStatement, statementFromFiles } from "./statement-question";

export type QuestionOptions = StateOptions & RegistryOptions & StatementOptions;

export async function recordsFileOf({ records }: StateOptions): Promise<TextFile | undefined> {
  if (records === undefined) return undefined;
  const file = await readFile(records);
  if ((file.records ?? file.text).trim() === "") warn(file.path, currentWords().noRecords);
  return file;
}

export async function referencesOf({ reference = [] }: RegistryOptions): Promise<TextFile[]> {
  return (await Promise.all(reference.map(readSources))).flat().filter(isSchema);
}

/** The question that the paths on the command line ask. */
export async function questionFromFiles(
  paths: string[],
  options: QuestionOptions,
  isOnlyChecked = false,
): Promise<Question> {
  const savepoint = await savepointAt(paths[0] ?? "-");
  const sides: TextFile[][] = [];
  for (const path of paths.slice(savepoint ? 1 : 0)) sides.push(await readWithBuild(path));
  for (const files of sides) handleFaults(files, isOnlyChecked);
  if (savepoint) return savepointQuestion(savepoint, sides, options, await recordsFileOf(options));
  const given = sides.map((files) => files.filter(isOwnSource));
  if (asksAboutStatement(given.flat(), options)) return statementFromFiles(given, options);
  const records = await recordsFileOf(options);

  if (options.level) {
    const references = await referencesOf(options);
    return registryQuestion(
      given.map((files) => versionFiles(files.filter(isSchema), references)),
      options,
      records,
    );
  }
  const [before = [], after, ...others] = sides;
  if (others.length > 0)
    throw new UsageError("Give two paths, OLD and NEW, or --level for a history of versions.");
  if (!after) return savedQuestion(before.filter(isOwnSource), options);
  return stateQuestion(before, after, options, records);
}

export function isOwnSource({ name = "", isContext }: TextFile): boolean {
  return !isContext && !isBuildFile(name);
}

/** Of a folder, only the Avro is for the registry. A file that is named by itself always is. */
export function isSchema({ name, isNamed, path }: TextFile): boolean {
  return name === undefined || isNamed || /\.(avsc|avdl)$/i.test(path);
}

/** A single file is a scenario that the page has saved, which holds its own options. */
function savedQuestion([file, ...others]: TextFile[], options: QuestionOptions): Question {
  if (!file || others.length > 0 || !file.text.includes('"kind"')) {
    throw new UsageError("Give two paths, OLD and NEW, or one scenario file.");
  }
  const { type, flink, role, backend, records } = options;
  if ([type, flink, role, backend, records].some((value) => value !== undefined)) {
    throw new UsageError("A scenario file holds its own options. Change them in the file.");
  }
  return { scenario: parseScenario(file.text), paths: {} };
}

/** Of a folder's schemas, the version is the one whose name no other mentions. */
export function versionFiles(files: TextFile[], shared: TextFile[]): VersionFiles {
  const main =
    files.find((file) => !files.some((other) => other !== file && uses(other, file))) ?? files[0];
  if (!main) throw new UsageError("A version needs a schema.");
  return { main, references: [...files.filter((file) => file !== main), ...shared] };
}

/** The types that a schema file defines, in order. */
export function namesIn({ text }: TextFile): string[] {
  const definition = /"name"\s*:\s*"(?:[\w.]*\.)?([A-Z]\w*)"|\b(?:record|enum|fixed)\s+([A-Z]\w*)/g;
  return [...text.matchAll(definition)].map(([, json, idl]) => json ?? idl ?? "");
}

/** Whether one schema file names, as a type, something that the other defines. */
export function uses(user: TextFile, used: TextFile): boolean {
  const ownNames = new Set(namesIn(user));
  const words = new Set(user.text.match(/\w+/g));
  return namesIn(used).some((name) => words.has(name) && !ownNames.has(name));
}
