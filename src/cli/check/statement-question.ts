import { basename, relative } from "node:path";
import { detectLanguage, readScenario } from "../../engine";
import { UsageError } from "../io/errors";
import { readFile, type TextFile } from "../io/files";
import type { RegistryOptions, StateOptions, StatementOptions } from "../options";
import type { Question } from "../question";

type Options = StatementOptions & Pick<RegistryOptions, "level"> & Pick<StateOptions, "records">;

/** A statement's files. Where a new one is absent, it is as the old one. */
export interface StatementFiles {
  old: TextFile;
  new?: TextFile;
  tables?: TextFile;
  newTables?: TextFile;
}

export function isSql({ path }: TextFile): boolean {
  return detectLanguage({ name: path, text: "" }) === "sql";
}

/** Whether the paths are about a statement. Beside Java or Avro, SQL in a folder is passed over. */
export function asksAboutStatement(files: TextFile[], { tables }: Options): boolean {
  return tables !== undefined || (files.length > 0 && files.every(isSql));
}

export async function readIfGiven(path: string | undefined): Promise<TextFile | undefined> {
  return path === undefined ? undefined : readFile(path);
}

/** One file for the running statement and, if it changes, one for the new. */
export async function statementFromFiles(
  inputs: TextFile[][],
  options: Options,
): Promise<Question> {
  const [[old] = [], [next] = []] = inputs;
  if (!old || inputs.length > 2 || inputs.some((files) => files.length > 1)) {
    throw new UsageError("Give one .sql file, or two: OLD and NEW. --tables names their DDL.");
  }
  const [tables, newTables] = await Promise.all(
    [options.tables, options.newTables].map(readIfGiven),
  );
  return statementQuestion({ old, new: next, tables, newTables }, options);
}

export async function statementQuestion(
  files: StatementFiles,
  options: Options,
): Promise<Question> {
  // To the engine an empty text is one that was not given, and so one that has not changed.
  const empty = [files.new, files.newTables].find((file) => file?.text.trim() === "");
  if (empty) throw new UsageError(`${empty.path} is empty.`);
  const [offsets, records] = await Promise.all([options.offsets, options.records].map(readIfGiven));
  const schemas = await Promise.all((options.schema ?? []).map(readSchema));
  const tables = [...new Set(schemas.map(({ table }) => table))];
  const histories = tables.map((table) => schemas.filter((each) => each.table === table));
  const scenario = readScenario({
    version: 1,
    kind: "statement",
    mode: options.level,
    catalog: files.tables?.text,
    newCatalog: files.newTables?.text,
    subjects: histories.map((history, index) => ({
      table: tables[index],
      versions: history.map(({ file }) => ({ text: file.text })),
    })),
    old: files.old.text,
    new: files.new?.text,
    restartAt: options.restartAt,
    offsets: offsets?.text,
    records: records?.text,
  });
  const pathOf = (file: TextFile | undefined): string[] => (file ? [file.path] : []);
  const paths = {
    old: pathOf(files.old),
    new: pathOf(files.new ?? files.old),
    catalog: pathOf(files.tables),
    newCatalog: pathOf(files.newTables),
    versions: histories.flat().map(({ file }) => file.path),
    offsets: pathOf(offsets),
    records: pathOf(records),
  };
  return { scenario, paths };
}

async function readSchema(argument: string): Promise<{ table: string; file: TextFile }> {
  const at = argument.indexOf("=");
  if (at < 1) {
    throw new UsageError(`--schema takes TABLE=FILE, such as orders=${basename(argument)}.`);
  }
  return { table: argument.slice(0, at), file: await readFile(argument.slice(at + 1)) };
}

/** Each file is a statement. `atCommit` gives a path's earlier text, if it had one. */
export async function statementsFromHistory(
  before: Map<string, TextFile>,
  after: Map<string, TextFile>,
  atCommit: (path: string) => Promise<TextFile | undefined>,
  options: Options,
): Promise<Question[]> {
  const newTables = await readIfGiven(options.newTables ?? options.tables);
  const tables =
    options.tables === undefined ? undefined : ((await atCommit(options.tables)) ?? newTables);
  const tablePaths = [options.tables, options.newTables].flatMap((it) =>
    it ? relative("", it) : [],
  );
  const questions: Question[] = [];
  for (const [path, old] of before) {
    if (!isSql(old) || tablePaths.includes(path)) continue;
    // A statement whose file is gone may well be running still.
    questions.push(
      await statementQuestion({ old, new: after.get(path), tables, newTables }, options),
    );
  }
  return questions;
}
