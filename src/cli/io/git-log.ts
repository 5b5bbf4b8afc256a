import { gitText, tryGit } from "./git";

// `names` are paths from the repository's root.

/** The first-parent commits up to this one that added or changed any of the files, oldest first. */
export function commitsChanging(root: string, commit: string, names: string[]): string[] {
  const flags = ["--first-parent", "--diff-filter=AMT", "--no-patch", "--format=%H", "--reverse"];
  return gitText(["-C", root, "log", ...flags, commit, "--", ...names])
    .split("\n")
    .filter(Boolean);
}

/** The name that one of the files had, if this commit renamed it. */
export function renamedFrom(root: string, commit: string, names: string[]): string | undefined {
  const flags = ["-r", "-z", "--find-renames", "--diff-filter=R", "--name-status"];
  // Each rename is three fields: its score, the old name and the new.
  const fields =
    tryGit(["-C", root, "diff-tree", ...flags, `${commit}^`, commit])?.split("\0") ?? [];
  return fields.find((_, at) => at % 3 === 1 && names.includes(fields[at + 1] ?? ""));
}

/** Whether the commit has a parent that the clone lacks. */
export function isShallowBoundary(commit: string): boolean {
  const hasParent = /^tree \w+\nparent /.test(gitText(["cat-file", "commit", commit]));
  return hasParent && tryGit(["rev-parse", "--verify", `${commit}^`]) === undefined;
}
