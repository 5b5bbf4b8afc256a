import type { StateOptions } from "./flink/evaluate";
import { deservesFix } from "./format/finding";
import { invalidReport } from "./format/report";
import type { Report } from "./format/reports";
import type { Scenario } from "./format/scenario";
import type { StateSample } from "./format/stored";
import type { StateReport } from "./format/state-report";
import type { StateScenario } from "./format/state-scenario";
import type { JavaWasm } from "./java/wasm";
import type { RepositoryAnswer } from "./repository/host";

/** What the engine cannot get by itself, because a worker and Node get it in different ways. */
export interface EngineHost {
  /** Called once, and only if some Java has to be parsed. */
  loadJavaWasm(): Promise<JavaWasm>;
  /**
   * For a host whose user types. The last sources of each side stay in memory, parsed, and only
   * what has changed is parsed again. The reports are the same.
   */
  isIncremental?: boolean;
}

export interface EvaluateOptions {
  /** On by default. Each fix is proven by evaluating it, so the verdict comes sooner without. */
  fixes?: boolean;
  /**
   * On by default. Without, a report has the same verdict, findings and field map, and comes sooner,
   * but lists no records and drafts no compatibility group.
   */
  records?: boolean;
  /** Where the old side is a savepoint: its first records, which take the place of generated ones. */
  stored?: StateSample[];
  /** Gives each of a report's `types` its own report, as its `detail`. */
  eachType?: boolean;
  /** Called from 0 to 1 while the files of a state scenario are analysed, if they are many. */
  onProgress?: (done: number) => void;
}

/** The report on a scenario that has been read. Throws an `InputError`. */
export async function answer(
  scenario: Scenario,
  host: EngineHost,
  options: EvaluateOptions,
): Promise<Report> {
  const { fixes = true, eachType } = options;
  if (scenario.kind === "state") {
    const { report } = await answerState(scenario, host, options);
    const types = eachType
      ? report.types
      : report.types?.map((type) => ({ ...type, detail: undefined }));
    return types ? { ...report, types } : report;
  }
  const report = await analyse(scenario, host, options);
  if (fixes) await addFixesTo(report, scenario, host);
  return report;
}

/** A repository's modules are answered one program at a time, and so are their fixes proven. */
async function answerState(
  scenario: StateScenario,
  host: EngineHost,
  { fixes = true, onProgress, stored, records }: EvaluateOptions,
): Promise<RepositoryAnswer> {
  const { evaluateRepository } = await import("./repository/evaluate");
  const onRead = fileCounter(scenario, onProgress);
  return evaluateRepository(scenario, {
    loadJavaWasm: () => host.loadJavaWasm(),
    isIncremental: host.isIncremental,
    onRead,
    async analyse(program) {
      const report = await analyseState(program, host, { stored, onRead, records });
      if (fixes) await addFixesTo(report, program, host, stored);
      return report;
    },
  });
}

/** Fewer files than this are read before anyone could see a sign of progress. */
const MANY_FILES = 100;

/** Tells each whole percent. It is an estimate, since modules may share a file or leave it unused. */
function fileCounter(
  scenario: StateScenario,
  onProgress: EvaluateOptions["onProgress"],
): () => void {
  const files = scenario.old.files.length + scenario.new.files.length;
  let [read, told] = [0, 0];
  return () => {
    const percent = Math.min(99, Math.floor((100 * ++read) / files));
    if (percent > told && files >= MANY_FILES) onProgress?.(percent / 100);
    told = percent;
  };
}

/** Records are rewritten, and a migration job is made, for the state that the report shows. */
export async function shownProgram(
  scenario: Scenario,
  host: EngineHost,
  hasRecords: boolean,
): Promise<Scenario> {
  if (scenario.kind !== "state") return scenario;
  const question = { ...scenario, records: undefined };
  const { report, shown } = await answerState(question, host, { fixes: false });
  const program = { ...shown, records: scenario.records };
  // Records are of the likeliest root type unless one is chosen, which is what no type gives.
  const isOfLikeliest = hasRecords && scenario.state === undefined;
  if (!report.types || report.states || isOfLikeliest) return program;
  const successor = report.new.candidates.includes(report.new.type) ? report.new.type : undefined;
  return {
    ...program,
    old: { ...shown.old, type: report.old.type },
    new: { ...shown.new, type: successor },
  };
}

async function analyseState(
  scenario: StateScenario,
  host: EngineHost,
  options: StateOptions,
): Promise<StateReport> {
  const { evaluateState } = await import("./flink/evaluate");
  return evaluateState(scenario, () => host.loadJavaWasm(), {
    ...options,
    isIncremental: host.isIncremental,
  });
}

/** Each kind loads on demand, which also keeps the parsers out of whatever imports the index. */
async function analyse(
  scenario: Scenario,
  host: EngineHost,
  { stored, records }: EvaluateOptions,
): Promise<Report> {
  switch (scenario.kind) {
    case "state":
      return analyseState(scenario, host, { stored, records });
    case "registry": {
      const { evaluateRegistry } = await import("./registry/evaluate");
      return evaluateRegistry(scenario, records);
    }
    case "statement": {
      const { evaluateStatement } = await import("./statement/evaluate");
      return evaluateStatement(scenario, records);
    }
  }
}

async function addFixesTo(
  report: Report,
  scenario: Scenario,
  host: EngineHost,
  stored?: StateSample[],
): Promise<void> {
  if (report.verdict === "invalid" || (report.kind !== "state" && report.kind !== "registry"))
    return;
  for (const finding of report.findings) finding.fixes = [];
  if (!report.findings.some(deservesFix)) return;
  const { addFixes } = await import("./fixes/add-fixes");
  const evaluate = (edited: Scenario): Promise<Report> =>
    analyse(edited, host, { stored }).catch(invalidReport);
  await addFixes(scenario, report, { evaluate, loadJavaWasm: () => host.loadJavaWasm() });
}
