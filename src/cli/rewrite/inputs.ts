import { closeSync, createReadStream, fstatSync, openSync, readSync, statSync } from "node:fs";
import { isAvroContainer, LIMITS, readContainer } from "../../engine";
import { attempt, UsageError } from "../io/errors";
import { naming, type TextFile } from "../io/files";
import { guardInput, STDIN } from "../io/input-guard";
import { handleFaults, readWithBuild } from "../io/sources";

/** The records' bytes, and how far into them the reading is. */
export interface RecordsInput {
  name: string;
  chunks: AsyncIterable<Uint8Array>;
  fractionRead(): number | undefined;
}

export function openRecords(path: string): RecordsInput {
  if (path === "-") {
    guardInput(STDIN, "stdin");
    return { name: "stdin", chunks: process.stdin, fractionRead: () => undefined };
  }
  guardInput(path, path);
  const fd = attempt(`read ${path}`, () => openSync(path, "r"));
  const stats = fstatSync(fd);
  if (stats.isDirectory()) throw new UsageError(`Cannot read ${path}: it is a folder.`);
  const chunks = createReadStream(path, { fd });
  const { size } = stats;
  return {
    name: path,
    chunks,
    fractionRead: () => (size > 0 ? Math.min(1, chunks.bytesRead / size) : undefined),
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
