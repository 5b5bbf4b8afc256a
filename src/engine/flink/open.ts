import { refuse } from "../format/diagnostic";
import { sourcesOf } from "../format/sources";
import type { StateScenario } from "../format/state-scenario";
import { boxedName } from "../jvm/types";
import { releaseNamed } from "./releases";
import type { Savepoint } from "./savepoint/savepoint";
import { savepointFrom } from "./savepoint/structure-schema";
import { singleStateSavepoint, snapshotInRole } from "./savepoint/single-state";
import { declaredState, type DeclaredState, type StateChange } from "./source/declared-state";
import { Draft } from "./source/draft";
import type { JobsOfSides } from "./source/job/job";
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
  | { kind: "type"; change: StateChange; savepoint: Savepoint; skipsJob?: true }
  | { kind: "job"; jobs: JobsOfSides }
);

/**
 * The one way from a scenario to the states that it asks about, for the report, `rewrite`, the
 * migration job and the fixes. Code that wires operators or keeps states is a job, unless the scenario names a type.
 * Throws an `InputError`.
 */
export function openScenario(scenario: StateScenario, readers: Readers): OpenedScenario {
  if (scenario.old.savepoint) return openSavepoint(scenario, readers);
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

function openSavepoint(scenario: StateScenario, readers: Readers): OpenedScenario {
  const { role, backend, old: settings } = scenario;
  const savepoint = savepointFrom(settings.savepoint ?? {});
  const old = savedState(savepoint, scenario);
  const format = old.snapshot.kind === "avro" ? "avro" : "java";
  const type = boxedName(old.root.serializer.type);
  const sides: Sides<Side> = {
    old: {
      name: "old",
      settings: { ...settings, type },
      format,
      sources: [],
      code: old.code,
      avroRoots: [],
      warnings: [],
    },
    new: openSide("new", scenario, readers),
  };
  const [, newType] = chooseRoots(sides.old, sides.new);
  const change = { old, new: stateOfType(newType, sides.new, readers.java), role, backend };
  return { kind: "type", sides, change, savepoint };
}

function savedState(
  { operators, hasFlinkAvro = false }: Savepoint,
  scenario: StateScenario,
): DeclaredState {
  const operator = operators.find(({ states }) => states.length > 0);
  const [state] = operator?.states ?? [];
  const snapshot = operator && state && snapshotInRole(operator, state, scenario.role);
  if (!snapshot) refuse(undefined, "state/no-type", { side: "old" });
  const draft = new Draft([snapshot], releaseNamed(scenario.old.flink), hasFlinkAvro);
  return {
    ...declaredState(draft.serializerOf(snapshot), draft.code, state.ttl, undefined),
    snapshot,
  };
}
