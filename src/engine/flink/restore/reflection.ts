import { boxedName, primitiveOf } from "../../jvm/types";
import type { ClassLoader, LoadedField } from "../savepoint/class-loader";
import { producedClass, type Snapshot } from "../savepoint/snapshot";
import { cannotSet, EXCEPTIONS, markedNonNull } from "./exceptions";

// What `Field.set` takes. Flink's check compares serializers, and never looks at a field's type.

/** Reflection widens a number to any primitive that comes later here. */
const WIDENING = ["byte", "short", "int", "long", "float", "double"];

/** Whether the field can hold what the serializer reads, as far as we can see. */
export function fitsField(
  snapshot: Snapshot,
  { type }: LoadedField,
  classes: ClassLoader,
): boolean {
  if (snapshot.kind === "missing" || snapshot.kind === "custom") return true;
  const className = producedClass(snapshot);
  if (type.kind !== "primitive") return classes.isSubclass(className, boxedName(type));
  const primitive = primitiveOf(className);
  if (primitive === type.name) return true;
  const rank = WIDENING.indexOf(primitive === "char" ? "short" : (primitive ?? ""));
  return rank !== -1 && WIDENING.indexOf(type.name) > rank;
}

/** What is thrown when a null is read for the field, if anything. */
export function nullException(field: LoadedField): string | undefined {
  if (field.isMarkedNonNull) return markedNonNull(field);
  if (field.type.kind !== "primitive") return undefined;
  return field.owner.isRecord ? EXCEPTIONS.illegalArgument : cannotSet(field);
}
