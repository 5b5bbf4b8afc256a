import { shortTypeText } from "../../../jvm/types";
import { finding } from "../../../rules/finding";
import type { Compatibility } from "./comparison";
import { unsupportedKey } from "../../restore/exceptions";
import { placeOf, type Inquiry } from "../../inquiry";
import { holds, slotsIn, type Slot } from "../../source/serializer";
import { hashCodeOf, keyHashOf } from "../../hazards/hash-code";

/** Notes a type that `keyBy` refuses, and returns its exception. */
export function noteUnsupportedKey(inquiry: Inquiry): string | undefined {
  const { old: before, new: after } = inquiry.change;
  // Flink looks inside tuples, but not inside POJOs.
  const pending = [after.root];
  for (const slot of pending) {
    if (holds(slot, "tuple")) pending.push(...slotsIn(slot));
    const cause = whyNoKey(slot, inquiry);
    if (!cause) continue;
    const type = shortTypeText(slot.serializer.type);
    const exception = unsupportedKey(type);
    inquiry.add(
      finding("key/unsupported-type", placeOf(before.root, slot), { type, cause }, { exception }),
    );
    return exception;
  }
  return undefined;
}

function whyNoKey({ serializer }: Slot, { after }: Inquiry): "array" | "enum" | "pojo" | undefined {
  if (serializer.kind === "array" || serializer.kind === "enum") return serializer.kind;
  if (serializer.kind !== "pojo" || serializer.missingSuperclass) return undefined;
  return hashCodeOf(serializer.javaClass, after.program) ? undefined : "pojo";
}

/** A key's hash picks its key group, so restored state is found only if the hash stays the same. */
export function noteKeyHash(compatibility: Compatibility, inquiry: Inquiry): void {
  const { old: before, new: after } = inquiry.change;
  if (holds(after.root, "avro") || holds(before.root, "avro")) return;
  const was = keyHashOf(before.root.serializer.type, before.code.program);
  const is = keyHashOf(after.root.serializer.type, after.code.program);
  const type = shortTypeText(after.root.serializer.type);

  const isAccepted = compatibility === "as-is" || compatibility === "reconfigured";
  if (isAccepted && was.recipe !== is.recipe) {
    inquiry.add(finding("key/hash-changed", { path: "", old: was.range, new: is.range }, { type }));
  }
  for (const { cause, path, range } of is.unstable) {
    const old = was.unstable.find((each) => each.path === path)?.range;
    inquiry.add(finding("key/hash-unstable", { path, old, new: range }, { type, path, cause }));
  }
}
