import { classesIn, simpleName } from "../../../jvm/types";
import { finding } from "../../../rules/finding";
import { classNotFound } from "../../restore/exceptions";
import { placeOf, type Inquiry } from "../../inquiry";
import { fitsField } from "../../restore/assignable";
import { loadProblem } from "../../restore/load";
import { holds, slotsIn, type Slot, type SlotOf } from "../../source/serializer";
import { kryoChange } from "./kryo-change";
import { noteConstruction, noteUnboxing } from "./reading";

/** A removed field is still loaded and read, so all that it holds must stay readable. */
export function noteDropped(slot: Slot, inquiry: Inquiry): void {
  if (noteLoadProblem(slot, undefined, inquiry)) return;
  if (holds(slot, "pojo")) noteDroppedPojo(slot, inquiry);
  if (holds(slot, "kryo")) noteDroppedKryo(slot, inquiry);
  if (holds(slot, "avro")) noteDroppedAvro(slot, inquiry);
  for (const inner of slotsIn(slot)) noteDropped(inner, inquiry);
}

/** Notes what this one serializer names and the new code lacks, and tells whether there is any. */
export function noteLoadProblem(before: Slot, after: Slot | undefined, inquiry: Inquiry): boolean {
  const problem = loadProblem(before.serializer, inquiry.after);
  if (!problem) return false;
  const { className, constants } = problem;
  const type = simpleName(className);
  const place = placeOf(before, after);
  if (constants.length === 0) {
    inquiry.add(finding("pojo/class-removed", place, { path: before.path, type }));
    return true;
  }
  const first = inquiry.before.program
    .find(className)
    ?.constants.find(({ name }) => name === constants[0]);
  const ranges = {
    old: first?.range ?? place.old,
    new: inquiry.after.program.find(className)?.range,
  };
  inquiry.add(finding("enum/constant-removed", { ...place, ...ranges }, { type, constants }));
  return true;
}

function noteUnreadable(
  slot: Slot,
  className: string,
  exception: string | undefined,
  inquiry: Inquiry,
): void {
  const place = { ...placeOf(slot, undefined), new: inquiry.after.program.find(className)?.range };
  const params = { path: slot.path, type: simpleName(className) };
  inquiry.add(finding("pojo/removed-field-unreadable", place, params, { exception }));
}

function noteDroppedPojo(slot: SlotOf<"pojo">, inquiry: Inquiry): void {
  const plan = inquiry.known.plans.of(slot.serializer);
  if (!plan) return;
  if (plan.failure?.reason === "field-type") {
    return noteUnreadable(slot, plan.javaClass.name, plan.failure.exception, inquiry);
  }
  noteConstruction(slot, plan, inquiry);
  for (const inner of slotsIn(slot)) {
    const target = plan.targets.get(inner.name);
    if (!target) continue;
    if (fitsField(inner.serializer, target, inquiry.after.program))
      noteUnboxing(inner, target, inquiry);
    else noteUnreadable(slot, plan.javaClass.name, undefined, inquiry);
  }
}

function noteDroppedKryo(slot: SlotOf<"kryo">, inquiry: Inquiry): void {
  const { path, serializer } = slot;
  const gone = classesIn(serializer.type).find(({ name }) => inquiry.after.program.lacks(name));
  const place = placeOf(slot, undefined);
  if (gone && inquiry.before.program.classes.has(gone.name)) {
    const exception = classNotFound(
      inquiry.before.program.find(gone.name)?.binaryName ?? gone.name,
    );
    inquiry.add(
      finding("pojo/class-removed", place, { path, type: simpleName(gone.name) }, { exception }),
    );
  } else {
    const found = kryoChange([serializer.type], place, inquiry);
    if (found) inquiry.add(found);
  }
}

function noteDroppedAvro(slot: SlotOf<"avro">, inquiry: Inquiry): void {
  const { schema, type } = slot.serializer;
  const className = classesIn(type)[0]?.name ?? "";
  const reader = inquiry.after.schemas.get(className);
  const findings = reader ? inquiry.known.avro(schema, reader, slot.path).findings : [];
  const failing = findings.find(({ risk }) => risk === "fails");
  if (failing) noteUnreadable(slot, className, failing.exception, inquiry);
}
