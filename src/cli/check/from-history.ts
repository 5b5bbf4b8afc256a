import { existsSync } from "node:fs";
import { join, relative } from "node:path";
import type { TextFile } from "../io/files";
import { UsageError } from "../io/errors";
import { Commit } from "../io/commit";
import { readCommitted, readWorking, surroundingsIn } from "../io/revisions";
import { handleFaults } from "../io/sources";
import { printError } from "../io/terminal";
import type { Question } from "../question";
import { currentWords } from "../words";
import {
  isOwnSource,
  isSchema,
  namesIn,
  recordsFileOf,
  referencesOf,
  uses,
  type QuestionOptions,
} from "./from-files";
import { registryQuestion, stateQuestion, type VersionFiles } from "./question";
import { asksAboutStatement, statementsFromHistory } from "./statement-question";

interface History {
  commit: Commit;
  /** By path from the current folder. */
  before: Map<string, TextFile>;
  after: Map<string, TextFile>;
}

/** The questions that the working files ask against a commit: one for each subject or statement, or one on all state. */
export async function questionsFromHistory(
  revision: string,
  paths: string[],
  options: QuestionOptions,
): Promise<Question[]> {
  const commit = Commit.of(revision);
  const unknown = paths.find((path) => !existsSync(path) && !commit.has(path));
  if (unknown !== undefined) throw new UsageError(`${unknown} is neither here nor in ${revision}.`);

  const isAboutState = !options.level && !options.tables;
  const around = isAboutState ? surroundingsIn(commit.root) : "nothing";
  const committed = await readCommitted(commit, paths, around);
  const working = await readWorking(commit.root, paths, around);
  for (const files of [committed, working]) handleFaults(files, true);
  const byPath = (files: TextFile[]): Map<string, TextFile> =>
    new Map(files.map((file) => [relative("", join(commit.root, file.name ?? "")), file]));
  const [before, after] = [committed.filter(isOwnSource), working.filter(isOwnSource)];
  if (before.length === 0) return [];

  if (asksAboutStatement(before, options)) {
    return statementsFromHistory(byPath(before), byPath(after), (it) => commit.file(it), options);
  }
  if (isAboutState)
    return [stateQuestion(committed, working, options, await recordsFileOf(options))];
  const schemas = {
    before: byPath(before.filter(isSchema)),
    after: byPath(after.filter(isSchema)),
  };
  return subjectQuestions({ commit, ...schemas }, options);
}

/** Each file is a subject. Under a transitive level, each commit that changed it is a version. */
async function subjectQuestions(history: History, options: QuestionOptions): Promise<Question[]> {
  const { commit, before, after } = history;
  const [shared, records] = [await referencesOf(options), await recordsFileOf(options)];
  const versionOf = (main: TextFile, beside: Iterable<TextFile>): VersionFiles => ({
    main,
    references: [...referencesAmong(main, [...beside]), ...shared],
  });

  const questions: Question[] = [];
  for (const [path, previous] of before) {
    const main = after.get(path) ?? renamed(previous, history);
    if (!main) {
      printError(currentWords().fileGone(path));
      continue;
    }
    const isTransitive = options.level?.endsWith("_TRANSITIVE");
    const earlier = isTransitive ? (await commit.versionsOf(path)).slice(0, -1) : [];
    const oldFiles = [...earlier, previous];
    const oldOthers = [...before.values()].filter((file) => file !== previous);
    const versions = [
      ...oldFiles.map((file) => versionOf(file, oldOthers)),
      versionOf(main, after.values()),
    ];
    questions.push(registryQuestion(versions, options, records));
  }
  return questions;
}

/** The new file that defines the same type first, as one that was only moved does. */
function renamed(previous: TextFile, { before, after }: History): TextFile | undefined {
  const [name] = namesIn(previous);
  const added = [...after].flatMap(([path, file]) => (before.has(path) ? [] : file));
  return added.find((file) => name !== undefined && namesIn(file)[0] === name);
}

/** The files that a schema needs, and those that they need. */
function referencesAmong(main: TextFile, files: TextFile[]): TextFile[] {
  const needed = new Set([main]);
  for (const user of needed) {
    for (const file of files) if (uses(user, file)) needed.add(file);
  }
  return [...needed].slice(1);
}
