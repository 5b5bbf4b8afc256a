import { existsSync, lstatSync } from "node:fs";
import { dirname, isAbsolute, join, relative } from "node:path";
import { holdsNoSources, isBuildFile, isSourceFile } from "../../engine";
import { UsageError } from "./errors";
import { fileOf, type TextFile } from "./files";
import { filesUnder, isFolder } from "./folders";
import { git, gitText, pathFrom, realPathOf, repositoryRoot, tryGit } from "./git";
import { commitsChanging, isShallowBoundary, renamedFrom } from "./git-log";

const LINK_MODE = "120000";

interface GitObject {
  id: string;
  type: string;
}

interface TreeEntry extends GitObject {
  mode: string;
  name: string;
}

/** The files of one commit, read through its links. Paths start from the current folder. */
export class Commit {
  private blobs: TreeEntry[] | undefined;

  /** `label` names the commit in messages. */
  private constructor(
    private readonly id: string,
    private readonly label: string,
    readonly root: string,
  ) {}

  /** The commit that a branch, a tag or any other revision stands for. */
  static of(revision: string): Commit {
    const root = gitText(["rev-parse", "--show-toplevel"]);
    const id = tryGit(["rev-parse", "--verify", "--end-of-options", `${revision}^{commit}`]);
    if (id !== undefined) return new Commit(id, revision, root);
    throw new UsageError(`git knows no commit "${revision}". In a shallow clone, fetch it first.`);
  }

  has(path: string): boolean {
    return this.objectAt(path) !== undefined;
  }

  async file(path: string): Promise<TextFile | undefined> {
    const object = this.objectAt(path);
    return object && this.read(path, object.id);
  }

  /** The path and the id of each source and build file in a folder. */
  list(path: string): [string, string][] | "file" {
    const object = this.objectAt(path);
    if (!object) this.requireInRepository(path);
    if (object?.type === "blob") return "file";
    return object ? this.blobsIn(path, object, []) : [];
  }

  /** The source and build files of the whole repository, by their paths from its root. */
  wholeTree(): TreeEntry[] {
    this.blobs ??= entriesOf(this.id).filter(
      ({ type, mode, name }) => type === "blob" && mode !== LINK_MODE && isListed(name),
    );
    return this.blobs;
  }

  /** By id. One process reads them all, since to start one takes longer than to read a file. */
  contentsOf(ids: string[]): Map<string, Uint8Array> {
    const output = git(["cat-file", "--batch"], ids.map((id) => `${id}\n`).join(""));
    const contents = new Map<string, Uint8Array>();
    let start = 0;
    for (const id of ids) {
      const headerEnd = output.indexOf("\n", start);
      const size = Number(output.toString("utf8", start, headerEnd).split(" ")[2]);
      if (Number.isNaN(size)) throw new UsageError(`git lacks the object ${id} of ${this.label}.`);
      contents.set(id, output.subarray(headerEnd + 1, headerEnd + 1 + size));
      start = headerEnd + size + 2;
    }
    return contents;
  }

  /** How messages call a file of this commit. */
  labelOf(path: string): string {
    return `${this.label}:${relative("", path)}`;
  }

  /** Each text that the file has had up to this commit, oldest first, under earlier names too. */
  async versionsOf(path: string): Promise<TextFile[]> {
    const names = [...this.namesOf(path), ...this.linksAlong(path)];
    const ids = commitsChanging(this.root, this.id, names);
    const [first] = ids;
    if (first === undefined) return [];
    if (isShallowBoundary(first)) {
      throw new UsageError(
        `This is a shallow clone, which lacks the earlier versions of ${path}. Run \`git fetch --unshallow\`, or check out with \`fetch-depth: 0\`.`,
      );
    }
    const oldName = renamedFrom(this.root, first, names);
    const oldPath = oldName && relative("", join(this.root, oldName));
    const versions = oldPath ? await this.other(`${first}^`).versionsOf(oldPath) : [];
    for (const id of ids) {
      const file = await this.other(id).file(path);
      if (file && file.text !== versions.at(-1)?.text) versions.push(file);
    }
    return versions;
  }

