import { fieldPath, type FieldRow } from "../../../format/field-map";
import { simpleName } from "../../../jvm/types";
import { finding } from "../../../rules/finding";
import { cannotSet, EXCEPTIONS } from "../../restore/exceptions";
import { placeOf, type Inquiry } from "../../inquiry";
import { fitsField } from "../../restore/assignable";
import { producedClass, slotsIn, type Slot, type SlotOf } from "../../source/serializer";
import { combine, type Compare, type Comparison } from "./comparison";
import { FieldEdits, positioned } from "./field-edits";
import { noteConstruction, noteUnboxing } from "./reading";
import { oneSidedRow, rowOf, weave } from "../rows";

/** Compares two versions of one POJO class, field by field. */
export function comparePojos(
  before: SlotOf<"pojo">,
  after: Slot,
  inquiry: Inquiry,
  compare: Compare,
): Comparison {
  const plan = inquiry.known.plans.of(before.serializer);
  const [oldSlots, newSlots] = [slotsIn(before), slotsIn(after)];
  const unmatched = new Map(newSlots.map((slot) => [slot.field, slot]));
  const rows = new Map<Slot, FieldRow>();
  const removed: Slot[] = [];
  const inner = new Map<string, Comparison>();
  let throws = false;

  for (const slot of oldSlots) {
    const target = plan?.targets.get(slot.name);
    const counterpart = target && unmatched.get(target);
    if (counterpart) {
      unmatched.delete(target);
      const comparison = compare(slot, counterpart, inquiry);
      if (comparison.compatibility !== "incompatible") noteUnboxing(slot, target, inquiry);
      inner.set(slot.name, comparison);
      rows.set(slot, comparison.row).set(counterpart, comparison.row);
    } else if (target) {
      throws = true;
      const place = { path: slot.path, old: slot.range, new: target.range };
      const how = ["static", "transient"].find((each) => target.modifiers.has(each)) ?? "elsewhere";
      inquiry.add(
        finding("pojo/field-not-stored", place, {
          path: slot.path,
          how,
          owner: simpleName(target.owner.name),
        }),
      );
      rows.set(slot, {
        ...oneSidedRow(slot, "old", inquiry.before.program),
        outcome: "incompatible",
      });
    } else {
      removed.push(slot);
    }
  }

  const added = [...unmatched.values()];
  const edits = new FieldEdits(plan, inquiry, rows);
  edits.note(positioned(removed, oldSlots), positioned(added, newSlots));
  if (plan) noteConstruction(before, plan, inquiry);
  for (const slot of added) noteMisfit(slot, inquiry);
  noteUnlisted(after, newSlots, inquiry);

  const isEdited = removed.length + added.length > 0;
  const isFrozen = isEdited && !inquiry.after.release.pojosEvolve;
  if (isFrozen) {
    const params = {
      type: simpleName(before.serializer.javaClass.name),
      release: inquiry.after.release.name,
    };
    inquiry.add(finding("release/pojo-frozen", placeOf(before, after), params));
  }
  const rowsOf = (slots: Slot[]): FieldRow[] => slots.flatMap((slot) => rows.get(slot) ?? []);
  const row = rowOf("kept", before, after, weave(rowsOf(newSlots), rowsOf(oldSlots)));
  if (throws)
    return { compatibility: "incompatible", row, exception: EXCEPTIONS.fieldSerializerMissing };
  if (isFrozen) return { compatibility: "incompatible", row };
  const inByteOrder = [...inner].toSorted(([a], [b]) => (a < b ? -1 : 1)).map(([, each]) => each);
  return { ...combine(isEdited ? "migrated" : "as-is", inByteOrder), row };
}

/** Flink does not check a factory against its field, as with `Types.LIST` on a `Set`. */
function noteMisfit(slot: Slot, inquiry: Inquiry): void {
  const { field, serializer } = slot;
  const isCollection = "nullable" in serializer;
  if (!field || !isCollection || fitsField(serializer, field, inquiry.after.program)) return;
  const params = { type: simpleName(field.owner.name), reason: "type-info" };
  const exception = cannotSet(field, producedClass(serializer));
  inquiry.add(finding("pojo/cannot-instantiate", placeOf(undefined, slot), params, { exception }));
}

/** `Types.POJO` with a map of fields stores only those in the map, and says nothing of the rest. */
function noteUnlisted(pojo: Slot, listed: Slot[], inquiry: Inquiry): void {
  const declared = inquiry.after.program.storedFields(pojo.serializer.type);
  if (declared.length === listed.length) return;
  const names = new Set(listed.map(({ name }) => name));
  for (const { field } of declared.filter((each) => !names.has(each.field.name))) {
    const path = fieldPath(pojo.path, field.name);
    inquiry.add(finding("type/field-not-listed", { path, new: field.range }, { path }));
  }
}
