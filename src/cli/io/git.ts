import { spawnSync } from "node:child_process";
import { existsSync, realpathSync } from "node:fs";
import { join, relative, resolve, sep } from "node:path";
import { UsageError } from "./errors";

const LARGEST_OUTPUT = 2 ** 28;

export function git(args: string[], input?: string): Buffer {
  const { error, status, stdout, stderr } = spawnSync("git", ["--literal-pathspecs", ...args], {
    maxBuffer: LARGEST_OUTPUT,
    input,
  });
  if (error) throw new UsageError(`Cannot run git: ${error.message}.`);
  if (status === 0) return stdout;
  const [first, ...others] = stderr.toString().trim().split("\n");
  throw new UsageError(`git: ${first}`, others);
}

export function gitText(args: string[], input?: string): string {
  return git(args, input).toString().replace(/\n$/, "");
}

/** For a question that has no answer outside a repository, or where git is not installed. */
export function tryGit(args: string[]): string | undefined {
  try {
    return gitText(args);
  } catch {
    return undefined;
  }
}

/** The root of the repository that a folder lies in. */
export function repositoryRoot(folder = "."): string | undefined {
  return tryGit(["-C", folder, "rev-parse", "--show-toplevel"]);
}

/** A path as git writes it: from the root, with forward slashes. */
export function pathFrom(root: string, path: string): string {
  return relative(root, path).replaceAll(sep, "/");
}

/** Where a path leads once its links are followed, or the path itself if nothing is there. */
export function realPathOf(path: string): string {
  return existsSync(path) ? realpathSync(path) : resolve(path);
}

/** The files and folders in a folder that git ignores. In an ignored folder nothing counts as such. */
export function ignoredIn(folder: string): Set<string> {
  const flags = ["--others", "--ignored", "--exclude-standard", "--directory", "-z"];
  const listed = tryGit(["-C", folder, "ls-files", ...flags])?.split("\0") ?? [];
  if (listed.includes("./")) return new Set();
  return new Set(listed.map((path) => join(folder, path.replace(/\/$/, ""))));
}
