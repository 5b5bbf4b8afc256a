import { allRows } from "../format/field-map";
import type { Source } from "../format/source";
import type { SourceRange } from "../format/source";
import { sourcesOf } from "../format/sources";
import type { StateReport } from "../format/state-report";
import type { StateScenario } from "../format/state-scenario";
import type { StateSample } from "../format/stored";
import type { JavaWasm } from "../java/wasm";
import { placed } from "../rules/finding";
import { openScenario, wholeJobsFor, type OpenedScenario, type WholeJobs } from "./open";
import { evaluateOtherLanguage } from "./other-languages/evaluate";
import type { AnalysedJobs } from "./report/job/evaluate-job";
import { analyseRootTypes } from "./report/root-types";
import { sideReport } from "./report/side-report";
import { analyseRecords } from "./report/stored-records";
import { IN_NO_FILE } from "./savepoint/avro-snapshot";
import type { StateChange } from "./source/declared-state";
import { readersFor } from "./source/readers";
import { rootPairs } from "./source/root-pairs";
import { rootCandidates } from "./source/root-type";

export interface StateOptions {
  isIncremental?: boolean;
  /** The first records of the savepoint, where that is the old side. */
  stored?: StateSample[];
  records?: boolean;
  /** Called for each Java file of each side, as it is read. */
  onRead?: () => void;
}

/** Whether Flink restores the old side's state with the new side's code. Throws an `InputError`. */
export async function evaluateState(
  scenario: StateScenario,
  loadJavaWasm: () => Promise<JavaWasm>,
  { isIncremental, stored, onRead, records = true }: StateOptions = {},
): Promise<StateReport> {
  const otherLanguage = evaluateOtherLanguage(scenario);
  if (otherLanguage) return otherLanguage;

  const jobCode = await wholeJobsFor(scenario);
  const readers = await readersFor(scenario, loadJavaWasm, isIncremental);
  if (readers.java) readers.java.onRead = onRead;
  try {
    const opened = openScenario(scenario, readers, jobCode, stored);
    const { sides } = opened;
    const reportOn = ({ analysis, before, after }: AnalysedJobs): StateReport => ({
      ...analysis,
      records: records ? analysis.records() : [],
      old: sideReport(sides.old, before),
      new: sideReport(sides.new, after),
    });
    const [typed] = sourcesOf(scenario, "records");
    const roots = rootChanges(opened, scenario);
    const report = roots
      ? analyseRootTypes(roots, sides, scenario, typed, reportOn)
      : reportOn(analyse(opened, scenario, typed, jobCode));
    if (scenario.old.savepoint) dropDraftedRanges(report);
    return {
      ...report,
      findings: report.findings.map((each) => placed(each, undefined, newCodeOf(report))),
      skipsJob: opened.kind === "type" ? opened.skipsJob : undefined,
      diagnostics: [...sides.old.warnings, ...sides.new.warnings, ...report.diagnostics],
    };
  } finally {
    readers.java?.close();
  }
}

/** Nothing unless the scenario leaves the choice among several types open. */
function rootChanges(
  { kind, sides }: OpenedScenario,
  scenario: StateScenario,
): StateChange[] | undefined {
  const { old, new: now, role, backend } = scenario;
  if (kind === "job" || old.type || now.type || old.savepoint) return undefined;
  // The likeliest type may lie outside what is asked about.
  const fewest = old.files.some(({ isContext }) => isContext) ? 1 : 2;
  if (rootCandidates(sides.old).length < fewest) return undefined;
  const changes = rootPairs(sides.old, sides.new).map((pair) => ({ ...pair, role, backend }));
  return changes.length >= fewest ? changes : undefined;
}

function analyse(
  opened: OpenedScenario,
  scenario: StateScenario,
  typed: Source | undefined,
  jobCode: WholeJobs | undefined,
): AnalysedJobs {
  if (opened.kind === "job") {
    if (!jobCode) throw new Error("Only the code for jobs opens one");
    return jobCode.analyseJobs(opened.jobs, scenario, typed);
  }
  const { change, saved } = opened;
  const ofType = analyseRecords(change, typed ?? saved?.sample);
  const analysis =
    saved && jobCode ? jobCode.withSavedFacts(ofType, saved.id ?? "", saved, change.old) : ofType;
  return { analysis, before: change.old, after: change.new };
}

/** The schema in a snapshot is parsed as any other, but stands in no file that a range could point at. */
function dropDraftedRanges({ findings, fields }: StateReport): void {
  for (const finding of findings) if (finding.old?.fileIndex === IN_NO_FILE) delete finding.old;
  for (const { old } of allRows(fields)) if (old?.range?.fileIndex === IN_NO_FILE) delete old.range;
}

/** Where what is said of the whole savepoint points: at the shown type, or else at the job. */
function newCodeOf({ fields, jobs }: StateReport): SourceRange | undefined {
  return fields.new?.range ?? jobs?.find(({ shown }) => shown)?.operators[0]?.new?.range;
}
