import { shortTypeText, simpleName, typeText } from "../../../jvm/types";
import { finding } from "../../../rules/finding";
import { placeOf, type Inquiry } from "../../inquiry";
import { producedClass, serializerName, type Slot } from "../../source/serializer";

/** Names the cause where two serializers do not go together, since Flink's exception does not. */
export function noteMismatch(before: Slot, after: Slot, inquiry: Inquiry): void {
  const [was, is] = [before.serializer, after.serializer];
  const place = placeOf(before, after);
  const { path } = place;
  const [oldClass, newClass] = [producedClass(was), producedClass(is)];
  const [oldRelease, newRelease] = [inquiry.before.release, inquiry.after.release];
  const type = shortTypeText(is.type);

  const flaw = is.kind === "kryo" ? is.flaws[0] : undefined;
  if (oldClass === newClass && was.kind === "pojo" && flaw) {
    const { reason, names, range } = flaw;
    const params = { type: simpleName(newClass), reason, names };
    return inquiry.add(finding("pojo/became-kryo", { ...place, new: range }, params));
  }
  if (oldClass === newClass && was.kind === "kryo" && is.kind === "pojo") {
    const params = { type: simpleName(newClass), release: newRelease.name };
    return inquiry.add(
      finding("pojo/left-kryo", { ...place, old: was.flaws[0]?.range ?? place.old }, params),
    );
  }
  if (typeText(was.type) === typeText(is.type)) {
    if (was.kind === "kryo" && "nullable" in is && is.nullable && !oldRelease.knowsCollections) {
      const params = { path, type, from: oldRelease.name, to: newRelease.name };
      return inquiry.add(finding("release/collection-serializer", place, params));
    }
    const params = { path, type, from: serializerName(was) ?? "", to: serializerName(is) ?? "" };
    return inquiry.add(finding("type/serializer-changed", place, params));
  }
  if (looksRenamed(before, after, inquiry)) {
    const isMoved = simpleName(oldClass) === simpleName(newClass);
    const [from, to] = isMoved
      ? [oldClass, newClass]
      : [simpleName(oldClass), simpleName(newClass)];
    // A class that was there before is no renamed one, and may only be what is left to compare.
    const isGone = inquiry.before.program.has(newClass) && inquiry.after.program.lacks(oldClass);
    return inquiry.add(finding("pojo/class-renamed", place, { from, to, isMoved, isGone }));
  }
  const isShortEnough = shortTypeText(was.type) !== type;
  const [from, to] = isShortEnough
    ? [shortTypeText(was.type), type]
    : [typeText(was.type), typeText(is.type)];
  const isKey = inquiry.change.role === "key" || inquiry.change.role === "map-key";
  inquiry.add(finding("pojo/field-retyped", place, { path, from, to, isKey }));
}

/** A field that takes another class, while its old one stays, is retyped and not renamed. */
function looksRenamed(before: Slot, after: Slot, inquiry: Inquiry): boolean {
  const [oldClass, newClass] = [producedClass(before.serializer), producedClass(after.serializer)];
  const oldKind = inquiry.before.program.classes.get(oldClass)?.kind;
  const newKind = inquiry.after.program.classes.get(newClass)?.kind;
  if (
    !oldKind ||
    !newKind ||
    oldClass === newClass ||
    (oldKind === "enum") !== (newKind === "enum")
  )
    return false;
  return before.path === "" || inquiry.after.program.lacks(oldClass);
}
