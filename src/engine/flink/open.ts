import { sourcesOf } from "../format/sources";
import type { StateScenario } from "../format/state-scenario";
import type { StateSample } from "../format/stored";
import type { Savepoint } from "./savepoint/savepoint";
import { singleStateSavepoint } from "./savepoint/single-state";
import type { StateChange } from "./source/declared-state";
import type { JobsOfSides, SavedFacts } from "./source/job/job";
import type { Readers } from "./source/readers";
import { chooseRoots, stateOfType } from "./source/root-type";
import type { Side } from "./source/side";
import type * as wholeJobs from "./whole-jobs";

export interface Sides<Value> {
  old: Value;
  new: Value;
}

/** What a scenario asks about. */
export type OpenedScenario = { sides: Sides<Side> } & (
  | { kind: "type"; change: StateChange; savepoint: Savepoint; skipsJob?: true; saved?: SavedFacts }
  | { kind: "job"; jobs: JobsOfSides }
);

export type WholeJobs = typeof wholeJobs;

/** Words without which no code can wire an operator or declare a state. */
const SIGN_OF_JOB =
  /Environment|\benv\b|StateDescriptor|State\s*\(|Checkpointed|\.\s*(keyBy|uid|process|flatMap|addSink|sinkTo|fromSource|addSource|executeSql)\s*\(/;

/** Nothing if the old side cannot be a job. */
export async function wholeJobsFor({ old }: StateScenario): Promise<WholeJobs | undefined> {
  const mayBeJob =
    old.savepoint !== undefined || old.files.some(({ text }) => SIGN_OF_JOB.test(text));
  return mayBeJob ? import("./whole-jobs") : undefined;
}

/**
 * The one way from a scenario to the states that it asks about, for the report, `rewrite`, the
 * migration job and the fixes. Code that wires operators or keeps states is a job, unless the
 * scenario names a type. Throws an `InputError`.
 */
export function openScenario(
  scenario: StateScenario,
  readers: Readers,
  jobCode: WholeJobs | undefined,
  stored: StateSample[] = [],
): OpenedScenario {
  if (jobCode && scenario.old.savepoint) return jobCode.openSavepoint(scenario, readers, stored);
  const sides = {
    old: openSide("old", scenario, readers),
    new: openSide("new", scenario, readers),
  };
  const jobs = jobCode?.readBothSides(sides.old.code, sides.new.code);
  if (jobs && !scenario.old.type && !scenario.new.type) return { kind: "job", sides, jobs };

  const { role, backend } = scenario;
  const [oldType, newType] = chooseRoots(sides.old, sides.new);
  const old = stateOfType(oldType, sides.old, readers.java);
  const change = { old, new: stateOfType(newType, sides.new, readers.java), role, backend };
  const savepoint = {
    ...singleStateSavepoint(old.snapshot, role, old.ttl),
    hasFlinkAvro: old.hasFlinkAvro,
  };
  return { kind: "type", sides, change, savepoint, skipsJob: jobs && true };
}

function openSide(name: Side["name"], scenario: StateScenario, readers: Readers): Side {
  return readers.side(name, scenario[name], sourcesOf(scenario, name));
}
