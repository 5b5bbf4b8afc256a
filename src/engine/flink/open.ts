import { sourcesOf } from "../format/sources";
import type { StateScenario } from "../format/state-scenario";
import type { StateSample } from "../format/stored";
import { openSavepoint } from "./open-savepoint";
import type { Savepoint } from "./savepoint/savepoint";
import { singleStateSavepoint } from "./savepoint/single-state";
import type { StateChange } from "./source/declared-state";
import type { JobsOfSides, SavedFacts } from "./source/job/job";
import { readBothSides } from "./source/job/read-sides";
import type { Readers } from "./source/readers";
import { chooseRoots, stateOfType } from "./source/root-type";
import { readSide, type Side } from "./source/side";

export interface Sides<Value> {
  old: Value;
  new: Value;
}

/** What a scenario asks about. */
export type OpenedScenario = { sides: Sides<Side> } & (
  | { kind: "type"; change: StateChange; savepoint: Savepoint; skipsJob?: true; saved?: SavedFacts }
  | { kind: "job"; jobs: JobsOfSides }
);

/**
 * The one way from a scenario to the states that it asks about, for the report, `rewrite`, the
 * migration job and the fixes. Code that wires operators or keeps states is a job, unless the scenario names a type.
 * Throws an `InputError`.
 */
export function openScenario(
  scenario: StateScenario,
  readers: Readers,
  stored: StateSample[] = [],
): OpenedScenario {
  if (scenario.old.savepoint) return openSavepoint(scenario, readers, stored);
  const sides = {
    old: openSide("old", scenario, readers),
    new: openSide("new", scenario, readers),
  };
  const jobs = readBothSides(sides.old.code, sides.new.code);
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

function openSide(name: Side["name"], scenario: StateScenario, { java, avro }: Readers): Side {
  return readSide(name, scenario[name], sourcesOf(scenario, name), java, avro);
}
