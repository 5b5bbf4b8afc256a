import type { Finding } from "../../../format/finding";
import { classesIn } from "../../../jvm/types";
import { finding } from "../../../rules/finding";
import { serializerFootprint, typeFootprint, type Footprint } from "../../hazards/opaque-code";
import type { UserCode } from "../../source/user-code";
import type { DeclaredState, StateChange } from "../../source/declared-state";
import { changedLibraryOf } from "../../source/libraries";
import { allSlots, holds, type Slot } from "../../source/serializer";
import { TypeGraph } from "../../source/type-graph";
import { placeOf } from "../pair";

/** The classes that a state uses and whose source is not there, each with a place that needs it. */
export function missingTypesOf({ root, code }: DeclaredState): Map<string, Slot> {
  const { program } = code;
  const missing = new Map<string, Slot>();
  const underKryo = new TypeGraph(program, () => []);
  for (const slot of allSlots(root)) {
    const note = (name: string): void => {
      if (!program.has(name) && !missing.has(name)) missing.set(name, slot);
    };
    const { serializer } = slot;
    if (serializer.kind === "missing")
      for (const { name } of classesIn(serializer.type)) note(name);
    if (serializer.kind === "kryo" && !code.isDrafted)
      for (const { name } of underKryo.explore(serializer.type)) note(name);
    if (serializer.kind === "pojo" && serializer.missingSuperclass)
      note(serializer.missingSuperclass);
  }
  return missing;
}

/**
 * What we cannot see into, and Flink's answer depends on. While it is untouched, on one release and
 * from one version of its library, it restores as it always has, and is only a warning.
 */
export function unseenFindings(change: StateChange): Finding[] {
  const [before, after] = [missingTypesOf(change.old), missingTypesOf(change.new)];
  const oldSlots = new Map(allSlots(change.old.root).map((slot) => [slot.path, slot]));
  const newSlots = new Map(allSlots(change.new.root).map((slot) => [slot.path, slot]));
  const findings: Finding[] = [];
  const opaque = before.size + after.size > 0 ? [...oldSlots.values()].filter(isOpaque) : [];
  const touched = opaque.flatMap((slot) => {
    const touch = touchOf(slot, newSlots.get(slot.path), change);
    return touch ? { slot, ...touch } : [];
  });

  // A field that is only added is never read from the savepoint, whatever its type.
  for (const [type, first] of new Map([...after, ...before])) {
    const touch = touched.find(({ libraryClasses }) => libraryClasses.includes(type));
    const earlier = touch?.slot ?? oldSlots.get(first.path);
    // A class that is deleted has a finding of its own.
    if (!earlier || (!before.has(type) && change.new.code.program.lacks(type))) continue;
    const { path } = earlier;
    const place = placeOf({ before: earlier, after: newSlots.get(path) });
    const isUntouched = !touch && before.has(type) && after.has(type);
    const isInSavepoint = change.old.code.isDrafted;
    const params = { path, type, isUntouched, isInSavepoint, library: touch?.library };
    findings.push(lowered(finding("type/source-missing", place, params), isUntouched));
  }
  for (const [path, earlier] of oldSlots) {
    const later = newSlots.get(path);
    const custom = [later, earlier].find((slot) => slot !== undefined && holds(slot, "custom"));
    if (!custom) continue;
    const touch = touchOf(earlier, later, change);
    const { expression } = custom.serializer;
    const params = { path, expression, isUntouched: !touch, library: touch?.library };
    const place = placeOf({ before: earlier, after: later });
    findings.push(lowered(finding("type/custom-serializer", place, params), !touch));
  }
  return findings;
}

function isOpaque({ serializer }: Slot): boolean {
  if (serializer.kind === "pojo") return serializer.missingSuperclass !== undefined;
  return serializer.kind === "missing" || serializer.kind === "kryo";
}

interface Touch {
  libraryClasses: string[];
  /** Set if all that has changed is this library's version. */
  library?: string;
}

/** Nothing if the slot, and all that it rests on, is the same on both sides. */
function touchOf(earlier: Slot, later: Slot | undefined, change: StateChange): Touch | undefined {
  const [before, after] = [change.old.code, change.new.code];
  const { print, libraryClasses } = footprintOf(earlier, before);
  const isSame =
    !before.isDrafted &&
    before.release.name === after.release.name &&
    later?.serializer.kind === earlier.serializer.kind &&
    footprintOf(later, after).print === print;
  if (!isSame) return { libraryClasses };
  const changed = libraryClasses.filter((name) => changedLibraryOf(name, before, after));
  const [library] = changed.map((name) => changedLibraryOf(name, before, after));
  return library ? { libraryClasses: changed, library } : undefined;
}

function footprintOf({ serializer }: Slot, code: UserCode): Footprint {
  return serializer.kind === "custom"
    ? serializerFootprint(serializer, code)
    : typeFootprint(serializer.type, code);
}

function lowered(found: Finding, isUntouched: boolean): Finding {
  return isUntouched ? { ...found, risk: "none", warning: true } : found;
}
