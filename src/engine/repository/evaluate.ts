import { isBuildFile } from "../format/file-kinds";
import type { StateScenario } from "../format/state-scenario";
import type { RepositoryAnswer, RepositoryHost } from "./host";
import { writingRelease } from "./writing-release";
import { upgradePlan } from "./upgrade-plan";

/** Answers for any files, from two classes to two whole repositories. Throws an `InputError`. */
export async function evaluateRepository(
  scenario: StateScenario,
  host: RepositoryHost,
): Promise<RepositoryAnswer> {
  if (isRepository(scenario))
    return (await import("./evaluate-modules")).evaluateModules(scenario, host);
  const flink = writingRelease(scenario.old, scenario.new.flink);
  const shown = { ...scenario, old: { ...scenario.old, flink } };
  const report = await host.analyse(shown);
  const isUpgrade = report.old.flink !== report.new.flink;
  if (!isUpgrade) return { report, shown };
  return { report: { ...report, upgradePlan: upgradePlan(report) }, shown };
}

/** One file on each side has nothing to choose from, and is read as it is. */
export function isRepository(scenario: StateScenario): boolean {
  return [scenario.old, scenario.new].some(
    ({ files }) => files.length > 1 || files.some(({ name }) => isBuildFile(name)),
  );
}
