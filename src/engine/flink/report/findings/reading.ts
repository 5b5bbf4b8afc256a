import type { Finding, Place } from "../../../format/finding";
import { rejectsNull } from "../../../java/lombok";
import { isConcrete } from "../../../java/model";
import { excerptOf } from "../../../java/nodes";
import { simpleName } from "../../../jvm/types";
import { finding } from "../../../rules/finding";
import type { PojoAction } from "../../restore/action";
import { nullException } from "../../restore/reflection";
import { producedClass } from "../../savepoint/snapshot";
import type { UserCode } from "../../source/user-code";
import { placeOf, type Pair } from "../pair";
import { oldSourceNeeded, type Context } from "./context";

// What passes Flink's check, and then throws as the values are read.

/** Whether the old field may hold a null, which the new one refuses. */
export function isUnboxed({ action: { target, fault }, before: { field } }: Pair): boolean {
  if (!target || fault || nullException(target) === undefined) return false;
  return !field || (field.type.kind !== "primitive" && !rejectsNull(field));
}

/** A savepoint does not say whether a field was boxed, so without the old source it takes a null. */
export function unboxingFindings(pair: Pair, { comparison, failureBy }: Context): Finding[] {
  const { action } = pair;
  const { name, path, range } = pair.before;
  const { target } = action;
  if (!target || !isUnboxed(pair) || (comparison.before.isDrafted && !failureBy(action))) return [];
  const field = comparison.classes.sourceOf(target.owner.className, name);
  const place = { path, old: range, new: field?.range };
  const type = target.type.kind === "primitive" ? target.type.name : "@NonNull";
  const exception = nullException(target);
  return [finding("pojo/field-unboxed", place, { path, type }, { exception })];
}

/** What can go wrong in creating the object. A field that no longer fits is the caller's to tell. */
export function constructionFindings(pair: Pair<PojoAction>, context: Context): Finding[] {
  return [creationFinding(pair, context) ?? [], recordFinding(pair, context) ?? []].flat();
}

function creationFinding(pair: Pair<PojoAction>, context: Context): Finding | undefined {
  const { before, after } = context.comparison;
  const { saved, plan } = pair.action;
  if (!plan?.failure || plan.failure.reason === "field-type") return undefined;
  const { reason, exception } = plan.failure;
  const place = placeAtNewClass(pair, after);
  const type = simpleName(saved.className);
  if (reason === "record-bug") return finding("record/removal-bug", place, { type }, { exception });
  if (reason === "non-null")
    return finding("record/constructor-rejects", place, { type }, { exception });

  // A class that was abstract before has no objects of its own in the savepoint.
  const oldClass = before.isDrafted ? undefined : before.program.find(saved.className);
  const hadObjects = (oldClass && isConcrete(oldClass)) || context.failureBy(pair.action);
  if (reason === "abstract" && !hadObjects) return undefined;
  return finding("pojo/cannot-instantiate", place, { type, reason }, { exception });
}

/** The old field, and the new version of the class whose objects it held. */
export function placeAtNewClass({ action, before }: Pair, { program }: UserCode): Place {
  return { ...placeOf({ before }), new: program.find(producedClass(action.saved))?.range };
}

function recordFinding(pair: Pair<PojoAction>, { comparison }: Context): Finding | undefined {
  const { saved, plan } = pair.action;
  const check = plan && comparison.classes.recordCheck(saved.className, [...plan.targets.keys()]);
  if (!check) return undefined;
  const { constructor, rejection, doubtful } = check;
  const place = { path: pair.before.path, old: pair.before.range, new: constructor.range };
  const type = simpleName(saved.className);
  if (rejection !== undefined)
    return finding("record/constructor-rejects", place, { type }, { exception: rejection });
  if (!doubtful) return finding("record/constructor-runs", place, { type });
  if (comparison.before.isDrafted) return oldSourceNeeded(place, [type], "constructor");
  return finding("record/constructor-changed", place, { type, statement: excerptOf(doubtful) });
}
