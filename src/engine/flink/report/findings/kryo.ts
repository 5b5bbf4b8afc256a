import type { Finding, Place } from "../../../format/finding";
import { classType, shortTypeText, simpleName, type JavaType } from "../../../jvm/types";
import { finding } from "../../../rules/finding";
import { worstHazard, type Hazard } from "../../hazards/hazard";
import { canonical } from "../../hazards/kryo-structure";
import type { StoredClasses } from "../../restore/stored-classes";
import type { DeclaredState } from "../../source/declared-state";
import { allSlots, holds, type Slot, type SlotOf } from "../../source/serializer";
import { subclassSlot, type Comparison } from "../comparison";
import { allPairs, placeOf } from "../pair";

type KryoSlot = SlotOf<"kryo">;

export interface KryoFindings {
  findings: Finding[];
  /** Flink's check passes over a change that may garble the values. */
  isBlind: boolean;
}

const NO_CHANGE: KryoFindings = { findings: [], isBlind: false };

/** Flink compares only the class at the top of what Kryo writes. This looks at the rest. */
export function kryoFindings(comparison: Comparison, stored: StoredClasses): KryoFindings {
  const { change } = comparison;
  const [before, after] = [kryoSlots(change.old, stored), kryoSlots(change.new, stored)];
  const isUpgraded = before.size > 0 && change.old.release.kryo < change.new.release.kryo;
  const pairs = new Map(allPairs(comparison.root).map((pair) => [pair.before.path, pair.action]));
  const findings: Finding[] = [];
  const atRisk = new Set(
    [...pairs].flatMap(([path, action]) => (action.fault === action ? path : [])),
  );
  let isBlind = isUpgraded;

  for (const [key, slot] of before) {
    const { path } = slot;
    const later = after.get(key);
    // What Flink refuses outright is told by the rule that refuses it.
    if (!later && (atRisk.has(path) || pairs.get(path)?.loadProblem)) continue;
    // A savepoint has no type arguments to compare.
    const isCompared = later && !comparison.before.isDrafted;
    const changes = isCompared ? changesUnder(slot, later, stored, comparison) : NO_CHANGE;
    isBlind ||= changes.isBlind;
    findings.push(...changes.findings);
    const place = placeOf({ before: slot, after: later });
    const params = { path, type: shortTypeText(slot.serializer.type) };
    if (isUpgraded) findings.push(finding("kryo/version-changed", place, params));
    if (isUpgraded || changes.findings.length > 0) atRisk.add(path);
  }

  const explained = new Set<string>();
  for (const [key, slot] of after) {
    const { path } = slot;
    const { flaws, className, type } = slot.serializer;
    const place = placeOf({ before: before.get(key), after: slot });
    if (flaws.length === 0 && !atRisk.has(path))
      findings.push(finding("kryo/in-use", place, { path, type: shortTypeText(type) }));
    const saved = pairs.get(path)?.saved;
    const wasPojo = saved?.kind === "pojo" && saved.className === className;
    // The first flaw of a class that was a POJO is told by the rule that refuses it.
    if (!explained.has(className))
      findings.push(...flawFindings(before.get(key), slot).slice(wasPojo ? 1 : 0));
    explained.add(className);
  }
  return { findings, isBlind };
}

/** Where Kryo takes over, in the type itself and in the subclasses that are stored. */
function kryoSlots({ root, code }: DeclaredState, stored: StoredClasses): Map<string, KryoSlot> {
  const slots = new Map<string, KryoSlot>();
  const collect = (start: Slot, prefix: string): void => {
    for (const slot of allSlots(start))
      if (holds(slot, "kryo")) slots.set(prefix + slot.path, slot);
  };
  collect(root, "");
  for (const [name, path] of stored.subclasses) collect(subclassSlot(name, path, code), `${name}@`);
  return slots;
}

function changesUnder(
  before: KryoSlot,
  after: KryoSlot,
  stored: StoredClasses,
  comparison: Comparison,
): KryoFindings {
  const [was, is] = [before.serializer, after.serializer];
  const place = placeOf({ before, after });
  if (canonical(was.type) !== canonical(is.type)) {
    const params = { path: before.path, from: shortTypeText(was.type), to: shortTypeText(is.type) };
    const found = finding("kryo/content-changed", place, params);
    return { findings: was.className === is.className ? [found] : [], isBlind: true };
  }
  // A record can name any class for a field of type `Object`, or of an interface.
  const storedTypes = [...(stored.underKryo.get(before.path) ?? [])].map((name) => classType(name));
  const ofDeclared = kryoChange([was.type], place, comparison);
  const findings = ofDeclared.length > 0 ? ofDeclared : kryoChange(storedTypes, place, comparison);
  const layouts = [was.type, ...storedTypes].map(comparison.hazards.kryo.layoutWithin);
  return { findings, isBlind: worstHazard(layouts).change === "changed" };
}

/** What there is to say about the classes within types that Kryo wrote, if any has changed. */
export function kryoChange(written: JavaType[], place: Place, comparison: Comparison): Finding[] {
  const { kryo } = comparison.hazards;
  const searches = [
    ["kryo/class-changed", kryo.layoutWithin],
    ["kryo/code-changed", kryo.codeWithin],
    ["kryo/class-changed", (type: JavaType): Hazard => kryo.standInsWithin(type)],
  ] as const;
  for (const [rule, search] of searches) {
    const { change, classNames } = worstHazard(written.map(search));
    if (change === "changed")
      return [finding(rule, place, { path: place.path, types: classNames.map(simpleName) })];
  }
  return [];
}

/** Each reason why the class is not a POJO. */
function flawFindings(before: KryoSlot | undefined, { path, serializer }: KryoSlot): Finding[] {
  const type = simpleName(serializer.className);
  return serializer.flaws.map(({ reason, names, range }) => {
    const old = before?.serializer.flaws.find((flaw) => flaw.reason === reason)?.range;
    return finding("kryo/not-a-pojo", { path, old, new: range }, { type, reason, names });
  });
}
