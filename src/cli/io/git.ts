import { spawnSync } from "node:child_process";
import { relative } from "node:path";
import { UsageError } from "./errors";
import { fileOf, isSourceIn, type TextFile } from "./files";

const LARGEST_OUTPUT = 2 ** 28;

function git(...args: string[]): Buffer {
  const { error, status, stdout, stderr } = spawnSync("git", ["--literal-pathspecs", ...args], {
    maxBuffer: LARGEST_OUTPUT,
  });
  if (error) throw new UsageError(`Cannot run git: ${error.message}.`);
  if (status !== 0) throw new UsageError(`git: ${stderr.toString().trim()}`);
  return stdout;
}

/** The commit that a branch, a tag or any other revision stands for. */
export function commitOf(revision: string): string {
  git("rev-parse", "--git-dir");
  try {
    return git("rev-parse", "--verify", "--end-of-options", `${revision}^{commit}`)
      .toString()
      .trim();
  } catch {
    throw new UsageError(`git knows no commit "${revision}". In a shallow clone, fetch it first.`);
  }
}

/** The source files that were under the paths at a commit. Each path starts from this folder. */
export function pathsAt(commit: string, paths: string[]): string[] {
  const found = paths.flatMap((path) => {
    const listed = git("ls-tree", "-r", "-z", "--name-only", commit, "--", path)
      .toString()
      .split("\0");
    return listed.filter(
      (each) => each !== "" && (relative(path, each) === "" || isSourceIn(relative(path, each))),
    );
  });
  return [...new Set(found)];
}

/** `label` names the commit in messages. */
export function fileAt(commit: string, path: string, label: string): Promise<TextFile> {
  return fileOf(`${label}:${path}`, git("cat-file", "blob", `${commit}:./${path}`));
}

/** The commits up to this one that added or changed the file, oldest first. */
export function commitsChanging(commit: string, path: string): string[] {
  const log = git(
    "log",
    "--first-parent",
    "--diff-filter=AM",
    "--format=%H",
    "--reverse",
    commit,
    "--",
    path,
  );
  return log.toString().split("\n").filter(Boolean);
}
