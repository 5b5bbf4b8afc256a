import { fieldPath } from "../../../format/field-map";
import type { Finding } from "../../../format/finding";
import { simpleName } from "../../../jvm/types";
import { finding } from "../../../rules/finding";
import type { PojoAction } from "../../restore/action";
import { cannotSet } from "../../restore/exceptions";
import { fitsField } from "../../restore/reflection";
import { producedClass } from "../../savepoint/snapshot";
import { snapshotOf } from "../../source/predict";
import { slotsIn, type Slot } from "../../source/serializer";
import type { Comparison } from "../comparison";
import { newFields, placeOf, type Pair } from "../pair";
import type { Context } from "./context";
import { addedFinding, removedFinding } from "./field-edits";
import { constructionFindings, unboxingFindings } from "./reading";
import { unreadFindings } from "./unread";

/** Two versions of one POJO class. `inside` gives the findings of a field that both have. */
export function* pojoFindings(
  pair: Pair<PojoAction>,
  context: Context,
  inside: (field: Pair) => Finding[],
): Generator<Finding> {
  const { action, parts, after } = pair;
  const { comparison } = context;
  for (const field of parts) {
    if (field.action.match === "not-stored") yield notStored(field, context);
    else if (field.after) yield* [...inside(field), ...unboxingFindings(field, context)];
  }
  for (const field of parts.filter((each) => each.action.match === "none")) {
    yield removedFinding(field, action, comparison);
    yield* unreadFindings(field, context);
  }
  for (const slot of newFields(pair)) yield addedFinding(slot, action, comparison);
  yield* constructionFindings(pair, context);
  for (const slot of pair.added) yield* factoryMisfit(slot, comparison);
  if (after) yield* unlistedFields(after, comparison);
  if (!action.isFrozen) return;
  const params = {
    type: simpleName(action.saved.className),
    release: comparison.after.release.name,
  };
  yield finding("release/pojo-frozen", placeOf(pair), params, context.thrownBy(action));
}

function notStored({ action, before: { name, path, range } }: Pair, context: Context): Finding {
  const owner = action.target?.owner.className ?? "";
  const field = context.comparison.classes.sourceOf(owner, name);
  const how = ["static", "transient"].find((each) => field?.modifiers.has(each)) ?? "elsewhere";
  const params = { path, how, owner: simpleName(owner) };
  const place = { path, old: range, new: field?.range };
  return finding("pojo/field-not-stored", place, params, context.thrownBy(action));
}

/** Flink does not check a factory against its field, as with `Types.LIST` on a `Set`. */
function factoryMisfit(slot: Slot, { classes }: Comparison): Finding[] {
  if (!slot.field || !("nullable" in slot.serializer)) return [];
  const snapshot = snapshotOf(slot.serializer);
  const field = classes.load(slot.field.owner.name)?.findField(slot.name);
  if (!field || fitsField(snapshot, field, classes)) return [];
  const params = { type: simpleName(field.owner.className), reason: "type-info" };
  const exception = cannotSet(field, producedClass(snapshot));
  return [finding("pojo/cannot-instantiate", placeOf({ after: slot }), params, { exception })];
}

/** `Types.POJO` with a map of fields stores only those in the map, and says nothing of the rest. */
function unlistedFields(pojo: Slot, { after }: Comparison): Finding[] {
  const listed = new Set(slotsIn(pojo).map(({ name }) => name));
  return after.program
    .storedFields(pojo.serializer.type)
    .filter(({ field }) => !listed.has(field.name))
    .map(({ field }) => {
      const path = fieldPath(pojo.path, field.name);
      return finding("type/field-not-listed", { path, new: field.range }, { path });
    });
}
