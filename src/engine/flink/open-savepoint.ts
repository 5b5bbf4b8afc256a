import { refuse } from "../format/diagnostic";
import { sourcesOf } from "../format/sources";
import type { StateScenario } from "../format/state-scenario";
import type { StateSample } from "../format/stored";
import { releaseNamed } from "./releases";
import { isBuiltIn, listStates } from "./savepoint/listing";
import type { Savepoint } from "./savepoint/savepoint";
import { snapshotInRole } from "./savepoint/single-state";
import { savepointFrom } from "./savepoint/structure-schema";
import type { StateChange } from "./source/declared-state";
import { Draft } from "./source/draft";
import type { JobsOfSides, SavedFacts } from "./source/job/job";
import {
  mismatchWarnings,
  oldTypesOf,
  readSavedJobs,
  savedSnapshots,
} from "./source/job/saved/read-saved";
import { savedFacts } from "./source/job/saved/saved-job";
import type { Readers } from "./source/readers";
import { stateOfType } from "./source/root-type";
import type { Side } from "./source/side";

export type OpenedWithSavepoint = { sides: { old: Side; new: Side } } & (
  | { kind: "type"; change: StateChange; savepoint: Savepoint; saved: SavedFacts }
  | { kind: "job"; jobs: JobsOfSides }
);

/** Asks about all of a savepoint's states, or about one if the new side names its type. Throws an `InputError`. */
export function openSavepoint(
  scenario: StateScenario,
  readers: Readers,
  samples: StateSample[],
): OpenedWithSavepoint {
  const savepoint = savepointFrom(scenario.old.savepoint ?? {});
  const open = (name: Side["name"]): Side => {
    // A job that had flink-avro is taken to keep it, even if no schema was given.
    const flinkAvro = scenario[name].flinkAvro ?? (savepoint.hasFlinkAvro || undefined);
    return readers.side(name, { ...scenario[name], flinkAvro }, sourcesOf(scenario, name));
  };
  const hasOldSource = scenario.old.files.some(({ text }) => text.trim() !== "");
  const sides = {
    old: hasOldSource ? open("old") : draftedSide(savepoint, scenario),
    new: open("new"),
  };
  const newType = scenario.new.type?.trim();
  if (!newType) {
    const { jobs, warnings } = readSavedJobs({ savepoint, samples, ...sides, job: scenario.job });
    sides.old.warnings.push(...warnings);
    return { kind: "job", sides, jobs };
  }

  const { role, backend } = scenario;
  const states = listStates(savepoint).filter((state) => state.saved && !isBuiltIn(state));
  const chosen = states.length === 1 ? states[0] : states.find(({ id }) => id === scenario.state);
  const snapshot = chosen?.saved && snapshotInRole(chosen.operator, chosen.saved, role);
  if (!chosen?.saved || !snapshot)
    refuse(undefined, "savepoint/which-state", { states: states.map(({ id }) => id) });
  const types = oldTypesOf({ savepoint, ...sides });
  const old = types.stateOf(snapshot, chosen.saved.ttl);
  sides.old.warnings.push(...mismatchWarnings(types));
  const change = { old, new: stateOfType(newType, sides.new, readers.java), role, backend };
  // The records are values, and so say nothing where the question is about a key.
  const saved = savedFacts(chosen, savepoint, snapshot === chosen.saved.value ? samples : []);
  return { kind: "type", sides, change, savepoint, saved };
}

function draftedSide(savepoint: Savepoint, { old: settings }: StateScenario): Side {
  const snapshots = savedSnapshots(savepoint);
  const draft = new Draft(snapshots, releaseNamed(settings.flink), savepoint.hasFlinkAvro ?? false);
  const format = snapshots
    .map((each) => draft.serializerOf(each))
    .some(({ kind }) => kind === "avro")
    ? "avro"
    : "java";
  return {
    name: "old",
    settings,
    format,
    sources: [],
    code: draft.code,
    avroRoots: [],
    warnings: [],
  };
}
