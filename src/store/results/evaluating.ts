// While the user types, a key first brings the verdict, the findings and the rows in view. After a
// rest come the other rows, which the editors mark, and then records and bytes, if a view shows them.
import type { InView } from "../../display/excerpt";
import type { Scenario } from "../../engine/format/scenario";
import type { Detail } from "../../worker/digest";
import { isLongRun } from "../../worker/record-runs";
import { currentSheet, usePlayground } from "../workspace/playground";
import { askWorker } from "./ask-worker";
import { hasManyFiles } from "./long-runs";
import { resultOf, useResults, type Asked, type Problem, type Result } from "./results";
import { isInspecting, savepointOf } from "./savepoints";
import { detailBeyond, useWantedDetails, whatIsInView } from "./wanted-detail";

/** After an answer this quick, the other parts are there before the next key. */
const QUICK_ANSWER_MS = 30;
/** Long enough for an answer to be painted, and too short to be seen. */
const SHORT_REST_MS = 50;
/** Longer than a typist leaves between two keys, which slow parts would delay. */
const LONG_REST_MS = 250;

let latestRevision = 0;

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
    if (!useResults.getState().busy) void addTheRest();
  });
}

export async function evaluateNow(): Promise<void> {
  const { scenario, serial } = currentSheet();
  useResults.setState({ busy: true });
  const revision = ++latestRevision;
  const stored = (await savepointOf(scenario))?.stored;
  if (revision !== latestRevision) return;

  const asked = { scenario, stored, serial, revision };
  const isTypedIn = useResults.getState().result?.serial === serial;
  if (isInspecting(scenario)) showNoResult();
  else if (isTypedIn && !isLongRun(scenario)) await answerInSteps(asked);
  else await answerAtOnce(asked);
}

async function answerAtOnce(asked: Asked): Promise<void> {
  const result = await resultFor(asked, "bytes");
  if (!result) return;
  if (currentSheet().prediction === "pending") {
    showNoResult();
  } else {
    const settled = { problem: undefined, busy: false, hasAnswered: true };
    useResults.setState({ result, whole: result, withRecords: result, ...settled });
  }
}

async function answerInSteps(asked: Asked): Promise<void> {
  const start = performance.now();
  const result = await resultFor(asked, detailToKeep(asked.scenario), whatIsInView());
  if (result) useResults.setState({ result, problem: undefined });
  await pause(performance.now() - start < QUICK_ANSWER_MS ? SHORT_REST_MS : LONG_REST_MS);
  if (asked.revision !== latestRevision) return;
  // Also after an error in the text: the last good result stays on the page, and can be scrolled.
  await addTheRest();
  if (asked.revision === latestRevision) useResults.setState({ busy: false });
}

/** Records take a second evaluation. Where that would be slow, the first lists them and keeps them. */
function detailToKeep(scenario: Scenario): Detail {
  const isSlow = Boolean(scenario.records) || hasManyFiles(scenario);
  return (isSlow && detailBeyond("rows")) || "rows";
}

function pause(ms: number): Promise<void> {
  return new Promise((resolve) => setTimeout(resolve, ms));
}

/** Asks for what the result on the page still lacks, one part at a time. */
async function addTheRest(): Promise<void> {
  const { result, whole, withRecords, problem } = useResults.getState();
  if (!result || problem?.failure) return;
  const present = withRecords?.revision === result.revision ? withRecords.detail : "rows";
  const detail = result === whole ? detailBeyond(present) : "rows";
  const added = detail && (await resultFor(result, detail));
  if (!added) return;
  useResults.setState(detail === "rows" ? { result: added, whole: added } : { withRecords: added });
  await addTheRest();
}

/** Nothing if the scenario has changed meanwhile, or if there is a problem, which is then shown. */
async function resultFor(
  asked: Asked,
  detail: Detail,
  inView?: InView,
): Promise<Result | undefined> {
  const { scenario, stored, serial, revision } = asked;
  const newest = latestRevision;
  const answer = await askWorker({ scenario, stored, revision, detail, inView }, serial);
  // Unpacking thousands of rows and drawing them are two tasks, so that a key can come between.
  if (!inView) await pause(0);
  if (answer.status === "superseded" || newest !== latestRevision) return undefined;
  if (answer.status !== "done") {
    showProblem({ scenario, diagnostics: [], failure: answer.status }, serial);
    return undefined;
  }
  const { report } = answer.output;
  if (report.verdict === "invalid") {
    showProblem({ scenario, diagnostics: report.diagnostics }, serial);
    return undefined;
  }
  return resultOf(asked, { ...answer.output, report }, detail);
}

function showNoResult(): void {
  useResults.setState({ result: undefined, problem: undefined, busy: false, hasAnswered: true });
}

/** The last good result stays only if it is of the same texts, before some typing. */
function showProblem(problem: Problem, serial: number): void {
  useResults.setState(({ result, whole }) => {
    // A worker that has failed will not complete an excerpt.
    const last = problem.failure && result ? whole : result;
    const kept = last?.serial === serial ? last : undefined;
    return { result: kept, problem, busy: false, hasAnswered: true };
  });
}
