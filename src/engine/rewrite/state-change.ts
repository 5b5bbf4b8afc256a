import { refuse } from "../format/diagnostic";
import type { Finding } from "../format/finding";
import { sourcesOf } from "../format/sources";
import type { StateScenario } from "../format/state-scenario";
import type { JavaReader } from "../java/reader";
import type { StateChange } from "../flink/source/declared-state";
import { analysePair } from "../flink/report/job/analyse-pair";
import { readJob, type Job } from "../flink/source/job/job";
import { idsOf } from "../flink/report/job/evaluate-job";
import { whyUnmatched } from "../flink/report/job/lost-state";
import { pairStates } from "../flink/report/job/pairing";
import { chooseRoots, stateOfType } from "../flink/source/root-type";
import { readSide } from "../flink/source/side";

/** The state that the records are of, or why a job does not get it back whatever they are. */
export type ChosenState = { change: StateChange } | { findings: Finding[] };

export function chooseState(scenario: StateScenario, java: JavaReader | undefined): ChosenState {
  const before = readSide("old", scenario.old, sourcesOf(scenario, "old"), java);
  const after = readSide("new", scenario.new, sourcesOf(scenario, "new"), java);
  const oldJob = scenario.old.type || scenario.new.type ? undefined : readJob(before.code);
  if (oldJob && oldJob.states.length > 0) return stateOfJob(oldJob, readJob(after.code), scenario);

  const [oldType, newType] = chooseRoots(before, after);
  const sides = { old: stateOfType(oldType, before, java), new: stateOfType(newType, after, java) };
  return { change: { ...sides, role: scenario.role, backend: scenario.backend } };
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
