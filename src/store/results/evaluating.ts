// While the user types, a key first brings the verdict, the findings and the field map. The
// editors' marks follow, and so do records and bytes, if a view on the page shows them.
import type { Finding } from "../../engine/format/finding";
import type { Scenario } from "../../engine/format/scenario";
import type { Detail } from "../../worker/digest";
import type { Question } from "../../worker/protocol";
import { currentSheet, usePlayground } from "../workspace/playground";
import { askWorker } from "./ask-worker";
import { FieldIndex } from "../../display/field-index";
import { JobIndex } from "./job-index";
import { shownStateId } from "../../display/listed-states";
import { hasManyFiles } from "./long-runs";
import { useResults, type Problem, type Result, type ValidReport } from "./results";
import { isInspecting, savepointOf } from "./savepoints";
import { detailBeyond, useWantedDetails } from "./wanted-detail";

/** Long enough for an answer to be painted, and too short to be seen. */
const SHORTEST_REST_MS = 50;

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
  useWantedDetails.subscribe(() => {
    if (!useResults.getState().busy) void addWantedDetail();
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

  const start = performance.now();
  const detail = isTypedIn(scenario, serial) ? "answer" : "bytes";
  const answer = await answerTo({ scenario, stored }, serial, detail);
  if (!answer) return;
  const { report } = answer;
  const result: Result = {
    ...answer,
    scenario,
    stored,
    serial,
    detail,
    fields: new FieldIndex(report.fields),
    operators: new JobIndex(report.kind === "state" ? report : {}),
    findingsInView: findingsInView(report),
  };
  if (detail === "answer") {
    useResults.setState({ result, problem: undefined });
    await restAfter(performance.now() - start);
    if (request !== latestRequest) return;
    useResults.setState({ marked: result });
    await addWantedDetail();
    if (request === latestRequest) useResults.setState({ busy: false });
  } else if (currentSheet().prediction === "pending") {
    showNoResult();
  } else {
    const settled = { problem: undefined, busy: false, hasAnswered: true };
    useResults.setState({ result, marked: result, withRecords: result, ...settled });
  }
}

/** Whether the page shows an earlier result of these texts. Records of the user's own may decide, and are never left out. */
function isTypedIn(scenario: Scenario, serial: number): boolean {
  const isShown = useResults.getState().result?.serial === serial;
  return isShown && scenario.kind === "state" && !scenario.records && !hasManyFiles(scenario);
}

/** The longer an answer takes, the longer would its records and marks delay the next key. */
function restAfter(answerMs: number): Promise<void> {
  return new Promise((resolve) => setTimeout(resolve, Math.max(SHORTEST_REST_MS, answerMs)));
}

/** The answer is the same with more detail, so all else on the page stays as it is. */
async function addWantedDetail(): Promise<void> {
  const { result, withRecords, problem } = useResults.getState();
  if (!result || problem) return;
  const { scenario, stored, serial } = result;
  const detail = detailBeyond(withRecords?.scenario === scenario ? withRecords.detail : "answer");
  const detailed = detail && (await answerTo({ scenario, stored }, serial, detail));
  if (!detailed) return;
  useResults.setState({ withRecords: { ...result, records: detailed.records, detail } });
  // A view may have opened meanwhile.
  await addWantedDetail();
}

/** Nothing if a newer request has been made, or if there is a problem, which is then shown. */
async function answerTo(
  question: Question,
  serial: number,
  detail: Detail,
): Promise<Pick<Result, "report" | "records"> | undefined> {
  const request = latestRequest;
  const answer = await askWorker(question, serial, detail);
  if (answer.status === "superseded" || request !== latestRequest) return undefined;
  const { scenario } = question;
  if (answer.status !== "done") {
    showProblem({ scenario, diagnostics: [], failure: answer.status }, serial);
    return undefined;
  }
  const { report, records = { listed: [], counts: {}, total: 0 } } = answer.output;
  if (report.verdict === "invalid") {
    showProblem({ scenario, diagnostics: report.diagnostics }, serial);
    return undefined;
  }
  return { report, records };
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
