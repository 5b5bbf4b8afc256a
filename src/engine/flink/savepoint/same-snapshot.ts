import { schemasIdentical } from "../../avro";
import { schemaOf } from "./avro-snapshot";
import { partPath, partsOf, producedClass, type Snapshot } from "./snapshot";

/**
 * The path of the first place at which code would not have written a savepoint's snapshot. The order
 * of fields and constants does not count, since a restored job keeps that of its savepoint, and
 * neither do the subclasses that a run happened to meet.
 */
export function firstDifference(
  predicted: Snapshot,
  real: Snapshot,
  path = "",
): string | undefined {
  if (!isSameAtTop(predicted, real)) return path;
  const realParts = new Map(partsOf(real).map(({ name, snapshot }) => [name, snapshot]));
  for (const { name, snapshot } of partsOf(predicted)) {
    const counterpart = realParts.get(name);
    const at = partPath(path, name);
    const difference = counterpart ? firstDifference(snapshot, counterpart, at) : at;
    if (difference !== undefined) return difference;
    realParts.delete(name);
  }
  const [extra] = realParts.keys();
  return extra === undefined ? undefined : partPath(path, extra);
}

function isSameAtTop(predicted: Snapshot, real: Snapshot): boolean {
  if (
    predicted.kind === "avro" &&
    real.kind === "avro" &&
    !schemasIdentical(schemaOf(predicted), schemaOf(real))
  )
    return false;
  return outlineOf(predicted) === outlineOf(real);
}

/** Source names a custom serializer by the code that makes it, and so any two count as the same. */
function outlineOf(snapshot: Snapshot): string {
  if (snapshot.kind === "custom") return snapshot.kind;
  return JSON.stringify([
    snapshot.kind,
    producedClass(snapshot),
    "nullable" in snapshot && snapshot.nullable,
    "isFlat" in snapshot && snapshot.isFlat,
    snapshot.kind === "enum" && snapshot.constants.toSorted(),
  ]);
}
