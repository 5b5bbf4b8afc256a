import type { CodeFile, Codebase } from "./codebase";
import { wordsOf } from "./outline";

/** What a side is asked about: its jobs, or else its root types, or the type that is named. */
export type Scope = "jobs" | "types";

export function scopeOf(codebase: Codebase): Scope {
  return codebase.files.some((file) => file.isJobCode && !file.isContext) ? "jobs" : "types";
}

/** The files from which the code that matters is reached. All others play no part in the answer. */
export function subjectsOf(codebase: Codebase, scope: Scope): CodeFile[] {
  const files = codebase.files.filter(({ isContext }) => !isContext);
  const jobs = scope === "jobs" ? jobFiles(codebase, files) : [];
  return jobs.length > 0 ? jobs : rootFiles(codebase, files);
}

/** The files that declare a type, as in `Tuple2<String, Order>`, or else those that mention it. */
export function filesNaming(type: string, codebase: Codebase): CodeFile[] {
  const words = type.split(/[\s.$<>,[\]]+/).filter(Boolean);
  const declaring = [...new Set(words.flatMap((word) => codebase.declaring(word)))];
  const last = words.at(-1) ?? "";
  if (declaring.length > 0) return declaring;
  return codebase.files.filter((file) => wordsOf(file).has(last));
}

/**
 * The entry points, and other job code, which they or a framework may reach by reflection. Of a
 * module that is only a library of the entry points, no more counts than what those use.
 */
function jobFiles(codebase: Codebase, files: CodeFile[]): CodeFile[] {
  const runsJob = (main: CodeFile): boolean =>
    [...codebase.usedFrom([main])].some(({ isJobCode }) => isJobCode);
  const mains = files.filter((file) => file.hasMain && runsJob(file));
  const reached = codebase.usedFrom(mains);
  const entries = [...mains, ...files.filter((it) => it.makesEnvironment && !reached.has(it))];
  const modules = new Set(entries.map(({ module }) => module));
  const usedModules = new Set([...codebase.usedFrom(entries)].map(({ module }) => module));
  const isLibrary = ({ module }: CodeFile): boolean =>
    usedModules.has(module) && !modules.has(module);
  const beside = files.filter((file) => file.isJobCode && !isLibrary(file));
  return [...new Set([...entries, ...beside])];
}

/** The files that no other uses, and one of each circle of files that only use each other. */
function rootFiles(codebase: Codebase, files: CodeFile[]): CodeFile[] {
  const types = files.filter(({ language }) => language !== "sql" && language !== "protobuf");
  const used = new Set(types.flatMap(codebase.usedBy));
  const roots = types.filter((file) => !used.has(file));
  const covered = codebase.usedFrom(roots);
  for (const file of types) {
    if (covered.has(file)) continue;
    roots.push(file);
    for (const each of codebase.usedFrom([file])) covered.add(each);
  }
  return roots;
}
