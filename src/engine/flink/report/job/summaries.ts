import type { Finding } from "../../../format/finding";
import type {
  JobEdge,
  JobSummary,
  OperatorSide,
  OperatorSummary,
} from "../../../format/job-report";
import { worstRisk, type Risk } from "../../../format/risk";
import type { StateSummary } from "../../../format/state-report";
import { shortTypeText } from "../../../jvm/types";
import type { Job, Operator } from "../../source/job/job";
import type { StateAnalysis } from "../analyse";
import type { MatchedJob, MatchedOperator, MatchedState } from "./match-jobs";
import { hasSureId } from "./untraced";

export function stateSummary(
  pair: MatchedState,
  { verdict, risk, headline }: StateAnalysis,
  shown: boolean,
): StateSummary {
  // A state that lands on another operator is still the old one's.
  const successor = pair.operator?.fate === "misplaced" ? undefined : pair.after;
  const { name, operator, role, value, mapKey } = successor ?? pair.before ?? pair.after;
  const types = [mapKey ?? [], value]
    .flat()
    .map((state) => (state ? shortTypeText(state.root.serializer.type) : "?"));
  return {
    id: pair.id,
    name,
    uid: operator.uid,
    operator: pair.operator?.key,
    role,
    type: types.join(" → "),
    ttl: value?.ttl ?? false,
    verdict,
    risk,
    headline,
    shown,
  };
}

/** `findings` and `states` are the job's own. */
export function jobSummary(
  job: MatchedJob,
  findings: Finding[],
  states: StateSummary[],
  shown: boolean,
): JobSummary {
  const operators = upstreamFirst(job).map((operator) => {
    const own = states.filter((state) => state.operator === operator.key);
    const about = findings.filter((each) => each.operator === operator.key);
    return operatorSummary(
      operator,
      job,
      own.map(({ id }) => id),
      worstRisk([...own, ...about, operator.cause ?? []].flat()),
    );
  });
  return { id: job.id, risk: worstRisk(findings), shown, operators, edges: edgesOf(job) };
}

/** The new job's order, with each operator that only the old one has after its old neighbour. */
function upstreamFirst({ operators, new: newJob }: MatchedJob): MatchedOperator[] {
  let place = -1;
  const placed = operators.map((operator) => {
    if (operator.after) place = newJob.operators.indexOf(operator.after);
    return { operator, place };
  });
  return placed.toSorted((a, b) => a.place - b.place).map(({ operator }) => operator);
}

function operatorSummary(
  pair: MatchedOperator,
  job: MatchedJob,
  states: string[],
  risk: Risk,
): OperatorSummary {
  const { key, fate, before, after } = pair;
  const { label, kind, builtInStates } = pair.before ? (pair.after ?? pair.before) : pair.after;
  return {
    key,
    label,
    kind,
    fate,
    risk,
    old: before && sideOf(before, job.old),
    new: after && sideOf(asRestored(after, before), job.new),
    states,
    builtInStates,
  };
}

/** An operator that sets no max parallelism takes over the savepoint's, and derives none. */
function asRestored(after: Operator, before: Operator | undefined): Operator {
  return before && !after.setsMaxParallelism
    ? { ...after, maxParallelism: before.maxParallelism }
    : after;
}

function sideOf(operator: Operator, job: Job): OperatorSide {
  const { id, uid, parallelism, maxParallelism, keepsState, range } = operator;
  return {
    id: hasSureId(operator, job) ? id : undefined,
    uid,
    parallelism,
    maxParallelism,
    keepsState,
    range,
  };
}

function edgesOf({ operators }: MatchedJob): JobEdge[] {
  const keys = new Map(
    operators.flatMap(({ key, before, after }) =>
      [before, after].map((each) => [each, key] as const),
    ),
  );
  const edges = new Map<string, JobEdge>();
  for (const { key: to, before, after } of operators) {
    for (const [side, operator] of [
      ["old", before],
      ["new", after],
    ] as const) {
      for (const from of new Set(operator?.inputs.flatMap((input) => keys.get(input) ?? []))) {
        const id = `${from} ${to}`;
        edges.set(id, { from, to, side: edges.has(id) ? "both" : side });
      }
    }
  }
  return [...edges.values()];
}
