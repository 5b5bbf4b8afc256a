import type { Finding } from "../../../format/finding";
import { classesIn } from "../../../jvm/types";
import { finding } from "../../../rules/finding";
import type { DeclaredState, StateChange } from "../../source/declared-state";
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

/** What we cannot see into, and Flink's answer depends on. */
export function unseenFindings(change: StateChange): Finding[] {
  const [before, after] = [missingTypesOf(change.old), missingTypesOf(change.new)];
  const oldSlots = new Map(allSlots(change.old.root).map((slot) => [slot.path, slot]));
  const newSlots = new Map(allSlots(change.new.root).map((slot) => [slot.path, slot]));
  const findings: Finding[] = [];

  // A field that is only added is never read from the savepoint, whatever its type.
  for (const [type, { path }] of new Map([...after, ...before])) {
    const earlier = oldSlots.get(path);
    if (!earlier) continue;
    findings.push(
      finding("type/source-missing", placeOf({ before: earlier, after: newSlots.get(path) }), {
        path,
        type,
      }),
    );
  }
  for (const [path, earlier] of oldSlots) {
    const later = newSlots.get(path);
    const custom = [later, earlier].find((slot) => slot !== undefined && holds(slot, "custom"));
    if (!custom) continue;
    const { expression } = custom.serializer;
    findings.push(
      finding("type/custom-serializer", placeOf({ before: earlier, after: later }), {
        path,
        expression,
      }),
    );
  }
  return findings;
}
