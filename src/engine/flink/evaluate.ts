import { sourcesOf } from "../format/sources";
import type { StateReport } from "../format/state-report";
import type { StateScenario } from "../format/state-scenario";
import type { JavaWasm } from "../java/wasm";
import type { JavaReader } from "../java/reader";
import { analyseState } from "./report/analyse";
import { readJob } from "./source/job/job";
import { analyseJob, type Shown } from "./report/job/evaluate-job";
import { withJobFindings } from "./report/job/job-findings";
import { operatorChanges } from "./report/job/operator-changes";
import { evaluateOtherLanguage } from "./other-languages/evaluate";
import { readersFor, type Readers } from "./source/readers";
import { chooseRoots, stateOfType } from "./source/root-type";
import { readSide, type Side } from "./source/side";
import { sideReport } from "./report/side-report";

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
    return evaluateSides(scenario, readers);
  } finally {
    readers.java?.close();
  }
}

function evaluateSides(scenario: StateScenario, { java, avro }: Readers): StateReport {
  const before = readSide("old", scenario.old, sourcesOf(scenario, "old"), java, avro);
  const after = readSide("new", scenario.new, sourcesOf(scenario, "new"), java, avro);
  const shown = analyseSides(scenario, before, after, java);
  return {
    ...shown.analysis,
    old: sideReport(before, shown.before),
    new: sideReport(after, shown.after),
    diagnostics: [...before.warnings, ...after.warnings, ...shown.analysis.diagnostics],
  };
}

/** Code that keeps states is taken as a job, unless the scenario asks about one type. */
function analyseSides(
  scenario: StateScenario,
  before: Side,
  after: Side,
  java: JavaReader | undefined,
): Shown {
  const oldJob = scenario.old.type || scenario.new.type ? undefined : readJob(before.code);
  if (oldJob && oldJob.states.length > 0) {
    return analyseJob(oldJob, readJob(after.code), scenario, sourcesOf(scenario, "records")[0]);
  }
  const shown = asOneType(scenario, before, after, java);
  if (!oldJob || oldJob.uids.size === 0) return shown;
  const changes = operatorChanges(oldJob, readJob(after.code));
  return { ...shown, analysis: withJobFindings(shown.analysis, changes) };
}

function asOneType(
  scenario: StateScenario,
  oldSide: Side,
  newSide: Side,
  java: JavaReader | undefined,
): Shown {
  const [oldType, newType] = chooseRoots(oldSide, newSide);
  const [before, after] = [
    stateOfType(oldType, oldSide, java),
    stateOfType(newType, newSide, java),
  ];
  const change = { old: before, new: after, role: scenario.role, backend: scenario.backend };
  return { analysis: analyseState(change, sourcesOf(scenario, "records")[0]), before, after };
}
