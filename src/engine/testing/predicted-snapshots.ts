import { isDeepStrictEqual } from "node:util";
import { readSavepoint } from "../on-demand";
import { openScenario } from "../flink/open";
import { firstDifference } from "../flink/savepoint/same-snapshot";
import { stateKey, type SavedOperator, type Savepoint } from "../flink/savepoint/savepoint";
import { snapshotInRole } from "../flink/savepoint/single-state";
import { snapshotsWithin, UNREACHED, type Snapshot } from "../flink/savepoint/snapshot";
import { savepointFrom } from "../flink/savepoint/structure-schema";
import type { Operator } from "../flink/source/job/job";
import { asDeployed } from "../flink/source/job/saved/as-deployed";
import { readersFor } from "../flink/source/readers";
import * as wholeJobs from "../flink/whole-jobs";
import { readScenario } from "../format/scenario";
import type { StateScenario } from "../format/state-scenario";
import type { RangedFile } from "../format/stored";
import { host } from "./engine";

interface SnapshotPair {
  what: string;
  predicted?: Snapshot;
  real?: Snapshot;
}

/**
 * Compares the snapshots that a scenario's old source predicts with those of the savepoint that
 * Flink wrote for it. A prediction that admits to not knowing a serializer is not compared.
 */
export async function compareSnapshots(
  input: unknown,
  files: RangedFile[],
): Promise<{ compared: number; differences: string[] }> {
  const scenario = readScenario(input);
  if (scenario.kind !== "state") throw new Error("Only a state scenario has a savepoint");
  const opened = await readSavepoint(files);
  const all = await pairsOf(
    { ...scenario, new: scenario.old },
    savepointFrom(opened.side.savepoint),
  );
  const pairs = all.filter(
    ({ predicted, real }) =>
      predicted && snapshotsWithin(predicted).every(isKnown) && !isDeepStrictEqual(real, UNREACHED),
  );
  const differences = pairs.flatMap(({ what, predicted, real }) => {
    const path = predicted && real ? firstDifference(predicted, real) : "";
    return path === undefined ? [] : `${what} differs at "${path}"`;
  });
  const misread = (await opened.sample()).filter(({ unread }) =>
    unread.some(({ reason }) => reason === "misfit"),
  );
  return {
    compared: pairs.length,
    differences: [...differences, ...misread.map(({ state }) => `${state} is misread`)],
  };
}

function isKnown(snapshot: Snapshot): boolean {
  return (
    snapshot.kind !== "custom" &&
    snapshot.kind !== "missing" &&
    !("isPartial" in snapshot && snapshot.isPartial)
  );
}

async function pairsOf(scenario: StateScenario, real: Savepoint): Promise<SnapshotPair[]> {
  const readers = await readersFor(scenario, () => host.loadJavaWasm());
  try {
    const opened = openScenario(scenario, readers, wholeJobs);
    if (opened.kind === "job") {
      const operators = opened.jobs.old.flatMap((job) => asDeployed(job, real).operators);
      return real.operators.flatMap((saved) =>
        operatorPairs(
          operators.find(({ id }) => id === saved.id),
          saved,
        ),
      );
    }
    // The recorder keeps the type in a state called `state`.
    return real.operators.flatMap((operator) =>
      operator.states
        .filter(({ name }) => name === "state")
        .map((state) => ({
          what: "state",
          predicted: opened.change.old.snapshot,
          real: snapshotInRole(operator, state, scenario.role),
        })),
    );
  } finally {
    readers.java?.close();
  }
}

function operatorPairs(operator: Operator | undefined, saved: SavedOperator): SnapshotPair[] {
  const ofStates = saved.states.flatMap((real) => {
    const state = operator?.states.find((each) => stateKey(each) === stateKey(real));
    if (!state || state.wrapper === "JavaSerializer") return [];
    // Where the wrappers differ, the real value is withheld, which makes it a difference.
    const value = state.wrapper === real.wrapper ? real.value : undefined;
    return [
      { what: real.name, predicted: state.value?.snapshot, real: value },
      { what: `the map key of ${real.name}`, predicted: state.mapKey?.snapshot, real: real.mapKey },
    ];
  });
  const predicted = saved.key && operator?.key?.type?.snapshot;
  return [...ofStates, { what: `the key of ${operator?.label}`, predicted, real: saved.key }];
}
