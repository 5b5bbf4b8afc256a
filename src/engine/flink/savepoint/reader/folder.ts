import { refuse } from "../../../format/diagnostic";
import { isMetadataPath, type RangedFile } from "../../../format/stored";
import { rangeOf } from "./ranges";

const CHECKPOINT_FOLDER = /^(.*)chk-(\d+)\/_metadata$/;

/**
 * The files that were given for a savepoint. `_metadata` names the others by paths on the cluster,
 * which are never followed: each name is a UUID, and is looked up among these files alone.
 */
export class SavepointFolder {
  /** The names that `_metadata` has asked for in vain. */
  readonly missing = new Set<string>();
  private readonly byName: Map<string, RangedFile>;

  private constructor(
    readonly metadata: RangedFile,
    files: RangedFile[],
  ) {
    this.byName = new Map(files.map((file) => [lastName(file.path), file]));
  }

  /** Takes a folder's files, a zip of them, or `_metadata` alone. Throws an `InputError`. */
  static async of(given: RangedFile[]): Promise<SavepointFolder> {
    const only = given.length === 1 ? given[0] : undefined;
    const isZip = only !== undefined && /\.zip$/i.test(only.path);
    const files = isZip ? await (await import("./zip")).filesInZip(only) : given;
    // A browser may have saved `_metadata` under another name.
    return new SavepointFolder(only && !isZip ? only : metadataAmong(files), files);
  }

  /** The part of a file that a handle stands for. Throws an `InputError` if the file is too short. */
  find(path: string, start: number, size: number): RangedFile | undefined {
    const file = this.byName.get(lastName(path));
    if (!file) this.missing.add(lastName(path));
    else if (file.size < start + size) refuse(undefined, "savepoint/cut", { file: file.path });
    return file && rangeOf(file, start, start + size);
  }
}

function lastName(path: string): string {
  return path.slice(path.lastIndexOf("/") + 1);
}

/** Of one job's retained checkpoints, the latest is taken. */
function metadataAmong(files: RangedFile[]): RangedFile {
  const found = files
    .filter(({ path }) => isMetadataPath(path))
    .map((file) => {
      const [, job = file.path, number = "0"] = CHECKPOINT_FOLDER.exec(file.path) ?? [];
      return { file, job, number: Number(number) };
    });
  const [latest] = found.toSorted((a, b) => b.number - a.number);
  if (!latest) refuse(undefined, "savepoint/no-metadata", {});
  if (found.some(({ job }) => job !== latest.job)) {
    const folders = found.slice(0, 6).map(({ file }) => file.path.replace(/\/_metadata$/, ""));
    refuse(undefined, "savepoint/several", { folders });
  }
  return latest.file;
}
