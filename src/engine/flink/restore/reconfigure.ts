import { enumChange } from "./enum-change";
import type { SerializedField, Serializer } from "../source/serializer";

/**
 * The serializer that Flink goes on with when no migration is needed: the new one, but with each
 * enum in its old order and the new constants after it, so that the stored bytes stay right.
 */
export function reconfigure(was: Serializer, is: Serializer): Serializer {
  if (was.kind === "enum" && is.kind === "enum") {
    return { ...is, constants: enumChange(was.constants, is.constants).appended };
  }
  if ("element" in was && "element" in is)
    return { ...is, element: reconfigure(was.element, is.element) };
  if (was.kind === "map" && is.kind === "map") {
    return { ...is, key: reconfigure(was.key, is.key), value: reconfigure(was.value, is.value) };
  }
  if (!("fields" in was) || !("fields" in is)) return is;
  const earlier = new Map(was.fields.map(({ field, serializer }) => [field.name, serializer]));
  const fields = is.fields.map(({ field, serializer }): SerializedField => ({
    field,
    serializer: reconfigure(earlier.get(field.name) ?? serializer, serializer),
  }));
  return { ...is, fields };
}
