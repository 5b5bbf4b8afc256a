import { savepointFrom } from "../flink/savepoint/structure-schema";
import { savedClassesOf } from "../flink/source/job/saved/read-saved";
import type { StateScenario } from "../format/state-scenario";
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
