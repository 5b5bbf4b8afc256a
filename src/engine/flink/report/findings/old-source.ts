import type { Finding } from "../../../format/finding";
import { shortTypeText, simpleName } from "../../../jvm/types";
import { finding } from "../../../rules/finding";
import type { StoredClasses } from "../../restore/stored-classes";
import type { Comparison } from "../comparison";
import { placeOf, type Pair } from "../pair";
import { oldSourceNeeded } from "./context";
import { isUnboxed } from "./reading";

/** What a savepoint does not hold, and only the old source could settle. */
export function* oldSourceFindings(
  comparison: Comparison,
  stored: StoredClasses,
): Generator<Finding> {
  if (!comparison.before.isDrafted) return;
  const { kryo } = comparison.hazards;
  for (const pair of comparison.pairs.filter(({ action }) => !action.fault)) {
    const { type } = pair.before.serializer;
    const isKryo = pair.action.saved.kind === "kryo";
    if (isKryo && (kryo.hidesContent(type) || kryo.layoutWithin(type).change !== "same"))
      yield oldSourceNeeded(placeOf(pair), [shortTypeText(type)], "kryo");
    const subclasses = unknownSubclasses(pair, comparison, stored);
    if (subclasses.length > 0) yield oldSourceNeeded(placeOf(pair), subclasses, "subclass");
  }
  const paths = comparison.pairs.filter(isUnboxed).map(({ before }) => before.path);
  if (paths.length > 0) yield finding("pojo/nulls-not-checked", { path: "" }, { paths });
}

/** A snapshot has the old layout of a subclass only if the serializer had met it by then. */
function unknownSubclasses(
  pair: Pair,
  { after, tree }: Comparison,
  stored: StoredClasses,
): string[] {
  const { action, before } = pair;
  if (action.kind !== "pojo") return [];
  const declared = after.program.subclassesOf(action.saved.className).map(({ name }) => name);
  const met = [...stored.subclasses].flatMap(([name, at]) => (at === before.path ? name : []));
  const all = [...new Set([...declared, ...met])];
  return all.filter((name) => !tree.remembered.has(name)).map(simpleName);
}
