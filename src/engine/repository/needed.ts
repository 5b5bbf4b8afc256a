import type { Sides } from "../flink/open";
import type { SourceRange } from "../format/source";
import type { StateReport } from "../format/state-report";
import { groupBy } from "../util/group-by";
import type { CodeFile, Codebase } from "./codebase";
import type { UnitPlan } from "./plan";
import type { Repository } from "./repository";
import { nameOf, onSides, SIDES } from "./units";

/**
 * The indexes of the files that give this answer by themselves: all that is used by a subject which
 * changed, has a finding or is shown, and the builds of those. An upgrade concerns every subject.
 */
export function neededFiles(
  report: StateReport,
  plans: UnitPlan[],
  { codebases }: Repository,
): Sides<number[]> {
  const places = placesIn(report);
  const needed = onSides(() => new Set<number>());
  for (const plan of plans) {
    const { unit, used, changed, environments } = plan;
    const isUpgrade = environments.old.flink !== environments.new.flink;
    const isMarked = (file: CodeFile): boolean =>
      isUpgrade || changed.has(file) || places.has(keyOf(file.source));
    const concerned = SIDES.flatMap((side) => usersOf([...used[side]], isMarked, codebases[side]));
    const names = new Set(concerned.map(nameOf));
    for (const side of SIDES) {
      const subjects = unit.subjects[side].filter((file) => names.has(nameOf(file)));
      for (const index of filesOf(subjects, codebases[side])) needed[side].add(index);
    }
  }
  return onSides((side) => [...needed[side]].toSorted((a, b) => a - b));
}

function keyOf({ input, fileIndex }: Pick<SourceRange, "input" | "fileIndex">): string {
  return `${input} ${fileIndex}`;
}

function placesIn({ findings, fields, jobs }: StateReport): Set<string> {
  const operators = jobs?.find(({ shown }) => shown)?.operators ?? [];
  const ranges = [
    ...findings.flatMap((each) => [each.old, each.new]),
    ...[fields, ...operators].flatMap((each) => [each.old?.range, each.new?.range]),
  ];
  return new Set(ranges.flatMap((range) => (range ? keyOf(range) : [])));
}

/** The marked files, and those that bring one of them onto a class path. */
function usersOf(
  files: CodeFile[],
  isMarked: (file: CodeFile) => boolean,
  codebase: Codebase,
): CodeFile[] {
  const uses = files.flatMap((user) =>
    [...codebase.usedBy(user), ...codebase.resourcesOf(user), ...codebase.subtypesOf(user)].map(
      (used) => ({ user, used }),
    ),
  );
  const byUsed = groupBy(uses, ({ used }) => used);
  const reached = new Set(files.filter(isMarked));
  for (const file of reached) for (const { user } of byUsed.get(file) ?? []) reached.add(user);
  return [...reached];
}

function filesOf(subjects: CodeFile[], codebase: Codebase): number[] {
  const classPath = [...codebase.classPathOf(subjects)];
  const files = [...classPath, ...classPath.flatMap((file) => codebase.resourcesOf(file))];
  const modules = [...new Set(files.map(({ module }) => module))];
  const builds = modules.flatMap(({ build, upstream }) => (build ? [build, ...upstream] : []));
  return [...files.map(({ source }) => source), ...builds.flatMap(({ sources }) => sources)].map(
    ({ fileIndex }) => fileIndex,
  );
}
