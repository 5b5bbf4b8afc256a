// What differs where the old side is a savepoint, which is of one job and names its own classes.
import { isEarlier } from "../flink/releases";
import { savepointFrom } from "../flink/savepoint/structure-schema";
import { savedClassesOf } from "../flink/source/job/saved/read-saved";
import type { FlinkRelease, StateScenario, StateSide } from "../format/state-scenario";
import type { CodeFile, Codebase } from "./codebase";

/** The files that declare the savepoint's classes. Flink loads those even if no code uses them. */
export function filesOfSavedClasses({ old }: StateScenario, codebase: Codebase): CodeFile[] {
  const saved = old.savepoint ? [...savedClassesOf(savepointFrom(old.savepoint))] : [];
  return saved.flatMap((className) => {
    const declares = ({ names }: CodeFile): boolean =>
      names.some((name) => `${className}.`.startsWith(`${name}.`));
    return className
      .split(".")
      .flatMap((word) => codebase.declaring(word))
      .filter(declares);
  });
}

/**
 * A savepoint tells a range of releases, for which the last stands. If the new side's is among them,
 * the job is taken to stay on it, so that no upgrade is seen where there is none.
 */
export function writingRelease(
  { flink, savepoint }: StateSide,
  restoring: FlinkRelease,
): FlinkRelease {
  const [first, last] = (savepoint && savepointFrom(savepoint).origin?.flink) ?? [];
  const mayBeSame =
    first && flink === last && !isEarlier(restoring, first) && !isEarlier(last, restoring);
  return mayBeSame ? restoring : flink;
}
