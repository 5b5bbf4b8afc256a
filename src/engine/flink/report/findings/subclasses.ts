import type { Finding } from "../../../format/finding";
import { worstRisk } from "../../../format/risk";
import { simpleName } from "../../../jvm/types";
import { finding } from "../../../rules/finding";
import { memoized } from "../../../util/memo";
import type { Restore } from "../../restore/restore";
import { livesOnHeap } from "../../savepoint/setting";
import { producedClass } from "../../savepoint/snapshot";
import { allSlots, type Slot } from "../../source/serializer";
import type { Comparison, SubclassPair } from "../comparison";
import { allPairs } from "../pair";
import { contextOf, valueRejected, type Context } from "./context";
import { kryoChange } from "./kryo";
import { mergingFindings } from "./merging";
import { typeFindings } from "./type";

// A POJO serializer stores an object of a subclass under the subclass's name, and Flink's check
// never looks at the subclass. RocksDB remembers its old layout; the heap does not.

export interface ChangedSubclass extends SubclassPair {
  /** It is gone, abstract, or no subclass any more. */
  isRemoved: boolean;
  /** What has changed in it, apart from what it inherits from the declared class. */
  changes: Finding[];
}

export const changedSubclasses = memoized((comparison: Comparison): ChangedSubclass[] =>
  comparison.subclasses
    .map((subclass) => examine(subclass, comparison))
    .filter(
      ({ isRemoved, pair, changes }) =>
        isRemoved || pair.action.compatibility !== "as-is" || changes.length > 0,
    ),
);

function examine(subclass: SubclassPair, comparison: Comparison): ChangedSubclass {
  const { name, declared, pair } = subclass;
  const { classes } = comparison;
  const standsIn =
    classes.load(name)?.isConcrete &&
    classes.isSubclass(name, producedClass(declared.action.saved));
  if (!standsIn) return { ...subclass, isRemoved: true, changes: [] };

  const pathsIn = (slot: Slot | undefined): string[] =>
    (slot ? allSlots(slot).slice(1) : []).map(({ path }) => path);
  // A field that moves up into the declared class is new to that class, and old to this one.
  const stored = new Set(pathsIn(pair.before));
  const inherited = new Set([
    ...pathsIn(declared.before),
    ...pathsIn(declared.after).filter((path) => !stored.has(path)),
  ]);
  const underKryo = allPairs(pair).flatMap(({ before: { path, serializer } }) =>
    serializer.kind === "kryo" ? kryoChange([serializer.type], { path }, comparison) : [],
  );
  const all = [
    ...typeFindings(pair, contextOf(comparison)),
    ...mergingFindings(pair, comparison),
    ...underKryo,
  ];
  const changes = all.filter(({ path, warning }) => !warning && !inherited.has(path));
  return { ...subclass, isRemoved: false, changes };
}

export function subclassFindings(context: Context, outcome: Restore): Finding[] {
  const changed = changedSubclasses(context.comparison);
  const examined = new Set(changed.map(({ name }) => name));
  // A record can show a subclass of which the old side has no more than the name.
  const failures = [...outcome.stored.subclasses.keys()]
    .filter((name) => !examined.has(name))
    .flatMap((name) => context.failureBy(name) ?? []);
  return [
    ...changed.flatMap((subclass) => findingFor(subclass, context, outcome) ?? []),
    ...failures.map((failure) => valueRejected(failure)),
  ];
}

/** Of a subclass that no record holds, nobody can tell whether the real state has one. */
function findingFor(
  { name, declared, pair, isRemoved, changes }: ChangedSubclass,
  { comparison, thrownBy }: Context,
  { stored, compatibility }: Restore,
): Finding | undefined {
  const place = { path: declared.before.path, old: pair.before.range, new: pair.after?.range };
  const isStored = stored.subclasses.has(name) || comparison.tree.remembered.has(name);
  const params = { type: simpleName(name), isStored };
  const details = isStored ? thrownBy(name) : { risk: "unknown" as const };
  if (isRemoved) return finding("subclass/removed", place, params, details);
  if (livesOnHeap(comparison.change) && pair.action.compatibility !== "as-is") {
    return finding("subclass/misread", place, params, details);
  }

  const pathsOf = (some: Finding[]): string[] => [
    ...new Set(some.map(({ path }) => path || params.type)),
  ];
  const harmful = changes.filter(({ risk }) => risk !== "none");
  if (harmful.length > 0) {
    const asWorst = { risk: worstRisk(harmful), ...details };
    return finding("subclass/changed", place, { ...params, paths: pathsOf(harmful) }, asWorst);
  }
  if (compatibility === "migrated" || changes.length === 0) return undefined;
  return finding("subclass/not-written", place, { ...params, paths: pathsOf(changes) }, details);
}
