import { producedClass, type Snapshot } from "../savepoint/snapshot";
import type { Match } from "./action";

/** The first thing that each snapshot's check asks. It compares serializers, not declared types. */
export function matchOf(saved: Snapshot, declared: Snapshot | undefined): Match {
  if (!declared) return "none";
  if (isOpaque(saved, declared)) return "opaque";
  return areAlike(saved, declared) ? "alike" : "mismatch";
}

function isOpaque(was: Snapshot, is: Snapshot): boolean {
  if (was.kind === "custom" || is.kind === "custom") return true;
  const isUnseen = was.kind === "missing" || is.kind === "missing";
  return isUnseen && producedClass(was) === producedClass(is);
}

/** Whether the two are the same kind of serializer, for the same class where that counts. */
function areAlike(was: Snapshot, is: Snapshot): boolean {
  if (was.kind !== is.kind) return false;
  if (was.kind === "avro") return true;
  if ("nullable" in was && "nullable" in is) return was.nullable === is.nullable;
  if (was.kind !== "pojo" && "fields" in was && "fields" in is)
    return was.fields.length === is.fields.length;
  if (was.kind === "array" && is.kind === "array" && !(was.isFlat && is.isFlat))
    return was.isFlat === is.isFlat;
  return producedClass(was) === producedClass(is);
}
