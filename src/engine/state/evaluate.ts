import { refuse } from "../core/diagnostic";
import { sourcesOf } from "../core/sources";
import type { StateReport } from "../core/state-report";
import type { StateScenario } from "../core/state-scenario";
import { javaParser, type JavaWasm } from "../java/parser";
import { JavaReader } from "../java/reader";
import { analyseState } from "./analyse";
import { chooseRoots, stateOfType } from "./root-type";
import { hasJava, readSide } from "./side";
import { sideReport } from "./side-report";

/** Whether Flink restores the old side's state with the new side's code. Throws an `InputError`. */
export async function evaluateState(
  scenario: StateScenario,
  loadJavaWasm: () => Promise<JavaWasm>,
): Promise<StateReport> {
  const sources = [...sourcesOf(scenario, "old"), ...sourcesOf(scenario, "new")];
  const namesJavaType = [scenario.old, scenario.new].some(({ type }) => /[<[]/.test(type ?? ""));
  const java =
    hasJava(sources) || namesJavaType ? new JavaReader(await javaParser(loadJavaWasm)) : undefined;
  try {
    return evaluateSides(scenario, java);
  } finally {
    java?.close();
  }
}

function evaluateSides(scenario: StateScenario, java: JavaReader | undefined): StateReport {
  const before = readSide("old", scenario.old, sourcesOf(scenario, "old"), java);
  const after = readSide("new", scenario.new, sourcesOf(scenario, "new"), java);
  const [records] = sourcesOf(scenario, "records");

  const [oldType, newType] = chooseRoots(before, after);
  const old = stateOfType(oldType, before, java);
  const { serializer, range } = old.root;
  if (serializer.kind === "underivable") {
    const params = { release: before.settings.flink, exception: serializer.exception };
    refuse(serializer.range ?? range, "state/old-underivable", params);
  }
  const change = {
    old,
    new: stateOfType(newType, after, java),
    role: scenario.role,
    backend: scenario.backend,
  };
  const analysis = analyseState(change, records);
  return {
    ...analysis,
    old: sideReport(before, change.old),
    new: sideReport(after, change.new),
    diagnostics: [...before.warnings, ...after.warnings, ...analysis.diagnostics],
  };
}
