import { closeSync, createReadStream, fstatSync, openSync, readSync, statSync } from "node:fs";
import { isAvroContainer, LIMITS, readContainer, type OpenedSavepoint } from "../../engine";
import type { StoredRecords } from "../../engine/format/rewrite";
import { savepointQuestion } from "../check/from-savepoint";
import { attempt, UsageError } from "../io/errors";
import { naming, type TextFile } from "../io/files";
import { guardInput, STDIN } from "../io/input-guard";
import { handleFaults, readWithBuild } from "../io/sources";
import type { StateOptions } from "../options";
import type { Question } from "../question";

/** The records, as a file's bytes or as a savepoint's, and how far into them the reading is. */
export interface RecordsInput {
  name: string;
  content: AsyncIterable<Uint8Array> | StoredRecords;
  fractionRead(): number | undefined;
}

export function openRecords(path: string | undefined): RecordsInput {
  if (path === undefined) throw new UsageError("Give --records, or a savepoint as the first path.");
  if (path === "-") {
    guardInput(STDIN, "stdin");
    return { name: "stdin", content: process.stdin, fractionRead: () => undefined };
  }
  guardInput(path, path);
  const fd = attempt(`read ${path}`, () => openSync(path, "r"));
  const stats = fstatSync(fd);
  if (stats.isDirectory()) throw new UsageError(`Cannot read ${path}: it is a folder.`);
  const chunks = createReadStream(path, { fd });
  const { size } = stats;
  return {
    name: path,
    content: chunks,
    fractionRead: () => (size > 0 ? Math.min(1, chunks.bytesRead / size) : undefined),
  };
}

/** The records of one of a savepoint's states, and the question about that state. */
export async function storedInput(
  savepoint: OpenedSavepoint,
  paths: string[],
  options: StateOptions,
): Promise<{ input: RecordsInput; question: Question }> {
  if (options.records !== undefined)
    throw new UsageError("--records: a savepoint brings its own records.");
  const states = savepoint.inspection.operators.flatMap((operator) => operator.states);
  const own = states.filter(({ isBuiltIn }) => !isBuiltIn);
  const named = own.filter(({ id, name }) => options.state === id || options.state === name);
  const [state, ...others] = (options.state === undefined ? own : named).map(({ id }) => id);
  if (state === undefined || others.length > 0) {
    throw new UsageError(
      "Choose one state to rewrite with --state:",
      own.map(({ id }) => id),
    );
  }
  const sources: TextFile[][] = [];
  for (const path of paths) sources.push(await readTypes(path));
  const question = savepointQuestion(savepoint, sources, { ...options, state });
  return {
    input: { name: state, content: savepoint.records(state), fractionRead: () => undefined },
    question,
  };
}

/** OLD or NEW. Of a container, which may be of any size, only the schema is read. */
export async function readTypes(path: string): Promise<TextFile[]> {
  const isFile = path !== "-" && attempt(`read ${path}`, () => statSync(path)).isFile();
  if (!isFile || !isAvroContainer(startOf(path, 4))) {
    const files = await readWithBuild(path);
    handleFaults(files, false);
    return files;
  }
  guardInput(path, path);
  const { schemaText } = await naming(path, readContainer(startOf(path, 2 * LIMITS.sourceSize)));
  return [{ path, text: schemaText }];
}

function startOf(path: string, length: number): Uint8Array {
  return attempt(`read ${path}`, () => {
    const fd = openSync(path, "r");
    const bytes = new Uint8Array(length);
    const read = readSync(fd, bytes);
    closeSync(fd);
    return bytes.subarray(0, read);
  });
}
