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
export function pojoFindings(
  pair: Pair,
  action: PojoAction,
  context: Context,
  inside: (field: Pair) => Finding[],
): Finding[] {
  const { comparison } = context;
  const ofKept = pair.parts.flatMap((field) => {
    if (field.action.match === "not-stored") return notStored(field, context);
    return field.after ? [...inside(field), ...unboxingFindings(field, context)] : [];
  });
  const ofRemoved = pair.parts
    .filter((field) => field.action.match === "none")
    .flatMap((field) => [
      removedFinding(field, action, comparison),
      ...unreadFindings(field, context),
    ]);
  const frozen = {
    type: simpleName(action.saved.className),
    release: comparison.after.release.name,
  };
  return [
    ...ofKept,
    ...ofRemoved,
    ...newFields(pair).map((slot) => addedFinding(slot, action, comparison)),
    ...constructionFindings(pair, action, context),
    ...pair.added.flatMap((slot) => factoryMisfit(slot, comparison)),
    ...(pair.after ? unlistedFields(pair.after, comparison) : []),
    ...(action.isFrozen
      ? [finding("release/pojo-frozen", placeOf(pair), frozen, context.thrownBy(action))]
      : []),
  ];
}

function notStored({ action, before: { name, path, range } }: Pair, context: Context): Finding {
  const owner = action.target?.owner.className ?? "";
  const field = context.comparison.classes.sourceOf(owner, name);
  const how = ["static", "transient"].find((each) => field?.modifiers.has(each)) ?? "elsewhere";
  const params = { path, how, owner: simpleName(owner) };
  return finding(
    "pojo/field-not-stored",
    { path, old: range, new: field?.range },
    params,
    context.thrownBy(action),
  );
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
