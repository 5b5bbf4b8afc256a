import { RISKS } from "../../../format/risk";
import type { Source } from "../../../format/source";
import type { StateSummary } from "../../../format/state-report";
import type { Backend } from "../../../format/state-scenario";
import { sortFindings } from "../../../rules/finding";
import { isOperatorState } from "../../savepoint/setting";
import { analyseState, type StateAnalysis } from "../analyse";
import { type DeclaredState, type StateChange } from "../../source/declared-state";
import type { Job, JobState } from "../../source/job/job";
import { unmatchedAnalysis, whyUnmatched } from "./lost-state";
import type { StatePair } from "./pairing";

/** An analysis, with the two types that its field map shows. */
export interface AnalysedState {
  analysis: StateAnalysis & { states?: StateSummary[] };
  before?: DeclaredState;
  after?: DeclaredState;
}

/** From least to most trouble. */
const VERDICTS = ["as-is", "reconfigured", "migrated", "unverifiable", "incompatible"];

/** One state of a job: its value, a map's key and its operator's key. The worst is shown. */
export function analysePair(
  pair: StatePair,
  newJob: Job,
  backend: Backend,
  typed?: Source,
): AnalysedState {
  const { before, after } = pair;
  const cause = whyUnmatched(pair, newJob);
  if (cause) {
    const analysis = unmatchedAnalysis(pair, cause, backend);
    return { analysis, before: before?.value, after: after?.value };
  }
  if (!before || !after) throw new Error("A state without a counterpart has a cause");

  const value = analyse({ old: before.value, new: after.value, role: after.role, backend }, typed);
  const valueMigrates = value.analysis.verdict === "migrated";
  const keys = keyChanges(before, after, backend, valueMigrates).map((key) => analyse(key));

  // What follows from TTL or the release is found in each part, and told once.
  const told = new Set(value.analysis.findings.map(({ rule, path }) => `${rule} ${path}`));
  const onKeys = keys
    .flatMap(({ analysis }) => analysis.findings)
    .filter(({ rule, path }) => !(/^(ttl|release)\//.test(rule) && told.has(`${rule} ${path}`)));
  const worst = worstOf([value, ...keys]);
  const findings = sortFindings([...value.analysis.findings, ...onKeys]);
  return { ...worst, analysis: { ...worst.analysis, findings } };
}

function analyse(change: StateChange, typed?: Source): AnalysedState {
  return { analysis: analyseState(change, typed), before: change.old, after: change.new };
}

function keyChanges(
  before: JobState,
  after: JobState,
  backend: Backend,
  valueMigrates: boolean,
): StateChange[] {
  const changes: StateChange[] = [];
  if (before.key && after.key) {
    // A broadcast map is on the heap whatever the backend, and has no TTL.
    const role = isOperatorState(after.role) ? after.role : "map-key";
    changes.push({ old: before.key, new: after.key, role, backend, valueMigrates });
  }
  if (before.operatorKey && after.operatorKey) {
    changes.push({ old: before.operatorKey, new: after.operatorKey, role: "key", backend });
  }
  return changes;
}

/** The first of those with the worst risk, and among them the worst verdict and any warning. */
export function worstOf(results: AnalysedState[]): AnalysedState {
  const weight = ({ analysis: { risk, verdict, findings } }: AnalysedState): number =>
    100 * RISKS.indexOf(risk) +
    10 * VERDICTS.indexOf(verdict) +
    Number(findings.some(({ warning }) => warning));
  return results.reduce((worst, each) => (weight(each) > weight(worst) ? each : worst));
}
