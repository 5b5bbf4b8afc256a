import { allRows } from "../format/field-map";
import { sourcesOf } from "../format/sources";
import type { StateReport } from "../format/state-report";
import type { StateScenario } from "../format/state-scenario";
import type { StateSample } from "../format/stored";
import type { JavaWasm } from "../java/wasm";
import { openScenario, type OpenedScenario } from "./open";
import { evaluateOtherLanguage } from "./other-languages/evaluate";
import { analyseJobs, type AnalysedJobs } from "./report/job/evaluate-job";
import { withSavedFacts } from "./report/job/saved-state";
import { analyseRootTypes } from "./report/root-types";
import { sideReport } from "./report/side-report";
import { analyseRecords } from "./report/stored-records";
import { IN_NO_FILE } from "./savepoint/avro-snapshot";
import { readersFor } from "./source/readers";
import { rootPairs } from "./source/root-pairs";

export interface StateOptions {
  isIncremental?: boolean;
  /** The first records of the savepoint, where that is the old side. */
  stored?: StateSample[];
  /** Called for each Java file of each side, as it is read. */
  onRead?: () => void;
}

/** Whether Flink restores the old side's state with the new side's code. Throws an `InputError`. */
export async function evaluateState(
  scenario: StateScenario,
  loadJavaWasm: () => Promise<JavaWasm>,
  { isIncremental, stored, onRead }: StateOptions = {},
): Promise<StateReport> {
  const otherLanguage = evaluateOtherLanguage(scenario);
  if (otherLanguage) return otherLanguage;

  const readers = await readersFor(scenario, loadJavaWasm, isIncremental);
  if (readers.java) readers.java.onRead = onRead;
  try {
    const opened = openScenario(scenario, readers, stored);
    const { sides } = opened;
    const report = reportOnRootTypes(opened, scenario) ?? reportOn(opened, scenario);
    if (scenario.old.savepoint) dropDraftedRanges(report);
    return {
      ...report,
      skipsJob: opened.kind === "type" ? opened.skipsJob : undefined,
      diagnostics: [...sides.old.warnings, ...sides.new.warnings, ...report.diagnostics],
    };
  } finally {
    readers.java?.close();
  }
}

/** Nothing unless the scenario leaves the choice among several types open. */
function reportOnRootTypes(
  opened: OpenedScenario,
  scenario: StateScenario,
): StateReport | undefined {
  const { old, new: now, role, backend } = scenario;
  if (opened.kind === "job" || old.type || now.type || old.savepoint) return undefined;
  const { sides } = opened;
  const changes = rootPairs(sides.old, sides.new).map((pair) => ({ ...pair, role, backend }));
  const [typed] = sourcesOf(scenario, "records");
  // The likeliest type may lie outside what is asked about.
  const fewest = old.files.some(({ isContext }) => isContext) ? 1 : 2;
  return changes.length >= fewest ? analyseRootTypes(changes, sides, scenario, typed) : undefined;
}

function reportOn(opened: OpenedScenario, scenario: StateScenario): StateReport {
  const { sides } = opened;
  const { analysis, before, after } = analyse(opened, scenario);
  return { ...analysis, old: sideReport(sides.old, before), new: sideReport(sides.new, after) };
}

function analyse(opened: OpenedScenario, scenario: StateScenario): AnalysedJobs {
  const [typed] = sourcesOf(scenario, "records");
  if (opened.kind === "job") return analyseJobs(opened.jobs, scenario, typed);
  const { change, saved } = opened;
  const analysis = analyseRecords(change, typed ?? saved?.sample);
  return {
    analysis: saved ? withSavedFacts(analysis, saved.id ?? "", saved, change.old) : analysis,
    before: change.old,
    after: change.new,
  };
}

/** The schema in a snapshot is parsed as any other, but stands in no file that a range could point at. */
function dropDraftedRanges({ findings, fields }: StateReport): void {
  for (const finding of findings) if (finding.old?.fileIndex === IN_NO_FILE) delete finding.old;
  for (const { old } of allRows(fields)) if (old?.range?.fileIndex === IN_NO_FILE) delete old.range;
}
