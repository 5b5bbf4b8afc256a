import { rejectsNull } from "../../../java/lombok";
import type { JavaField } from "../../../java/model";
import { excerptOf, tokensOf } from "../../../java/nodes";
import { runRecordConstructor, Thrown } from "../../../java/run";
import { simpleName } from "../../../jvm/types";
import { finding } from "../../../rules/finding";
import { cannotSet, EXCEPTIONS, markedNonNull } from "../../restore/exceptions";
import type { Inquiry } from "../../inquiry";
import type { PojoPlan } from "../../restore/pojo-plan";
import type { Slot } from "../../source/serializer";

// What passes Flink's check, and then throws as the values are read.

/** What is thrown when a null is read for the field, if anything. */
export function nullException(target: JavaField): string | undefined {
  if (rejectsNull(target)) return markedNonNull(target);
  if (target.type.kind !== "primitive") return undefined;
  return target.owner.kind === "record" ? EXCEPTIONS.illegalArgument : cannotSet(target);
}

export function noteUnboxing(before: Slot, target: JavaField, inquiry: Inquiry): void {
  const exception = nullException(target);
  if (!exception || (before.field && nullException(before.field))) return;
  const { path } = before;
  const place = { path, old: before.range, new: target.range };
  const type = target.type.kind === "primitive" ? target.type.name : "@NonNull";
  const unboxed = finding("pojo/field-unboxed", place, { path, type }, { exception });
  inquiry.add(unboxed, { path, value: null });
}

/** What can go wrong in creating the object. A field that no longer fits is the caller's to tell. */
export function noteConstruction(before: Slot, plan: PojoPlan, inquiry: Inquiry): void {
  const { failure, javaClass } = plan;
  const place = { path: before.path, old: before.range, new: javaClass.range };
  const type = simpleName(javaClass.name);
  if (failure?.reason === "record-bug") {
    inquiry.add(finding("record/removal-bug", place, { type }, { exception: failure.exception }));
  } else if (failure?.reason === "non-null") {
    inquiry.add(
      finding("record/constructor-rejects", place, { type }, { exception: failure.exception }),
    );
  } else if (failure && failure.reason !== "field-type") {
    const { reason, exception } = failure;
    inquiry.add(finding("pojo/cannot-instantiate", place, { type, reason }, { exception }));
  }
  noteRecordConstructor(before, plan, inquiry);
}

function noteRecordConstructor(before: Slot, plan: PojoPlan, inquiry: Inquiry): void {
  if (!plan.recordCheck) return;
  const { constructor, statements } = plan.recordCheck;
  const place = { path: before.path, old: before.range, new: constructor.range };
  const type = simpleName(plan.javaClass.name);

  // A statement about new components alone meets the same defaults in every record.
  const onStored = statements.filter(({ text }) =>
    tokensOf(text).some((name) => plan.targets.has(name)),
  );
  const seesStored = new Set(onStored);
  const onDefaults = statements.filter((statement) => !seesStored.has(statement));
  let doubtful = onStored[0];
  try {
    const { followedAll } = runRecordConstructor(
      inquiry.after.program,
      constructor,
      onDefaults,
      plan.fresh,
    );
    if (!followedAll) doubtful ??= onDefaults[0];
  } catch (error) {
    if (!(error instanceof Thrown)) throw error;
    return inquiry.add(
      finding("record/constructor-rejects", place, { type }, { exception: error.message }),
    );
  }
  inquiry.add(
    doubtful
      ? finding("record/constructor-changed", place, { type, statement: excerptOf(doubtful) })
      : finding("record/constructor-runs", place, { type }),
  );
}
