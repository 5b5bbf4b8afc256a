import type { FieldSnapshot, Snapshot } from "../savepoint/snapshot";
import type { Action } from "./action";
import { enumChange } from "./enum-change";

/**
 * The serializer that Flink goes on with when no migration is needed: the new one, but with each
 * enum in its old order and the new constants after it, so that the stored bytes stay right.
 */
export function reconfigured(action: Action, declared: Snapshot): Snapshot {
  const { saved, parts, compatibility } = action;
  if (compatibility !== "reconfigured") return declared;
  const byName = new Map(parts.map((part) => [part.name, part]));
  const inner = (name: string, snapshot: Snapshot): Snapshot => {
    const part = byName.get(name);
    return part ? reconfigured(part, snapshot) : snapshot;
  };
  const field = <Field extends FieldSnapshot>(each: Field): Field => ({
    ...each,
    snapshot: inner(each.name, each.snapshot),
  });

  if (saved.kind === "enum" && declared.kind === "enum") {
    return { ...declared, constants: enumChange(saved.constants, declared.constants).appended };
  }
  if ("element" in declared) return { ...declared, element: inner("[]", declared.element) };
  if (declared.kind === "map") {
    const [key, value] = [inner("{key}", declared.key), inner("{value}", declared.value)];
    return { ...declared, key, value };
  }
  if (declared.kind === "pojo") return { ...declared, fields: declared.fields.map(field) };
  return "fields" in declared ? { ...declared, fields: declared.fields.map(field) } : declared;
}
