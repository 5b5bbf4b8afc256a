// While the user types, a key first brings the verdict, the findings and the rows in view. After a
// rest come the other rows, which the editors mark, and then records and bytes, if a view shows them.
import type { InView } from "../../display/excerpt";
import type { Scenario } from "../../engine/format/scenario";
import type { Detail } from "../../worker/digest";
import { isLongRun } from "../../worker/record-runs";
import { isTextEdit } from "../workspace/difference";
import { currentSheet, usePlayground } from "../workspace/playground";
import { askWorker } from "./ask-worker";
import { hasManyFiles } from "./long-runs";
import { restAfter } from "./rest";
import { resultOf, useResults, type Asked, type Problem, type ValidEvaluation } from "./results";
import { isInspecting, savepointOf } from "./savepoints";
import { detailBeyond, useWantedDetails, whatIsInView } from "./wanted-detail";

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
    if (!useResults.getState().busy) void addMissingParts();
  });
}

export async function evaluateNow(): Promise<void> {
  const { scenario, serial } = currentSheet();
  useResults.setState({ busy: true });
  const revision = ++latestRevision;
  const stored = (await savepointOf(scenario))?.stored;
  if (revision !== latestRevision) return;

  const asked = { scenario, stored, serial, revision };
  if (isInspecting(scenario)) showNoResult();
  else if (isTypedIn(asked) && !isLongRun(scenario)) await answerInSteps(asked);
  else await answerAtOnce(asked);
}

/** After any other change, such as to another state, the earlier records would be of something else. */
function isTypedIn({ scenario, serial }: Asked): boolean {
  const { result } = useResults.getState();
  return result?.serial === serial && isTextEdit(result.scenario, scenario);
}

async function answerAtOnce(asked: Asked): Promise<void> {
  const evaluation = await evaluationFor(asked, "bytes");
  if (!evaluation) return;
  const result = resultOf(asked, evaluation, "bytes");
  if (currentSheet().prediction === "pending") {
    showNoResult();
  } else {
    const settled = { problem: undefined, busy: false, hasAnswered: true };
    useResults.setState({ result, whole: result, withRecords: result, ...settled });
  }
}

async function answerInSteps(asked: Asked): Promise<void> {
  const start = performance.now();
  const excerpt = await evaluationFor(asked, detailToComputeAhead(asked.scenario), whatIsInView());
  if (excerpt)
    useResults.setState({ result: resultOf(asked, excerpt, "rows"), problem: undefined });
  await restAfter(performance.now() - start);
  if (asked.revision !== latestRevision) return;
  // Also after an error in the text: the last good result stays on the page, and can be scrolled.
  await addMissingParts();
  if (asked.revision === latestRevision) useResults.setState({ busy: false });
}

/** Records take a second evaluation. Where that would be slow, the first computes them too. */
function detailToComputeAhead(scenario: Scenario): Detail {
  const isSlow = Boolean(scenario.records) || hasManyFiles(scenario);
  return (isSlow && detailBeyond("rows")) || "rows";
}

/** Asks for what the result on the page still lacks, one part at a time. */
async function addMissingParts(): Promise<void> {
  const { result, whole, withRecords, problem } = useResults.getState();
  if (!result || problem?.failure) return;
  const present = withRecords?.revision === result.revision ? withRecords.detail : "rows";
  const detail = result === whole ? detailBeyond(present) : "rows";
  const evaluation = detail && (await evaluationFor(result, detail));
  if (!evaluation) return;
  if (detail === "rows") {
    const completed = resultOf(result, evaluation, detail);
    useResults.setState({ result: completed, whole: completed });
  } else {
    // The rows are those that `result` has indexed already.
    const { report, records = result.records } = evaluation;
    useResults.setState({ withRecords: { ...result, report, records, detail } });
  }
  await addMissingParts();
}

/** Nothing if the scenario has changed meanwhile, or if there is a problem, which is then shown. */
async function evaluationFor(
  asked: Asked,
  detail: Detail,
  inView?: InView,
): Promise<ValidEvaluation | undefined> {
  const { scenario, stored, serial, revision } = asked;
  // Not `revision`, which is older where the last good result is completed after an error in the text.
  const newest = latestRevision;
  const answer = await askWorker({ scenario, stored, revision, detail, inView }, serial);
  // Unpacking thousands of rows and drawing them are two tasks, so that a key can come between.
  if (!inView) await new Promise((resolve) => setTimeout(resolve));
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
  return { ...answer.output, report };
}

function showNoResult(): void {
  useResults.setState({ result: undefined, problem: undefined, busy: false, hasAnswered: true });
}

/** The last good result stays only if it is of the same texts, before some typing. */
function showProblem(problem: Problem, serial: number): void {
  useResults.setState(({ result, whole }) => {
    // A worker that has failed will not complete an excerpt. A result that a lesson hides stays hidden.
    const last = problem.failure && result ? whole : result;
    const kept = last?.serial === serial ? last : undefined;
    return { result: kept, problem, busy: false, hasAnswered: true };
  });
}