  private other(revision: string): Commit {
    return new Commit(revision, revision.slice(0, 8), this.root);
  }

  private read(path: string, id: string): Promise<TextFile> {
    return fileOf(this.labelOf(path), git(["cat-file", "blob", id]));
  }

  /** The path from the root as it is written, and as the working tree's links resolve it. */
  private namesOf(path: string): string[] {
    const names = [path, realPathOf(path)].map((each) => pathFrom(this.root, each));
    return [...new Set(names)].filter((name) => !/^\.\.(\/|$)/.test(name) && !isAbsolute(name));
  }

  /** The folders of the path that are links, since to point one elsewhere changes the file too. */
  private linksAlong(path: string): string[] {
    const folder = dirname(path);
    if (folder === path) return [];
    const isLink = existsSync(folder) && lstatSync(folder).isSymbolicLink();
    return [...(isLink ? this.namesOf(folder).slice(0, 1) : []), ...this.linksAlong(folder)];
  }

  private objectAt(path: string): GitObject | undefined {
    const query = this.namesOf(path).map((name) => `${this.id}:${name}\n`);
    const answers = gitText(["cat-file", "--batch-check", "--follow-symlinks"], query.join(""));
    const [, id, type] = /^([\da-f]+) (blob|tree) \d+$/m.exec(answers) ?? [];
    if (id && type) return { id, type };
    if (!/^symlink \d+$/m.test(answers) || !leadsToSources(path)) return undefined;
    throw new UsageError(`${path} is a link out of the repository, so git has no history of it.`);
  }

  /** Otherwise its files would pass for new ones. */
  private requireInRepository(path: string): void {
    if (!existsSync(path)) return;
    const real = realPathOf(path);
    if (repositoryRoot(isFolder(real) ? real : dirname(real)) === this.root) return;
    throw new UsageError(
      `${path} is no part of the repository at ${this.root}. Run the check in its own.`,
    );
  }

  /** The paths and ids of the source files. `around` has the trees that led here. */
  private blobsIn(path: string, { id, type }: GitObject, around: string[]): [string, string][] {
    if (type === "blob") return [[path, id]];
    if (around.includes(id)) return [];
    const entries = entriesOf(id);
    return entries.flatMap((entry): [string, string][] => {
      const parts = entry.name.split("/");
      if (parts.slice(0, -1).some(holdsNoSources)) return [];
      const entryPath = join(path, entry.name);
      if (entry.mode !== LINK_MODE) {
        return entry.type === "blob" && isListed(entry.name) ? [[entryPath, entry.id]] : [];
      }
      const target = !parts.some(holdsNoSources) && this.objectAt(entryPath);
      if (!target || (target.type === "blob" && !isListed(entry.name))) return [];
      const parents = entries.filter(({ name }) => entry.name.startsWith(`${name}/`));
      return this.blobsIn(entryPath, target, [...around, id, ...parents.map((it) => it.id)]);
    });
  }
}

function isListed(name: string): boolean {
  return isSourceFile(name) || isBuildFile(name);
}

/** The files, links and folders of a tree, at any depth. */
function entriesOf(tree: string): TreeEntry[] {
  const lines = gitText(["ls-tree", "-r", "-t", "-z", "--full-tree", tree]).split("\0");
  return lines.filter(Boolean).map((line) => {
    const [mode = "", type = "", id = ""] = line.split(/\s/, 3);
    return { mode, type, id, name: line.slice(line.indexOf("\t") + 1) };
  });
}

function leadsToSources(path: string): boolean {
  return (
    isSourceFile(path) ||
    (existsSync(path) && isFolder(path) && filesUnder(path).some(isSourceFile))
  );
}
