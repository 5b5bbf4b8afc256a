import type { Finding } from "../../../format/finding";
import type { JavaClass } from "../../../java/model";
import { shortTypeText, simpleName, typeText } from "../../../jvm/types";
import { finding } from "../../../rules/finding";
import { serializerName } from "../../savepoint/serializer-name";
import { producedClass, type Snapshot } from "../../savepoint/snapshot";
import type { Slot } from "../../source/serializer";
import type { Comparison } from "../comparison";
import { placeOf } from "../pair";

/** Names the cause where two serializers do not go together, since Flink's exception does not. */
export function mismatchFinding(
  before: Slot,
  after: Slot,
  [saved, declared]: [Snapshot, Snapshot],
  comparison: Comparison,
): Finding {
  const [was, is] = [before.serializer, after.serializer];
  const place = placeOf({ before, after });
  const { path } = place;
  const [oldClass, newClass] = [producedClass(saved), producedClass(declared)];
  const [oldRelease, newRelease] = [comparison.before.release, comparison.after.release];
  const type = shortTypeText(is.type);

  const flaw = is.kind === "kryo" ? is.flaws[0] : undefined;
  if (oldClass === newClass && was.kind === "pojo" && flaw) {
    const { reason, names, range } = flaw;
    const params = { type: simpleName(newClass), reason, names };
    return finding("pojo/became-kryo", { ...place, new: range }, params);
  }
  if (oldClass === newClass && was.kind === "kryo" && is.kind === "pojo") {
    const params = { type: simpleName(newClass), release: newRelease.name };
    return finding("pojo/left-kryo", { ...place, old: was.flaws[0]?.range ?? place.old }, params);
  }
  if (typeText(was.type) === typeText(is.type)) {
    if (was.kind === "kryo" && "nullable" in is && is.nullable && !oldRelease.knowsCollections) {
      const params = { path, type, from: oldRelease.name, to: newRelease.name };
      return finding("release/collection-serializer", place, params);
    }
    const [from = "", to = ""] = [saved, declared].map(serializerName);
    return finding("type/serializer-changed", place, { path, type, from, to });
  }
  const [oldProgram, newProgram] = [comparison.before.program, comparison.after.program];
  // A field that takes another class, while its old one stays, is retyped and not renamed.
  const isReplaced = oldClass !== newClass && (path === "" || newProgram.lacks(oldClass));
  const declarations = [oldProgram.classes.get(oldClass), newProgram.classes.get(newClass)];
  if (isReplaced && mayBeOneClass(declarations)) {
    const isMoved = simpleName(oldClass) === simpleName(newClass);
    const [from, to] = isMoved
      ? [oldClass, newClass]
      : [simpleName(oldClass), simpleName(newClass)];
    // A class that was there before is no renamed one, and may only be what is left to compare.
    const isGone = oldProgram.has(newClass) && newProgram.lacks(oldClass);
    return finding("pojo/class-renamed", place, { from, to, isMoved, isGone });
  }
  const isShortEnough = shortTypeText(was.type) !== type;
  const [from, to] = isShortEnough
    ? [shortTypeText(was.type), type]
    : [typeText(was.type), typeText(is.type)];
  const isKey = comparison.change.role === "key" || comparison.change.role === "map-key";
  return finding("pojo/field-retyped", place, { path, from, to, isKey });
}

/** Both are in the sources, and an enum stays an enum. */
function mayBeOneClass([was, is]: (JavaClass | undefined)[]): boolean {
  if (!was || !is) return false;
  return (was.kind === "enum") === (is.kind === "enum");
}
