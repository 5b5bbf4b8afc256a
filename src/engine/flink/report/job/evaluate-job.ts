import type { Finding } from "../../../format/finding";
import { message, type Message } from "../../../format/message";
import { RISKS, worstRisk } from "../../../format/risk";
import type { Source } from "../../../format/source";
import type { StateReport } from "../../../format/state-report";
import type { StateScenario } from "../../../format/state-scenario";
import type { StateAnalysis } from "../analyse";
import { analysePair, worstOf, type AnalysedState } from "./analyse-pair";
import { jobFindings } from "./job-findings";
import { matchJobs, type MatchedJob, type MatchedState } from "./match-jobs";
import type { JobsOfSides } from "../../source/job/job";
import { jobSummary, stateSummary } from "./summaries";
import { blankAnalysis } from "./uncompared";
import { unseenStateChanges } from "./unseen-state";
import { withFindings } from "./with-findings";

/** The state that is shown, with the verdict and the findings of all jobs. */
export interface AnalysedJobs extends AnalysedState {
  analysis: StateAnalysis & Pick<StateReport, "states" | "jobs">;
}

type Result = AnalysedState & { pair: MatchedState };

interface JobResult {
  job: MatchedJob;
  states: Result[];
  findings: Finding[];
}

/** Each job restores on its own, and so does each of its states. The worst one speaks for all. */
export function analyseJobs(
  jobs: JobsOfSides,
  scenario: StateScenario,
  typed: Source | undefined,
): AnalysedJobs {
  const { backend, role } = scenario;
  const hasNewGraph = jobs.new.some(({ hasGraph }) => hasGraph);
  const resultOf = (job: MatchedJob, states: Result[]): JobResult => ({
    job,
    states,
    findings: findingsOf(job, states, hasNewGraph),
  });
  const generated = matchJobs(jobs).map((job) =>
    resultOf(
      job,
      job.states.map((pair) => ({ ...analysePair(pair, backend), pair })),
    ),
  );

  // Typed records belong to one state, and play no part in choosing the one that is shown.
  const { shownJob, shownId } = chooseShown(generated, scenario);
  const recordsOf = typed && (scenario.recordsOf ?? shownId);
  const withRecords = ({ pair }: Result): Result => ({
    ...analysePair(pair, backend, typed),
    pair,
  });
  const results = generated.map((result) => {
    const owner = result.states.find(({ pair }) => pair.id === recordsOf);
    if (!owner) return result;
    return resultOf(
      result.job,
      result.states.map((each) => (each === owner ? withRecords(each) : each)),
    );
  });

  const states = results.flatMap((result) => result.states);
  const blank: AnalysedState = { analysis: blankAnalysis(role, backend) };
  const shown = states.find(({ pair }) => pair.id === shownId) ?? blank;
  const { verdict, risk, headline } = (worstOf(states) ?? blank).analysis;
  const findings = [
    ...results.flatMap((result) => result.findings),
    ...unseenStateChanges(jobs, backend),
  ];
  const whole = withFindings(
    { ...shown.analysis, verdict, risk, headline, findings: [] },
    findings,
  );

  const summariesOf = (some: Result[]): NonNullable<StateReport["states"]> =>
    some.map(({ pair, analysis }) => stateSummary(pair, analysis, pair.id === shownId));
  const graphs = results
    .filter(({ job }) => job.old.hasGraph)
    .map((result) =>
      jobSummary(result.job, result.findings, summariesOf(result.states), result.job === shownJob),
    );
  const analysis = {
    ...whole,
    headline: jobHeadline(whole, results) ?? whole.headline,
    states: summariesOf(states),
    jobs: graphs.length > 0 ? graphs : undefined,
  };
  return { analysis, before: shown.before, after: shown.after };
}

function findingsOf(job: MatchedJob, states: Result[], hasNewGraph: boolean): Finding[] {
  const ofStates = states.flatMap(({ analysis, pair }) =>
    analysis.findings.map((each) => ({ ...each, state: pair.id, operator: pair.operator?.key })),
  );
  const isReshaped = states.some(
    ({ analysis, pair }) => analysis.verdict !== "as-is" && !pair.operator?.cause,
  );
  return toldOnce([...ofStates, ...jobFindings(job, isReshaped, hasNewGraph)]);
}

/** What is said of an operator or a key is found for each state that it concerns. */
function toldOnce(findings: Finding[]): Finding[] {
  const told = new Set<string>();
  return findings.filter(({ rule, params, path, old, new: now, state }) => {
    const isShared = /^(job|key)\//.test(rule);
    const identity = JSON.stringify([rule, params, path, old, now, isShared || state]);
    return !told.has(identity) && told.add(identity);
  });
}

function chooseShown(
  results: JobResult[],
  { state, job }: StateScenario,
): { shownJob?: MatchedJob; shownId?: string } {
  const rank = ({ findings }: JobResult): number => RISKS.indexOf(worstRisk(findings));
  const chosen =
    results.find((each) => each.job.id === job) ??
    results.find(({ states }) => states.some(({ pair }) => pair.id === state)) ??
    results.toSorted(
      (a, b) => rank(b) - rank(a) || Number(b.states.length > 0) - Number(a.states.length > 0),
    )[0];
  const states = chosen?.states ?? [];
  const shown = states.find(({ pair }) => pair.id === state) ?? worstOf(states);
  return { shownJob: chosen?.job, shownId: shown?.pair.id };
}

/** Where an operator is the trouble, the headline names it. */
function jobHeadline({ risk, findings }: StateAnalysis, results: JobResult[]): Message | undefined {
  const hasOldState = results.some(
    ({ states }) => states.length === 0 || states.some(({ pair }) => pair.before),
  );
  if (risk === "none")
    return hasOldState
      ? message("state/kept", { warnings: findings.filter(({ warning }) => warning).length })
      : undefined;
  const troubled = results
    .flatMap(({ job }) => job.operators)
    .filter(({ cause }) => cause?.risk === risk);
  const { fate, before } = troubled.find((each) => each.before?.states.length) ?? troubled[0] ?? {};
  if (!before || risk === "unknown") return undefined;
  if (fate === "refused") return message("job/parallelism-refused", {});
  return message(fate === "misplaced" ? "job/misplaced" : "job/unmapped", {
    operator: before.label,
  });
}
