import type { Source } from "../../../format/source";
import type { StateSummary } from "../../../format/state-report";
import type { StateScenario } from "../../../format/state-scenario";
import { shortTypeText } from "../../../jvm/types";
import { analysePair, worstOf, type AnalysedState } from "./analyse-pair";
import type { Job } from "../../source/job/job";
import { withJobFindings } from "./job-findings";
import { operatorChanges } from "./operator-changes";
import { pairStates, type StatePair } from "./pairing";
import { unseenStateChanges } from "./unseen-state";
import { untracedChanges } from "./untraced";

/** Each state migrates on its own. The worst one speaks for the job. */
export function analyseJob(
  before: Job,
  after: Job,
  scenario: StateScenario,
  typed: Source | undefined,
): AnalysedState {
  const pairs = pairStates(before.states, after.states);
  const ids = idsOf(pairs);
  const results = pairs.map((pair) => analysePair(pair, after, scenario.backend));
  const chosen = ids.indexOf(scenario.state ?? "");
  const shownAt = chosen === -1 ? results.indexOf(worstOf(results)) : chosen;
  const shownPair = pairs[shownAt];
  if (typed && shownPair) results[shownAt] = analysePair(shownPair, after, scenario.backend, typed);

  const worst = worstOf(results);
  const shown = results[shownAt] ?? worst;
  const findings = results.flatMap(({ analysis }, at) =>
    analysis.findings.map((each) => ({ ...each, state: ids[at] })),
  );
  const states = pairs.map((pair, at) =>
    summaryOf(pair, ids[at] ?? "", results[at] ?? worst, at === shownAt),
  );
  const { verdict, risk, headline } = worst.analysis;
  const ofStates = { ...shown.analysis, verdict, risk, headline, findings, states };
  const isReshaped = results.some(({ analysis }) => analysis.verdict !== "as-is");
  const ofJob = [
    ...operatorChanges(before, after),
    ...untracedChanges(before, after, pairs, isReshaped),
    ...unseenStateChanges(before, after, scenario.backend),
  ];
  return { ...shown, analysis: withJobFindings(ofStates, ofJob) };
}

/** A state's name, and its operator's uid or a number only where the name is not enough. */
export function idsOf(pairs: StatePair[]): string[] {
  const taken = new Set<string>();
  return pairs.map((pair, at) => {
    const { name, uid } = pair.before ?? pair.after;
    const id = [name, `${uid}/${name}`].find((each) => !taken.has(each)) ?? `${at}/${name}`;
    taken.add(id);
    return id;
  });
}

function summaryOf(
  pair: StatePair,
  id: string,
  { analysis }: AnalysedState,
  shown: boolean,
): StateSummary {
  const { name, uid, role, value, key } = pair.before ? (pair.after ?? pair.before) : pair.after;
  const type = [key, value]
    .flatMap((state) => (state ? shortTypeText(state.root.serializer.type) : []))
    .join(" → ");
  const { verdict, risk, headline } = analysis;
  return { id, name, uid, role, type, ttl: value.ttl, verdict, risk, headline, shown };
}
