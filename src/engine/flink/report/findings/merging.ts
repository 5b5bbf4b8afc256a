import type { Finding } from "../../../format/finding";
import { simpleName } from "../../../jvm/types";
import { finding } from "../../../rules/finding";
import type { Hazard } from "../../hazards/hazard";
import { livesOnHeap } from "../../savepoint/setting";
import type { Comparison } from "../comparison";
import { allPairs, placeOf, type Pair } from "../pair";
import { oldSourceNeeded } from "./context";

/** Each set and map within a type whose elements or keys may merge as it is read. */
export function mergingFindings(root: Pair, comparison: Comparison): Finding[] {
  const { mergingUnder } = comparison.hazards.equality;
  return allPairs(root)
    .filter(({ action }) => action.match === "alike")
    .flatMap((pair) => findingsFor(mergingUnder(pair.before.serializer), pair, comparison));
}

/** The heap keeps a map's keys in a map of its own, where RocksDB goes by their bytes. */
export function mergingKeyFindings(comparison: Comparison): Finding[] {
  const { change, hazards, root } = comparison;
  const goesByEquals = change.role === "key" || (change.role === "map-key" && livesOnHeap(change));
  return goesByEquals
    ? findingsFor(hazards.equality.narrowedWithin(root.before.serializer.type), root, comparison)
    : [];
}

function findingsFor(
  { change, classNames }: Hazard,
  pair: Pair,
  { before }: Comparison,
): Finding[] {
  const place = placeOf(pair);
  const types = classNames.map(simpleName);
  if (change === "changed")
    return [finding("type/equality-changed", place, { path: place.path, types })];
  // Where there is source, a class that it lacks is told as missing. Kryo's content is told as such.
  const isUntold =
    change === "cannot-tell" && before.isDrafted && pair.action.saved.kind !== "kryo";
  return isUntold ? [oldSourceNeeded(place, types, "equals")] : [];
}
