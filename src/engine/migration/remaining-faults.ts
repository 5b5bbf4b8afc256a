import type { MatchedJob, MatchedState } from "../flink/report/job/match-jobs";
import type { Operator } from "../flink/source/job/job";
import type { Finding } from "../format/finding";
import type { RemainingFault } from "../format/migration";
import type { Risk } from "../format/risk";
import type { StateReport } from "../format/state-report";

const mayFail = ({ risk }: { risk: Risk }): boolean => risk === "fails" || risk === "unknown";

/** What still stops the restore, or may, once the old operators in `rewritten` are rewritten. */
export function remainingFaults(
  job: MatchedJob,
  { findings, states = [] }: Pick<StateReport, "findings" | "states">,
  rewritten: Set<Operator>,
): RemainingFault[] {
  const faults = findings.filter(mayFail);
  const atFault = new Set(states.filter(mayFail).map(({ id }) => id));
  const ofStates = job.states.flatMap((state) => {
    const finding = atFault.has(state.id) ? faultOf(state, faults, rewritten) : undefined;
    const { name, operator } = state.before ?? state.after;
    return finding ? { name: `${operator.label}/${name}`, finding } : [];
  });
  const ofOperators = faults.flatMap((finding) => {
    const operator = job.operators.find(({ key }) => key === finding.operator);
    if (finding.state !== undefined || (finding.operator !== undefined && !operator)) return [];
    return { name: (operator?.before ?? operator?.after)?.label ?? job.id, finding };
  });
  return [...ofStates, ...ofOperators];
}

function faultOf(
  { id, before, operator }: MatchedState,
  faults: Finding[],
  rewritten: Set<Operator>,
): Finding | undefined {
  const isRewritten = before !== undefined && rewritten.has(before.operator);
  // The job writes an operator's state under its new uid. It does not choose a generated id.
  const getsNewUid =
    isRewritten && operator?.fate === "id-changed" && operator.after?.idFrom === "uid";
  if (operator?.cause && mayFail(operator.cause) && !getsNewUid) return operator.cause;
  if (isRewritten) return undefined;
  return (
    faults.find(({ state }) => state === id) ??
    faults.find((each) => each.operator === operator?.key)
  );
}
