import type { Finding } from "../../../format/finding";
import { classType, shortTypeText, simpleName } from "../../../jvm/types";
import { finding } from "../../../rules/finding";
import { subclassSerializer } from "../../source/extraction";
import { placeOf, type Inquiry } from "../../inquiry";
import { canonical } from "../../hazards/kryo-structure";
import { allSlots, holds, type PojoFlaw, type Slot, type SlotOf } from "../../source/serializer";
import type { RuntimeClasses } from "../../restore/runtime-classes";
import { kryoChange } from "./kryo-change";

type KryoSlots = Map<string, SlotOf<"kryo">>;

export interface KryoResult {
  /** Flink's check passes over a change that may garble the values. */
  isBlind: boolean;
  /** The old side has Kryo bytes that another major version of Kryo will read. */
  isUpgraded: boolean;
}

/** Flink compares only the class at the top of what Kryo writes. This looks at the rest. */
export function noteKryo(stored: RuntimeClasses, inquiry: Inquiry): KryoResult {
  const before = kryoSlots("old", stored, inquiry);
  const after = kryoSlots("new", stored, inquiry);
  const isUpgraded = before.size > 0 && inquiry.before.release.kryo < inquiry.after.release.kryo;
  const failing = new Set(
    inquiry.findings.filter(({ risk }) => risk === "fails").map(({ path }) => path),
  );

  let isBlind = isUpgraded;
  for (const [key, slot] of before) {
    if (failing.has(slot.path) && !after.has(key)) continue;
    const counterpart = after.get(key);
    if (counterpart && noteChange(slot, counterpart, inquiry)) isBlind = true;
    if (isUpgraded) {
      const params = { path: slot.path, type: shortTypeText(slot.serializer.type) };
      inquiry.add(finding("kryo/version-changed", placeOf(slot, counterpart), params));
    }
  }
  if (after.size > 0 && noteStoredClasses(stored, before, after, inquiry)) isBlind = true;
  noteKryoUse(before, after, inquiry);
  return { isBlind, isUpgraded };
}

/** Where Kryo takes over, in the type itself and in the subclasses that are stored. */
function kryoSlots(side: "old" | "new", stored: RuntimeClasses, { change }: Inquiry): KryoSlots {
  const { root, code } = change[side];
  const slots: KryoSlots = new Map();
  const collect = (start: Slot, prefix: string): void => {
    for (const slot of allSlots(start))
      if (holds(slot, "kryo")) slots.set(prefix + slot.path, slot);
  };
  collect(root, "");
  for (const [name, path] of stored.subclasses) {
    const range = code.program.find(name)?.range;
    collect({ name, path, range, serializer: subclassSerializer(name, code) }, `${name}@`);
  }
  return slots;
}

function noteChange(before: SlotOf<"kryo">, after: SlotOf<"kryo">, inquiry: Inquiry): boolean {
  const [was, is] = [before.serializer, after.serializer];
  const { path } = before;
  const place = placeOf(before, after);
  if (canonical(was.type) !== canonical(is.type)) {
    const params = { path, from: shortTypeText(was.type), to: shortTypeText(is.type) };
    if (was.className === is.className) inquiry.add(finding("kryo/content-changed", place, params));
    return true;
  }
  const found = kryoChange([was.type], place, inquiry);
  if (found) inquiry.add(found);
  // What depends on the classes that are really stored is a risk, and not yet a verdict.
  return inquiry.known.kryo.changedWithin(was.type).length > 0;
}

/** A record can name any class for a field of type `Object`, or of an interface. */
function noteStoredClasses(
  stored: RuntimeClasses,
  before: KryoSlots,
  after: KryoSlots,
  inquiry: Inquiry,
): boolean {
  const kept = new Map(
    [...before].filter(([key]) => after.has(key)).map(([, slot]) => [slot.path, slot]),
  );
  const told = new Set(
    inquiry.findings.filter(({ rule }) => rule.startsWith("kryo/")).map(({ path }) => path),
  );
  let isBlind = false;
  for (const [path, names] of stored.underKryo) {
    const slot = kept.get(path);
    if (!slot) continue;
    const types = [...names].map((name) => classType(name));
    if (types.some((type) => inquiry.known.kryo.changedWithin(type).length > 0)) isBlind = true;
    const found = told.has(path) ? undefined : kryoChange(types, placeOf(slot, slot), inquiry);
    if (found) inquiry.add(found);
  }
  return isBlind;
}

/** Warns of Kryo before any harm is done, and says for each class why it is not a POJO. */
function noteKryoUse(before: KryoSlots, after: KryoSlots, inquiry: Inquiry): void {
  const told = new Map<string, Finding>(
    inquiry.findings.filter(({ risk }) => risk !== "none").map((each) => [each.path, each]),
  );
  const explained = new Set<string>();
  for (const [key, slot] of after) {
    const { path, serializer } = slot;
    const earlier = before.get(key);
    if (serializer.flaws.length === 0 && !told.has(path)) {
      inquiry.add(
        finding("kryo/in-use", placeOf(earlier, slot), {
          path,
          type: shortTypeText(serializer.type),
        }),
      );
    }
    if (explained.has(serializer.className)) continue;
    explained.add(serializer.className);
    const toldAlready = told.get(path)?.rule === "pojo/became-kryo" ? 1 : 0;
    for (const { reason, names, range } of serializer.flaws.slice(toldAlready)) {
      const isSame = (flaw: PojoFlaw): boolean => flaw.reason === reason;
      const place = { path, old: earlier?.serializer.flaws.find(isSame)?.range, new: range };
      inquiry.add(
        finding("kryo/not-a-pojo", place, {
          type: simpleName(serializer.className),
          reason,
          names,
        }),
      );
    }
  }
}
