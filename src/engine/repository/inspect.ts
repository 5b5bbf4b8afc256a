import { inspect } from "../flink/inspect/inspect";
import { warningAt } from "../format/diagnostic";
import type { Inspection } from "../format/inspection";
import type { Scenario } from "../format/scenario";
import { rangeIn } from "../format/source";
import type { JavaWasm } from "../java/wasm";
import { Faults } from "./faults";
import { outlineOf } from "./outline";
import { groupIntoParts, scenarioOfPart } from "./parts";
import { planUnit } from "./plan";
import { readRepository, type Repository } from "./repository";
import { isRepository } from "./evaluate";

/** Lists the old side, whether it is a savepoint, one file or a repository of modules. Throws an `InputError`. */
export async function inspectRepository(
  scenario: Scenario,
  loadJavaWasm: () => Promise<JavaWasm>,
): Promise<Inspection> {
  if (scenario.kind !== "state" || scenario.old.savepoint) return inspect(scenario, loadJavaWasm);
  const unchanged = { ...scenario, new: scenario.old };
  if (!isRepository(unchanged)) return inspect(scenario, loadJavaWasm);

  const repository = await readRepository(unchanged, outlineOf);
  const faults = new Faults(repository.codebases);
  for (;;) {
    try {
      return await inspectParts(repository, faults, loadJavaWasm);
    } catch (error) {
      // A file that cannot be read is named, and the rest is gone through again without it.
      if (!faults.add(error)) throw error;
    }
  }
}

async function inspectParts(
  repository: Repository,
  faults: Faults,
  loadJavaWasm: () => Promise<JavaWasm>,
): Promise<Inspection> {
  const plans = repository.units.map((unit) => planUnit(unit, repository, faults));
  const parts: Inspection[] = [];
  for (const part of groupIntoParts(
    plans.filter(({ analysed }) => analysed.old.some(({ language }) => language === "java")),
  )) {
    parts.push(await inspect(scenarioOfPart(part, repository, faults), loadJavaWasm));
  }
  const others = repository.codebases.old.files.filter(
    ({ language, isJobCode }) => isJobCode && language !== "java",
  );
  return {
    kind: "sources",
    operators: parts.flatMap(({ operators }) => operators),
    classes: [],
    diagnostics: [
      ...faults.diagnostics(),
      ...others.map(({ source }) => warningAt(rangeIn(source, 0, 1), "inspect/other-language", {})),
      ...parts.flatMap(({ diagnostics }) => diagnostics),
    ],
  };
}
