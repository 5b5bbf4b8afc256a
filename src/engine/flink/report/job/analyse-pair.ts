import { RISKS } from "../../../format/risk";
import type { Source } from "../../../format/source";
import type { Backend } from "../../../format/state-scenario";
import type { StateSample } from "../../../format/stored";
import { shortTypeText } from "../../../jvm/types";
import { isOperatorState } from "../../savepoint/setting";
import { declaredState, type DeclaredState, type StateChange } from "../../source/declared-state";
import type { StateAnalysis } from "../analyse";
import { analyseRecords, withLostSample } from "../stored-records";
import { whyUnmatched } from "./lost-state";
import type { MatchedState } from "./match-jobs";
import { stateMeaningChanges } from "./meaning";
import type { HeldState } from "./pair-states";
import { withSavedFacts } from "./saved-state";
import { blankAnalysis, unmatchedAnalysis } from "./uncompared";
import { withFindings } from "./with-findings";

/** An analysis, with the two types that its field map shows. */
export interface AnalysedState {
  analysis: StateAnalysis;
  before?: DeclaredState;
  after?: DeclaredState;
  /** The stored values reach the new serializer, so that it depends on each what becomes of it. */
  change?: StateChange;
}

/** From least to most trouble. */
const VERDICTS = ["as-is", "reconfigured", "migrated", "unverifiable", "incompatible"];

/** One state of a job, with what becomes of its operator. */
export function analysePair(pair: MatchedState, backend: Backend, typed?: Source): AnalysedState {
  const result = analyseWithOperator(pair, backend, typed);
  const { before } = pair;
  if (!before?.saved) return result;
  const { name, saved, value } = before;
  const isLost = !result.change && result.before === value && result.analysis.recordsGenerated;
  const analysis =
    isLost && value && saved.sample
      ? withLostSample(result.analysis, value, saved.sample)
      : result.analysis;
  return { ...result, analysis: withSavedFacts(analysis, name, saved, value) };
}

function analyseWithOperator(pair: MatchedState, backend: Backend, typed?: Source): AnalysedState {
  const own = analyseInOperator(pair, backend, typed);
  const { cause, fate } = pair.operator ?? {};
  if (!cause || !pair.before) return own;
  const isRefusedThere = fate === "misplaced" && own.analysis.risk === "fails";
  if (isRefusedThere || fate === "unknown")
    return { ...own, analysis: withFindings(own.analysis, [cause]) };

  // What would go wrong once it had its state back is told at once.
  const next =
    fate === "misplaced" || fate === "removed"
      ? []
      : own.analysis.findings.filter(({ risk }) => risk !== "none");
  const unmatched = withFindings(unmatchedAnalysis(pair, cause, backend), next);
  // The type is not at fault, so its field map stays as it would be.
  const analysis =
    own.change && fate !== "misplaced" ? { ...unmatched, fields: own.analysis.fields } : unmatched;
  return { analysis, before: pair.before.value, after: pair.after?.value };
}

function analyseInOperator(pair: MatchedState, backend: Backend, typed?: Source): AnalysedState {
  const { before, after } = pair;
  const cause = whyUnmatched(pair, backend);
  if (cause)
    return {
      analysis: unmatchedAnalysis(pair, cause, backend),
      before: before?.value,
      after: after?.value,
    };
  if (!before || !after) throw new Error("A state without a counterpart has a cause");
  const compared = compareTypes(before, after, backend, typed);
  return {
    ...compared,
    analysis: withFindings(compared.analysis, stateMeaningChanges(before, after)),
  };
}

/** The state's value, a map's key and its operator's key. The worst is shown. */
function compareTypes(
  before: HeldState,
  after: HeldState,
  backend: Backend,
  typed?: Source,
): AnalysedState {
  const { role } = after;
  const change = isJavaSerializedAlike(before, after)
    ? undefined
    : before.value && after.value && { old: before.value, new: after.value, role, backend };
  const value = change
    ? { ...analyse(change, typed ?? before.saved?.sample), change }
    : { analysis: blankAnalysis(role, backend) };
  const valueMigrates = value.analysis.verdict === "migrated";
  const keys = keyChanges(before, after, backend, valueMigrates).map((key) => analyse(key));

  // What follows from TTL or the release is found in each part, and told once.
  const told = new Set(value.analysis.findings.map(({ rule, path }) => `${rule} ${path}`));
  const onKeys = keys
    .flatMap(({ analysis }) => analysis.findings)
    .filter(({ rule, path }) => !(/^(ttl|release)\//.test(rule) && told.has(`${rule} ${path}`)));
  const worst = worstOf([value, ...keys]) ?? value;
  const analysis = withFindings({ ...worst.analysis, findings: value.analysis.findings }, onKeys);
  const failsAtKey = worst !== value && analysis.verdict === "incompatible";
  return { ...worst, analysis, change: failsAtKey ? undefined : change };
}

/** Java's serialization has rules of its own, which `encodedBy` stands for. Only another class is sure to fail. */
function isJavaSerializedAlike(before: HeldState, after: HeldState): boolean {
  const [was, is] = [before, after].map(
    ({ wrapper, encodedBy }) => wrapper === "JavaSerializer" && encodedBy?.text,
  );
  return Boolean(was) && was === is;
}

function analyse(change: StateChange, records?: Source | StateSample): AnalysedState {
  const isMisread = change.old.underivable !== undefined;
  const compared = isMisread
    ? { ...change, old: opaque(change.old), new: opaque(change.new) }
    : change;
  return { analysis: analyseRecords(compared, records), before: compared.old, after: compared.new };
}

/**
 * The old job ran, so where Flink seems unable to derive its serializer, something is out of our
 * sight. The type is then trusted as a serializer of the user's own is: while it is untouched.
 */
function opaque({ root: { serializer, range }, code, ttl }: DeclaredState): DeclaredState {
  const { type } = serializer;
  const expression = shortTypeText(type);
  return declaredState({ kind: "custom", expression, range, type }, code, ttl, range);
}

function keyChanges(
  before: HeldState,
  after: HeldState,
  backend: Backend,
  valueMigrates: boolean,
): StateChange[] {
  const changes: StateChange[] = [];
  if (before.mapKey && after.mapKey) {
    // A broadcast map is on the heap whatever the backend, and has no TTL.
    const role = isOperatorState(after.role) ? after.role : "map-key";
    changes.push({ old: before.mapKey, new: after.mapKey, role, backend, valueMigrates });
  }
  const [was, is] = [before.operator.key?.type, after.operator.key?.type];
  if (was && is && after.role !== "key" && !isOperatorState(after.role))
    changes.push({ old: was, new: is, role: "key", backend });
  return changes;
}

/** The first of those with the worst risk, and among them the worst verdict and any warning. */
export function worstOf<Result extends AnalysedState>(results: Result[]): Result | undefined {
  const weight = ({ analysis: { risk, verdict, findings } }: AnalysedState): number =>
    100 * RISKS.indexOf(risk) +
    10 * VERDICTS.indexOf(verdict) +
    Number(findings.some(({ warning }) => warning));
  return results.toSorted((a, b) => weight(b) - weight(a))[0];
}
