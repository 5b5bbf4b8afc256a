import { existsSync } from "node:fs";
import { relative } from "node:path";
import { readSources, type TextFile } from "../io/files";
import { UsageError } from "../io/errors";
import { Commit } from "../io/commit";
import { printError } from "../io/terminal";
import { evaluate } from "../node-engine";
import type { Question } from "../question";
import { currentWords } from "../words";
import { namesIn, recordsFileOf, referencesOf, uses, type QuestionOptions } from "./from-files";
import { registryQuestion, stateQuestion, type VersionFiles } from "./question";
import { asksAboutStatement, isSql, statementsFromHistory } from "./statement-question";

interface History {
  commit: Commit;
  /** By path from the current folder. */
  before: Map<string, TextFile>;
  after: Map<string, TextFile>;
}

/** The questions that the working files ask against a commit: one for each type or subject. */
export async function questionsFromHistory(
  revision: string,
  paths: string[],
  options: QuestionOptions,
): Promise<Question[]> {
  const commit = Commit.of(revision);
  const unknown = paths.find((path) => !existsSync(path) && !commit.has(path));
  if (unknown !== undefined) throw new UsageError(`${unknown} is neither here nor in ${revision}.`);

  const before = new Map((await Promise.all(paths.map((path) => commit.sources(path)))).flat());
  const working = await Promise.all(paths.filter((path) => existsSync(path)).map(readSources));
  const after = new Map(working.flat().map((file) => [relative("", file.path), file]));
  if (before.size === 0) return [];

  if (asksAboutStatement([...before.values()], options)) {
    return statementsFromHistory(before, after, (path) => commit.file(path), options);
  }
  for (const files of [before, after]) {
    for (const [path, file] of files) if (isSql(file)) files.delete(path);
  }
  const history = { commit, before, after };
  return options.level ? subjectQuestions(history, options) : typeQuestions(history, options);
}

/** A folder may hold several state types, and a check of the likeliest alone would miss the rest. */
async function typeQuestions(
  { before, after }: History,
  options: QuestionOptions,
): Promise<Question[]> {
  const records = await recordsFileOf(options);
  const ask = (more: QuestionOptions): Question =>
    stateQuestion([...before.values()], [...after.values()], { ...options, ...more }, records);
  const first = ask({});
  if (options.type ?? options.oldType ?? options.newType) return [first];

  const report = await evaluate(first.scenario, { fixes: false });
  if (report.kind !== "state" || report.verdict === "invalid" || report.states) return [first];
  const others = report.old.roots.filter((type) => type !== report.old.type);
  return [first, ...others.map((oldType) => ask({ oldType }))];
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
