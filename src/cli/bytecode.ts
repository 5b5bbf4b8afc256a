// Compiling is about a quarter of a short command's time, so the build keeps V8's bytecode for each
// chunk. Node's own compile cache would do the same, but needs Node 22 and a first slow run.
import { existsSync, mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { Script } from "node:vm";

/** Bytecode fits only the Node that made it. Any other finds none, and compiles as usual. */
const BYTECODE_FOLDER = join(__dirname, `bytecode-${process.version}-${process.arch}`);

/** A CommonJS module, wrapped as Node wraps it. */
type Wrapped = (exports: object, require: (id: string) => unknown, filename: string) => void;

const loaded = new Map<string, { script: Script; exports: object }>();

/** Does what `require` does, for a file of the build. */
export function loadChunk(name: string): object {
  const known = loaded.get(name);
  if (known) return known.exports;

  const filename = join(__dirname, name);
  const bytecode = bytecodeOf(name);
  const source = readFileSync(filename, "utf8");
  const script = new Script(`(function (exports, require, __filename) {${source}\n})`, {
    filename,
    cachedData: existsSync(bytecode) ? readFileSync(bytecode) : undefined,
  });
  const exports = {};
  loaded.set(name, { script, exports });
  (script.runInThisContext() as Wrapped)(exports, requireFromChunk, filename);
  return exports;
}

function requireFromChunk(id: string): unknown {
  return id.startsWith("./") ? loadChunk(id.slice(2)) : require(id);
}

/** V8 compiles a function when it is first called, so this keeps those that have run so far. */
export function saveBytecodeOfNewChunks(): void {
  mkdirSync(BYTECODE_FOLDER, { recursive: true });
  for (const [name, { script }] of loaded) {
    if (!existsSync(bytecodeOf(name))) writeFileSync(bytecodeOf(name), script.createCachedData());
  }
}

function bytecodeOf(name: string): string {
  return join(BYTECODE_FOLDER, `${name}.bin`);
}
