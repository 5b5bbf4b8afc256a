import { sourcesOf } from "../format/sources";
import type { StateReport } from "../format/state-report";
import type { StateScenario } from "../format/state-scenario";
import type { JavaWasm } from "../java/wasm";
import { openScenario, type OpenedScenario } from "./open";
import { evaluateOtherLanguage } from "./other-languages/evaluate";
import { analyseState } from "./report/analyse";
import { analyseJobs, type AnalysedJobs } from "./report/job/evaluate-job";
import { sideReport } from "./report/side-report";
import { readersFor } from "./source/readers";

/** Whether Flink restores the old side's state with the new side's code. Throws an `InputError`. */
export async function evaluateState(
  scenario: StateScenario,
  loadJavaWasm: () => Promise<JavaWasm>,
  isIncremental = false,
): Promise<StateReport> {
  const otherLanguage = evaluateOtherLanguage(scenario);
  if (otherLanguage) return otherLanguage;

  const readers = await readersFor(scenario, loadJavaWasm, isIncremental);
  try {
    const opened = openScenario(scenario, readers);
    const { sides } = opened;
    const { analysis, before, after } = analyse(opened, scenario);
    return {
      ...analysis,
      skipsJob: opened.kind === "type" ? opened.skipsJob : undefined,
      old: sideReport(sides.old, before),
      new: sideReport(sides.new, after),
      diagnostics: [...sides.old.warnings, ...sides.new.warnings, ...analysis.diagnostics],
    };
  } finally {
    readers.java?.close();
  }
}

function analyse(opened: OpenedScenario, scenario: StateScenario): AnalysedJobs {
  const [typed] = sourcesOf(scenario, "records");
  if (opened.kind === "job") return analyseJobs(opened.jobs, scenario, typed);
  const { change } = opened;
  return { analysis: analyseState(change, typed), before: change.old, after: change.new };
}
