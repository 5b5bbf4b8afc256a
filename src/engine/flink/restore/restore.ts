import type { StoredValue } from "../savepoint/stored-value";
import { worstCompatibility, type Compatibility } from "./compatibility";
import type { Doubts } from "./doubts";
import type { Failure } from "./failure";
import { failureOf, type Fate } from "./fate";
import { refusalsOf } from "./refusals";
import { livesOnHeap, switchesTtl } from "../savepoint/setting";
import { stepOrder, type Refusal, type Stop } from "./stop";
import { storedClassesOf, type StoredClasses } from "./stored-classes";
import type { RestoreTree } from "./tree";
import { ValueRestorer } from "./value-restorer";

/** How the restore of one state goes. */
export interface Restore {
  /** What Flink's check says of the whole state, TTL included. */
  compatibility: Compatibility;
  /** All that stops it whatever the values are, though Flink meets only the first. */
  refusals: Refusal[];
  /** Whether one of those is that a key, or a map's key, has changed. */
  refusesKey: boolean;
  stop?: Stop;
  stored: StoredClasses;
  fates: Map<StoredValue, Fate>;
  /** What Flink throws on the values, in their order. */
  failures: Failure[];
  /** Takes further values through the same restore. */
  restorer: ValueRestorer;
}

/** Plays the restore through, for a savepoint that holds these values. */
export function restore(tree: RestoreTree, values: StoredValue[], doubts: Doubts): Restore {
  const { setting, root } = tree;
  const onHeap = livesOnHeap(setting);
  const stored = storedClassesOf(tree, values);
  // The heap takes its snapshot before it writes any value, so only RocksDB's has met a subclass.
  const remembered = [
    ...new Set([...tree.remembered.keys(), ...(onHeap ? [] : stored.subclasses.keys())]),
  ];

  const ofType = worstCompatibility([
    root.compatibility,
    remembered.length > 0 ? "reconfigured" : "as-is",
  ]);
  const migratesAnyway = setting.role !== "key" && (switchesTtl(setting) || setting.valueMigrates);
  const compatibility = worstCompatibility([ofType, migratesAnyway ? "migrated" : "as-is"]);
  const refusals = refusalsOf(tree, ofType, remembered);

  // RocksDB migrates a map's values, and leaves its keys as they are.
  const isRewritten = compatibility === "migrated" && (setting.role !== "map-key" || onHeap);
  const restorer = new ValueRestorer(tree, doubts, isRewritten || refusals.length > 0);
  const order = stepOrder(setting);
  const getsToRead = refusals.every(({ step }) => order.indexOf("read") < order.indexOf(step));
  const fates = restorer.fatesOf(getsToRead ? values : []);

  const stops = [...refusals, ...[...fates.values()].flatMap(valueStop)];
  const stop = order.map((id) => stops.find(({ step }) => step === id)).find(Boolean);
  const failures = [...fates.values()].flatMap((fate) => failureOf(fate) ?? []);
  const refusesKey = refusals.some(({ reason }) => reason === "key" || reason === "map-key");
  return { compatibility, refusals, refusesKey, stop, stored, fates, failures, restorer };
}

function valueStop(fate: Fate): Stop[] {
  if (fate.kind !== "fails" || !fate.stopsJob) return [];
  const { step, path, message: exception, cause } = fate.failure;
  return [{ step, reason: "value", path, exception, cause }];
}
