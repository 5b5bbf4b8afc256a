import { create } from "zustand";
import type { Report, StateSample } from "../../engine";
import type { Diagnostic } from "../../engine/format/diagnostic";
import type { Finding } from "../../engine/format/finding";
import type { InvalidReport } from "../../engine/format/report";
import type { Scenario } from "../../engine/format/scenario";
import { EngineClient, type WorkerFailure } from "../../worker/client";
import type { RecordDigest } from "../../worker/digest";
import type { Question } from "../../worker/protocol";
import { FieldIndex } from "./field-index";
import { JobIndex } from "./job-index";
import { shownStateId } from "./listed-states";
import { currentSheet, usePlayground, type Kind } from "../workspace/playground";
import { hasManyFiles } from "./long-runs";
import { runOverRecords } from "./record-runs";
import { isInspecting, savepointOf } from "./savepoints";

export type { ListedRecord, RecordDigest, RecordSpans } from "../../worker/digest";

export type ValidReport = Exclude<Report, InvalidReport>;

/** A report that has an answer, with the scenario that its ranges count in. */
export interface Result<R extends ValidReport = ValidReport> {
  scenario: Scenario;
  /** The first records of its savepoint, if the page has that savepoint's files. */
  stored?: StateSample[];
  serial: number;
  report: R;
  records: RecordDigest;
  fields: FieldIndex;
  operators: JobIndex;
  /** The findings about `fields`, without those about another state or pair of versions. */
  findingsInView: Finding[];
}

/** Why the newest scenario has no result. */
export interface Problem {
  scenario: Scenario;
  diagnostics: Diagnostic[];
  failure?: WorkerFailure;
}

interface Results {
  /** The last good result. It is out of date while there is a `problem`. */
  result?: Result;
  /** The last one that came with its own records. While the user types, it is a step behind. */
  withRecords?: Result;
  problem?: Problem;
  /** Whether the engine has yet to answer for what is on the page. */
  busy: boolean;
  /** Whether it has answered at all since the page loaded. */
  hasAnswered: boolean;
}

export const useResults = create<Results>(() => ({ busy: true, hasAnswered: false }));

export type ResultOf<K extends Kind> = Result<Extract<ValidReport, { kind: K }>>;

export function useResult<K extends Kind>(kind: K): ResultOf<K> | undefined {
  return useResults(({ result }) =>
    result?.report.kind === kind ? (result as ResultOf<K>) : undefined,
  );
}

const client = new EngineClient();
let latestRequest = 0;

/** Evaluates what is on the page, now and after every change. */
export function startEvaluating(): void {
  void evaluateNow();
  usePlayground.subscribe((playground, previous) => {
    const [sheet, earlier] = [currentSheet(playground), currentSheet(previous)];
    const keys = ["scenario", "serial", "prediction"] as const;
    if (keys.every((key) => sheet[key] === earlier[key])) return;
    if (playground.kind !== previous.kind || sheet.prediction === "pending") {
      useResults.setState({ result: undefined, problem: undefined });
    }
    void evaluateNow();
  });
}

export async function evaluateNow(): Promise<void> {
  const { scenario, serial } = currentSheet();
  useResults.setState({ busy: true });
  const request = ++latestRequest;
  const stored = (await savepointOf(scenario))?.stored;
  if (request !== latestRequest) return;
  if (isInspecting(scenario)) {
    showNoResult();
    return;
  }
  const question = { scenario, stored };
  const isCurrent = (): boolean => request === latestRequest;
  const first = isTypedIn(scenario, serial)
    ? await showFirstAnswer(question, serial, isCurrent)
    : undefined;
  if (!isCurrent()) return;

  const answer = await runOverRecords(client, "evaluate", question);
  if (answer.status === "superseded" || !isCurrent()) return;
  if (answer.status !== "done") {
    showProblem({ scenario, diagnostics: [], failure: answer.status }, serial);
    return;
  }
  const { report, records } = answer.output;
  if (report.verdict === "invalid") {
    showProblem({ scenario, diagnostics: report.diagnostics }, serial);
    return;
  }
  if (currentSheet().prediction === "pending") {
    showNoResult();
    return;
  }
  // The first answer lacks only the records, so all else on the page can stay as it is.
  const result = first ?? resultOf(report, records, question, serial);
  useResults.setState({
    result,
    withRecords: { ...result, records },
    problem: undefined,
    busy: false,
    hasAnswered: true,
  });
}

/** Whether the page shows an earlier result of these texts. Records of the user's own may decide, and are never left out. */
function isTypedIn(scenario: Scenario, serial: number): boolean {
  const isShown = useResults.getState().result?.serial === serial;
  return isShown && scenario.kind === "state" && !scenario.records && !hasManyFiles(scenario);
}

/** A first answer that takes longer than this is of a type so large that its records would delay the next key. */
const SLOW_ANSWER_MS = 80;

/** Shows the verdict, the findings and the field map, beside the records of the last result. */
async function showFirstAnswer(
  question: Question,
  serial: number,
  isCurrent: () => boolean,
): Promise<Result | undefined> {
  const start = performance.now();
  const answer = await client.run("firstAnswer", question);
  const earlier = useResults.getState().withRecords;
  if (answer.status !== "done" || answer.output.verdict === "invalid" || !earlier || !isCurrent())
    return undefined;
  const result = resultOf(answer.output, earlier.records, question, serial);
  useResults.setState({ result, problem: undefined });

  const elapsed = performance.now() - start;
  await new Promise((resolve) => setTimeout(resolve, elapsed > SLOW_ANSWER_MS ? 2 * elapsed : 0));
  return result;
}

function resultOf(
  report: ValidReport,
  records: RecordDigest,
  question: Question,
  serial: number,
): Result {
  return {
    ...question,
    serial,
    report,
    records,
    fields: new FieldIndex(report.fields),
    operators: new JobIndex(report.kind === "state" ? report : {}),
    findingsInView: findingsInView(report),
  };
}

/** For the views of records, whose paths must fit the field map that they came with. */
export function useWithRecords(result: Result): Result {
  return useResults(({ withRecords }) =>
    withRecords?.serial === result.serial ? withRecords : result,
  );
}

function findingsInView(report: ValidReport): Finding[] {
  if (report.kind === "registry") {
    return [...report.open.findings, ...report.findings.filter(({ pair }) => !pair)];
  }
  if (report.kind === "statement") return report.findings;
  const shown = shownStateId(report);
  return report.findings.filter(({ state }) => state === undefined || state === shown);
}

function showNoResult(): void {
  useResults.setState({ result: undefined, problem: undefined, busy: false, hasAnswered: true });
}

/** The last good result stays only if it is of the same texts, before some typing. */
function showProblem(problem: Problem, serial: number): void {
  useResults.setState(({ result }) => ({
    result: result?.serial === serial ? result : undefined,
    problem,
    busy: false,
    hasAnswered: true,
  }));
}

/** The report for what is on the page, once the engine has caught up. Nothing if it has none. */
export async function settledReport(): Promise<ValidReport | undefined> {
  while (useResults.getState().busy) await nextChange();
  const { result, problem } = useResults.getState();
  return problem ? undefined : result?.report;
}

function nextChange(): Promise<void> {
  return new Promise((resolve) => {
    const unsubscribe = useResults.subscribe(() => {
      unsubscribe();
      resolve();
    });
  });
}
