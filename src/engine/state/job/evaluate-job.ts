import type { Finding } from "../../core/finding";
import { message } from "../../core/message";
import { RISKS, worstRisk } from "../../core/risk";
import type { Source } from "../../core/source";
import type { StateSummary } from "../../core/state-report";
import type { StateScenario } from "../../core/state-scenario";
import { shortTypeText } from "../../java/types";
import { finding, sortFindings } from "../../rules/finding";
import { analyseState, type StateAnalysis } from "../analyse";
import { isOperatorState, type DeclaredState } from "../change";
import type { Job } from "./descriptors";
import { unmatchedAnalysis, whyUnmatched } from "./lost-state";
import { pairStates, type StatePair } from "./pairing";

/** An analysis, with the two types that its field map shows. */
export interface Shown {
  analysis: StateAnalysis & { states?: StateSummary[] };
  before?: DeclaredState;
  after?: DeclaredState;
}

/** From least to most trouble. */
const VERDICTS = ["as-is", "reconfigured", "migrated", "unverifiable", "incompatible"];

/** Each state migrates on its own. The worst one speaks for the job. */
export function analyseJob(
  before: Job,
  after: Job,
  scenario: StateScenario,
  typed: Source | undefined,
): Shown {
  const pairs = pairStates(before.states, after.states);
  const ids = idsOf(pairs);
  const results = pairs.map((pair) => analysePair(pair, scenario, undefined));
  const chosen = ids.indexOf(scenario.state ?? "");
  const shownAt = chosen === -1 ? results.indexOf(worstOf(results)) : chosen;
  const shownPair = pairs[shownAt];
  if (typed && shownPair) results[shownAt] = analysePair(shownPair, scenario, typed);

  const worst = worstOf(results);
  const shown = results[shownAt] ?? worst;
  const findings = results.flatMap(({ analysis }, at) =>
    analysis.findings.map((each) => ({ ...each, state: ids[at] })),
  );
  const all = sortFindings([...findings, ...untracedTtl(before, after)]);
  const risk = worstRisk(all);
  const states = pairs.map((pair, at) =>
    summaryOf(pair, ids[at] ?? "", results[at] ?? worst, at === shownAt),
  );
  const { verdict } = worst.analysis;
  const headline =
    risk === worst.analysis.risk ? worst.analysis.headline : message("state/unknown", {});
  return {
    ...shown,
    analysis: { ...shown.analysis, verdict, risk, headline, findings: all, states },
  };
}

function analysePair(
  pair: StatePair,
  { backend }: StateScenario,
  typed: Source | undefined,
): Shown {
  const { before, after } = pair;
  const cause = whyUnmatched(pair);
  if (cause)
    return {
      analysis: unmatchedAnalysis(pair, cause, backend),
      before: before?.value,
      after: after?.value,
    };
  if (!before || !after) throw new Error("A state without a counterpart has a cause");

  const { role } = after;
  const analysis = analyseState({ old: before.value, new: after.value, role, backend }, typed);
  const value = { analysis, before: before.value, after: after.value };
  if (!before.key || !after.key) return value;

  // A broadcast map is on the heap whatever the backend, and has no TTL.
  const keyChange = isOperatorState(role)
    ? { role, backend }
    : { role: "map-key" as const, backend, valueMigrates: analysis.verdict === "migrated" };
  const keyAnalysis = analyseState({ old: before.key, new: after.key, ...keyChange }, undefined);
  const key = { analysis: keyAnalysis, before: before.key, after: after.key };
  const told = new Set(analysis.findings.map(({ rule, path }) => `${rule} ${path}`));
  const onKey = keyAnalysis.findings.filter(
    ({ rule, path }) => !(/^(ttl|release)\//.test(rule) && told.has(`${rule} ${path}`)),
  );
  const worse = worstOf([value, key]);
  return {
    ...worse,
    analysis: { ...worse.analysis, findings: sortFindings([...analysis.findings, ...onKey]) },
  };
}

/** The first of those with the worst risk, and among them the worst verdict and most warnings. */
function worstOf(results: Shown[]): Shown {
  const weight = ({ analysis: { risk, verdict, findings } }: Shown): number =>
    100 * RISKS.indexOf(risk) +
    10 * VERDICTS.indexOf(verdict) +
    Number(findings.some(({ warning }) => warning));
  return results.reduce((worst, each) => (weight(each) > weight(worst) ? each : worst));
}

/** A state's name, and its operator's uid or a number only where the name is not enough. */
function idsOf(pairs: StatePair[]): string[] {
  const taken = new Set<string>();
  return pairs.map((pair, at) => {
    const { name, uid } = pair.before ?? pair.after;
    const id = [name, `${uid}/${name}`].find((each) => !taken.has(each)) ?? `${at}/${name}`;
    taken.add(id);
    return id;
  });
}

function summaryOf(pair: StatePair, id: string, { analysis }: Shown, shown: boolean): StateSummary {
  const { name, uid, role, value, key } = pair.before ? (pair.after ?? pair.before) : pair.after;
  const type = [key, value]
    .flatMap((state) => (state ? shortTypeText(state.root.serializer.type) : []))
    .join(" → ");
  const { verdict, risk, headline } = analysis;
  return { id, name, uid, role, type, ttl: value.ttl, verdict, risk, headline, shown };
}

function untracedTtl(before: Job, after: Job): Finding[] {
  if (before.untracedTtl.length === after.untracedTtl.length) return [];
  return [
    finding(
      "ttl/untraced",
      { path: "", old: before.untracedTtl[0], new: after.untracedTtl[0] },
      {},
    ),
  ];
}
