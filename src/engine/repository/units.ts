import type { Sides } from "../flink/open";
import { simpleName } from "../jvm/types";
import { groupBy } from "../util/group-by";
import type { CodeFile, Codebase } from "./codebase";
import { folderOf } from "./paths";

export const SIDES = ["old", "new"] as const;

export function onSides<Value>(make: (side: "old" | "new") => Value): Sides<Value> {
  return { old: make("old"), new: make("new") };
}

/** The subjects of one module of the old side, and those that they have become. */
export interface Unit {
  /** The module's folder, or the subjects' own where the module has two classes of their name. */
  folder: string;
  subjects: Sides<CodeFile[]>;
}

/** A module that only the new side has is left out, since nothing of it is in a savepoint. */
export function pairUnits(subjects: Sides<CodeFile[]>, codebases: Sides<Codebase>): Unit[] {
  const byFolder = onSides((side) =>
    groupBy(subjects[side], (file) => unitFolderOf(file, codebases[side])),
  );
  const units = new Map<string, Unit>();
  for (const [folder, old] of byFolder.old)
    units.set(folder, { folder, subjects: { old, new: [] } });
  const lost = lostSubjects([...units.values()], byFolder.new);
  const gone = [...units.values()].filter(({ folder }) => !byFolder.new.has(folder));

  for (const [folder, files] of byFolder.new) {
    const own = units.get(folder);
    const home = own ?? renamedFrom(gone, files, byFolder.new.size);
    const known = new Set(home?.subjects.old.map(nameOf));
    for (const file of files) {
      const movedFrom = known.has(nameOf(file)) ? undefined : lost.get(nameOf(file));
      (movedFrom ?? home)?.subjects.new.push(file);
    }
  }
  return [...units.values()];
}

/** The name by which a subject is known again after a move to another package or module. */
export function nameOf({ names: [first], source }: CodeFile): string {
  return first === undefined ? source.name : simpleName(first);
}

function unitFolderOf(file: CodeFile, codebase: Codebase): string {
  const isTwin = ({ module, language, names, source }: CodeFile): boolean =>
    module === file.module &&
    language === file.language &&
    names[0] === file.names[0] &&
    source.text !== file.source.text &&
    folderOf(source.name) !== folderOf(file.source.name);
  const hasTwin = codebase.declaring(nameOf(file)).some(isTwin);
  return hasTwin ? folderOf(file.source.name) : file.module.folder;
}

/** By a subject's name, the unit that no longer has it in its own folder. */
function lostSubjects(units: Unit[], newFiles: Map<string, CodeFile[]>): Map<string, Unit> {
  const lost = new Map<string, Unit>();
  for (const unit of units) {
    const kept = new Set(newFiles.get(unit.folder)?.map(nameOf));
    for (const name of unit.subjects.old.map(nameOf)) if (!kept.has(name)) lost.set(name, unit);
  }
  return lost;
}

/** Of the units whose folder is gone, the one that had most of these subjects, or the only one. */
function renamedFrom(gone: Unit[], files: CodeFile[], newFolders: number): Unit | undefined {
  const names = new Set(files.map(nameOf));
  const shared = (unit: Unit): number =>
    unit.subjects.old.filter((file) => names.has(nameOf(file))).length;
  const unclaimed = gone.filter(({ subjects }) => subjects.new.length === 0);
  const [likeliest] = unclaimed.toSorted((a, b) => shared(b) - shared(a));
  const isOnly = gone.length === 1 && newFolders === 1;
  return likeliest && (isOnly || shared(likeliest) > 0) ? likeliest : undefined;
}
