import { openScenario } from "../flink/open";
import type { Readers } from "../flink/source/readers";
import { refuse } from "../format/diagnostic";
import type { Finding } from "../format/finding";
import type { StateScenario } from "../format/state-scenario";
import type { StateChange } from "../flink/source/declared-state";
import { analysePair } from "../flink/report/job/analyse-pair";
import type { Job } from "../flink/source/job/job";
import { idsOf } from "../flink/report/job/evaluate-job";
import { whyUnmatched } from "../flink/report/job/lost-state";
import { pairStates } from "../flink/report/job/pairing";

/** The state that the records are of, or why a job does not get it back whatever they are. */
export type ChosenState = { change: StateChange } | { findings: Finding[] };

export function chooseState(scenario: StateScenario, readers: Readers): ChosenState {
  const opened = openScenario(scenario, readers);
  return opened.kind === "job" ? stateOfJob(opened.jobs.old, opened.jobs.new, scenario) : opened;
}

function stateOfJob(oldJob: Job, newJob: Job, { state, backend }: StateScenario): ChosenState {
  const pairs = pairStates(oldJob.states, newJob.states);
  const ids = idsOf(pairs);
  const states = ids.filter((_, at) => pairs[at]?.before);
  const id = state ?? (states.length === 1 ? states[0] : undefined);
  const pair = id !== undefined && states.includes(id) ? pairs[ids.indexOf(id)] : undefined;
  if (!pair) refuse(undefined, "rewrite/which-state", { states });

  const { before, after } = pair;
  const shown = analysePair(pair, newJob, backend);
  const { verdict, findings } = shown.analysis;
  const failsAtKey = verdict === "incompatible" && shown.before !== before?.value;
  if (!before || !after || failsAtKey || whyUnmatched(pair, newJob)) return { findings };
  return { change: { old: before.value, new: after.value, role: after.role, backend } };
}
