import type { Finding } from "../../../format/finding";
import { classesIn, simpleName } from "../../../jvm/types";
import { finding } from "../../../rules/finding";
import type { PojoAction } from "../../restore/action";
import { classNotFound } from "../../restore/exceptions";
import { fitsField } from "../../restore/reflection";
import { producedClass } from "../../savepoint/snapshot";
import { placeOf, type Pair } from "../pair";
import type { Context } from "./context";
import { kryoChange } from "./kryo";
import { constructionFindings, placeAtNewClass, unboxingFindings } from "./reading";

/** A removed field is still loaded and read, so all that it holds must stay readable. */
export function unreadFindings(pair: Pair, context: Context): Finding[] {
  if (pair.action.loadProblem) return loadFindings(pair, context);
  const inside = (part: Pair): Finding[] => unreadFindings(part, context);
  return [...ownFindings(pair, context), ...pair.parts.flatMap(inside)];
}

/** What this one snapshot names, and the new code lacks. */
export function loadFindings(pair: Pair, { comparison, thrownBy }: Context): Finding[] {
  const { action, before } = pair;
  if (!action.loadProblem) return [];
  const { className, constants } = action.loadProblem;
  const type = simpleName(className);
  const place = placeOf(pair);
  if (constants.length === 0)
    return [finding("pojo/class-removed", place, { path: before.path, type }, thrownBy(action))];

  const [oldEnum, newEnum] = [comparison.before, comparison.after].map(({ program }) =>
    program.find(className),
  );
  const first = oldEnum?.constants.find(({ name }) => name === constants[0]);
  const atConstant = { ...place, old: first?.range ?? place.old, new: newEnum?.range };
  return [finding("enum/constant-removed", atConstant, { type, constants }, thrownBy(action))];
}

function ownFindings(pair: Pair, context: Context): Finding[] {
  const { action } = pair;
  if (action.kind === "pojo") return pojoFindings({ ...pair, action }, context);
  if (action.saved.kind === "kryo") return kryoFindings(pair, context);
  const failing =
    action.kind === "avro" && action.resolution?.findings.find(({ risk }) => risk === "fails");
  if (!failing) return [];
  return [unreadable(pair, context, { exception: failing.exception, ...context.thrownBy(action) })];
}

function unreadable(pair: Pair, context: Context, thrown: Pick<Finding, "exception">): Finding {
  const place = placeAtNewClass(pair, context.comparison.after);
  const params = { path: place.path, type: simpleName(producedClass(pair.action.saved)) };
  return finding("pojo/removed-field-unreadable", place, params, thrown);
}

function pojoFindings(pair: Pair<PojoAction>, context: Context): Finding[] {
  const failure = pair.action.plan?.failure;
  if (failure?.reason === "field-type")
    return [unreadable(pair, context, { exception: failure.exception })];
  const ofFields = pair.parts.flatMap((field) => {
    const { saved, target } = field.action;
    if (!target || fitsField(saved, target, context.comparison.classes))
      return unboxingFindings(field, context);
    return unreadable(pair, context, context.thrownBy(field.action));
  });
  return [...constructionFindings(pair, context), ...ofFields];
}

function kryoFindings({ action, before }: Pair, { comparison, failureBy }: Context): Finding[] {
  const { path, serializer } = before;
  const place = placeOf({ before });
  const declared = classesIn(serializer.type).flatMap(
    ({ name }) => comparison.before.program.classes.get(name) ?? [],
  );
  const gone = declared.find(({ name }) => comparison.classes.lacks(name));
  if (gone) {
    const thrown = { exception: classNotFound(gone.binaryName) };
    return [finding("pojo/class-removed", place, { path, type: simpleName(gone.name) }, thrown)];
  }
  const exception = failureBy(action)?.message;
  if (exception) return [finding("type/value-rejected", place, { path }, { exception })];
  return kryoChange([serializer.type], place, comparison);
}
