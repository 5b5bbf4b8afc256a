import type { Sides } from "../flink/open";
import { changedFiles } from "./changes";
import type { CodeFile } from "./codebase";
import { environmentsOf, type Environment } from "./environment";
import type { Faults } from "./faults";
import type { Repository } from "./repository";
import { nameOf, onSides, SIDES, type Unit } from "./units";

/** Which of a unit's files are analysed, given those that are known to be unreadable. */
export interface UnitPlan {
  unit: Unit;
  environments: Sides<Environment>;
  /** All that its subjects use, in any language, and the files that those load. */
  used: Sides<Set<CodeFile>>;
  changed: Set<CodeFile>;
  /** Those of them that are handed to the analysis. */
  analysed: Sides<CodeFile[]>;
  /** Those that are used, but are unreadable or in a language that is not read. */
  unread: CodeFile[];
}

export function planUnit(unit: Unit, repository: Repository, faults: Faults): UnitPlan {
  const { codebases, scope } = repository;
  const classPaths = onSides((side) => codebases[side].classPathOf(unit.subjects[side]));
  const used = onSides((side) => {
    const files = [...classPaths[side]];
    return new Set([...files, ...files.flatMap((file) => codebases[side].resourcesOf(file))]);
  });
  const changed = changedFiles(used);
  const language = scope === "types" ? soleOtherLanguage(classPaths) : undefined;
  const isRead = (file: CodeFile): boolean =>
    !faults.has(file) && (isAnalysed(file) || file.language === language);

  const subjects = withoutBroken(unit, repository, (it) => faults.has(it) && changed.has(it));
  const analysed = onSides((side) => {
    const answerable = subjects[side].filter((file) => scope === "jobs" || isRead(file));
    const isWhole = answerable.length === unit.subjects[side].length;
    const files = isWhole ? classPaths[side] : codebases[side].classPathOf(answerable);
    // A job outside the paths would be answered in place of the types that are asked about.
    return [...files].filter(
      (it) => isRead(it) && !(scope === "types" && it.isContext && it.isJobCode),
    );
  });
  // Without its job code, what is left of a job is only classes, and no guess is made about those.
  const asked = repository.scenario.old.savepoint ? analysed.new : analysed.old;
  const isLeft = scope === "jobs" ? asked.some(({ isJobCode }) => isJobCode) : asked.length > 0;
  return {
    unit,
    environments: environmentsOf(unit, repository),
    used,
    changed,
    analysed: isLeft ? analysed : { old: [], new: [] },
    unread: SIDES.flatMap((side) => [...classPaths[side]]).filter((file) => !isRead(file)),
  };
}

export function isAnalysed(file: CodeFile): boolean {
  return file.isReadAsJava === true || file.language === "java" || isSchema(file);
}

export function isSchema({ language }: CodeFile): boolean {
  return language === "avro" || language === "avro-idl";
}

/** Classes that are all Kotlin, or all Scala, have rules of their own. */
function soleOtherLanguage(files: Sides<Set<CodeFile>>): CodeFile["language"] | undefined {
  const all = SIDES.flatMap((side) => [...files[side]]);
  const [language, ...others] = new Set(all.map((file) => file.language));
  return others.length === 0 ? language : undefined;
}

/**
 * The subjects that use no broken file on either side. To compare the others without that file
 * would show its classes, or their states, as removed.
 */
function withoutBroken(
  { subjects }: Unit,
  { codebases }: Repository,
  isBroken: (file: CodeFile) => boolean,
): Sides<CodeFile[]> {
  if (!SIDES.some((side) => codebases[side].files.some(isBroken))) return subjects;
  const blocked = new Set(
    SIDES.flatMap((side) =>
      subjects[side].filter((file) => [...codebases[side].usedFrom([file])].some(isBroken)),
    ).map(nameOf),
  );
  // A subject that one side lacks may be a blocked one under another name, or be used by one now.
  const names = onSides((side) => new Set(subjects[side].map(nameOf)));
  const isPaired = (name: string): boolean => names.old.has(name) && names.new.has(name);
  const mayBeRenamed = [...blocked].some((name) => !isPaired(name));
  return onSides((side) =>
    subjects[side].filter(
      (file) => !blocked.has(nameOf(file)) && (isPaired(nameOf(file)) || !mayBeRenamed),
    ),
  );
}
