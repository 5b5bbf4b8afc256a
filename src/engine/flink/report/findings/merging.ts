import { simpleName } from "../../../jvm/types";
import { finding } from "../../../rules/finding";
import { livesOnHeap } from "../../source/declared-state";
import { placeOf, type Inquiry } from "../../inquiry";
import { allSlots, type Slot } from "../../source/serializer";

/** Notes each set and map within a type whose elements or keys may merge as it is read. */
export function noteMerging(before: Slot, after: Slot, inquiry: Inquiry): void {
  const newSlots = new Map(allSlots(after).map((slot) => [slot.path, slot]));
  for (const slot of allSlots(before)) {
    const later = newSlots.get(slot.path);
    if (later?.serializer.kind !== slot.serializer.kind) continue;
    note(inquiry.known.equality.mergingUnder(slot.serializer), slot, later, inquiry);
  }
}

/** The heap keeps a map's keys in a map of its own, where RocksDB goes by their bytes. */
export function noteMergingKeys(inquiry: Inquiry): void {
  const { change, known } = inquiry;
  const goesByEquals = change.role === "key" || (change.role === "map-key" && livesOnHeap(change));
  if (!goesByEquals) return;
  const { root } = change.old;
  note(known.equality.narrowedWithin(root.serializer.type), root, change.new.root, inquiry);
}

function note(classNames: string[], before: Slot, after: Slot, inquiry: Inquiry): void {
  if (classNames.length === 0) return;
  const params = { path: before.path, types: classNames.map(simpleName) };
  inquiry.add(finding("type/equality-changed", placeOf(before, after), params));
}
