import { openScenario } from "../flink/open";
import type { Readers } from "../flink/source/readers";
import * as wholeJobs from "../flink/whole-jobs";
import { refuse } from "../format/diagnostic";
import type { Finding } from "../format/finding";
import type { StateScenario } from "../format/state-scenario";
import type { StateChange } from "../flink/source/declared-state";
import { analysePair } from "../flink/report/job/analyse-pair";
import { matchJobs } from "../flink/report/job/match-jobs";
import type { JobsOfSides } from "../flink/source/job/job";

/** The state that the records are of, or why a job does not get it back whatever they are. */
export type ChosenState = { change: StateChange } | { findings: Finding[] };

export function chooseState(scenario: StateScenario, readers: Readers): ChosenState {
  const opened = openScenario(scenario, readers, wholeJobs);
  return opened.kind === "job" ? stateOfJob(opened.jobs, scenario) : opened;
}

function stateOfJob(jobs: JobsOfSides, { state, backend }: StateScenario): ChosenState {
  const stored = matchJobs(jobs).flatMap(({ states }) =>
    states.filter(({ before }) => before?.value),
  );
  const states = stored.map(({ id }) => id);
  const wanted = state ?? (states.length === 1 ? states[0] : undefined);
  const pair = stored.find(({ id }) => id === wanted);
  if (!pair) refuse(undefined, "rewrite/which-state", { states });
  const { change, analysis } = analysePair(pair, backend);
  return change ? { change } : { findings: analysis.findings };
}
