import type { Finding } from "../../../format/finding";
import { shortTypeText } from "../../../jvm/types";
import { finding } from "../../../rules/finding";
import { keyHashOf } from "../../hazards/hash-code";
import type { Restore } from "../../restore/restore";
import type { Comparison } from "../comparison";
import { oldSourceNeeded } from "./context";

/** A key's hash picks its key group, so restored state is found only if the hash stays the same. */
export function keyFindings(comparison: Comparison, { refusals }: Restore): Finding[] {
  const { change, tree, before, after } = comparison;
  const isAvro = [change.old, change.new].some(({ snapshot }) => snapshot.kind === "avro");
  if (change.role !== "key" || isAvro || refusals.some(({ reason }) => reason === "key-type"))
    return [];
  const was = keyHashOf(change.old.root.serializer.type, before.program);
  const is = keyHashOf(change.new.root.serializer.type, after.program);
  const type = shortTypeText(change.new.root.serializer.type);
  const unstable = is.unstable.map(({ cause, path, range }) => {
    const old = was.unstable.find((each) => each.path === path)?.range;
    return finding("key/hash-unstable", { path, old, new: range }, { type, path, cause });
  });

  const isAccepted = ["as-is", "reconfigured"].includes(tree.root.compatibility);
  if (!isAccepted || was.recipe === is.recipe) return unstable;
  const place = { path: "", old: was.range, new: is.range };
  // Drafted classes have no `hashCode()`, so only a key without any of the user's own is sure.
  const changed = before.isDrafted
    ? oldSourceNeeded(place, [type], "hashCode")
    : finding("key/hash-changed", place, { type });
  return [changed, ...unstable];
}
