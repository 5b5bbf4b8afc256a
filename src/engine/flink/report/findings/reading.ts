import type { Finding } from "../../../format/finding";
import { rejectsNull } from "../../../java/lombok";
import { isConcrete } from "../../../java/model";
import { excerptOf } from "../../../java/nodes";
import { simpleName } from "../../../jvm/types";
import { finding } from "../../../rules/finding";
import type { PojoAction } from "../../restore/action";
import { nullException } from "../../restore/reflection";
import type { Pair } from "../pair";
import type { Context } from "./context";

// What passes Flink's check, and then throws as the values are read.

/** Whether the old field may hold a null, which the new one refuses. */
export function isUnboxed({ action: { target, fault }, before: { field } }: Pair): boolean {
  if (!target || fault || nullException(target) === undefined) return false;
  return !field || (field.type.kind !== "primitive" && !rejectsNull(field));
}

/** A savepoint does not say whether a field was boxed, so without the old source it takes a null. */
export function unboxingFindings(pair: Pair, { comparison, failureBy }: Context): Finding[] {
  const {
    action,
    before: { name, path, range },
  } = pair;
  const { target } = action;
  if (!target || !isUnboxed(pair) || (comparison.before.isDrafted && !failureBy(action))) return [];
  const place = {
    path,
    old: range,
    new: comparison.classes.sourceOf(target.owner.className, name)?.range,
  };
  const type = target.type.kind === "primitive" ? target.type.name : "@NonNull";
  return [
    finding("pojo/field-unboxed", place, { path, type }, { exception: nullException(target) }),
  ];
}

/** What can go wrong in creating the object. A field that no longer fits is the caller's to tell. */
export function constructionFindings(pair: Pair, action: PojoAction, context: Context): Finding[] {
  return [...creationFindings(pair, action, context), ...recordFindings(pair, action, context)];
}

function creationFindings({ before }: Pair, action: PojoAction, context: Context): Finding[] {
  const { comparison } = context;
  const { className } = action.saved;
  const failure = action.plan?.failure;
  if (!failure || failure.reason === "field-type") return [];
  const { reason, exception } = failure;
  const place = {
    path: before.path,
    old: before.range,
    new: comparison.after.program.find(className)?.range,
  };
  const type = simpleName(className);
  if (reason === "record-bug")
    return [finding("record/removal-bug", place, { type }, { exception })];
  if (reason === "non-null")
    return [finding("record/constructor-rejects", place, { type }, { exception })];

  // A class that was abstract before has no objects of its own in the savepoint.
  const oldClass = comparison.before.isDrafted
    ? undefined
    : comparison.before.program.find(className);
  const hadObjects = (oldClass && isConcrete(oldClass)) || context.failureBy(action);
  if (reason === "abstract" && !hadObjects) return [];
  return [finding("pojo/cannot-instantiate", place, { type, reason }, { exception })];
}

function recordFindings(
  { before }: Pair,
  { saved, plan }: PojoAction,
  { comparison }: Context,
): Finding[] {
  const check = plan && comparison.classes.recordCheck(saved.className, [...plan.targets.keys()]);
  if (!check) return [];
  const { constructor, rejection, doubtful } = check;
  const place = { path: before.path, old: before.range, new: constructor.range };
  const type = simpleName(saved.className);
  if (rejection !== undefined)
    return [finding("record/constructor-rejects", place, { type }, { exception: rejection })];
  if (!doubtful) return [finding("record/constructor-runs", place, { type })];
  if (comparison.before.isDrafted) {
    return [
      finding("type/old-source-needed", place, {
        path: before.path,
        types: [type],
        about: "constructor",
      }),
    ];
  }
  return [finding("record/constructor-changed", place, { type, statement: excerptOf(doubtful) })];
}
