import { Thrown } from "../../jvm/thrown";
import { defaultValue } from "../../jvm/value";
import { attempt } from "../../util/attempt";
import type { Release } from "../releases";
import type { ClassLoader, FieldValues, LoadedClass, LoadedField } from "../savepoint/class-loader";
import { producedClass, type PojoSnapshot } from "../savepoint/snapshot";
import {
  cannotSet,
  EXCEPTIONS,
  indexOutOfBounds,
  markedNonNull,
  noConstructor,
} from "./exceptions";
import { fitsField } from "./reflection";

/** How a `PojoSerializer` that is rebuilt from its snapshot fills the new version of its class. */
export interface PojoPlan {
  loaded: LoadedClass;
  /** Where each old field's value goes, by its name. One that is absent counts as removed. */
  targets: Map<string, LoadedField>;
  /** What every field holds before the stored values are set. */
  fresh: FieldValues;
  /** Why no object of the class can be read at all. */
  failure?: PlanFailure;
  /** What a record's constructor throws on the defaults of its new components. */
  rejection?: string;
}

export interface PlanFailure {
  reason:
    | "non-null"
    | "no-constructor"
    | "abstract"
    | "constructor-throws"
    | "field-type"
    | "record-bug";
  exception: string;
  field?: string;
}

/** Undefined if the new side has no source for the class. */
export function planPojo(
  saved: PojoSnapshot,
  classes: ClassLoader,
  release: Release,
): PojoPlan | undefined {
  const loaded = classes.load(saved.className);
  if (!loaded) return undefined;
  const targets = new Map<string, LoadedField>();
  for (const { name, declaredIn } of saved.fields) {
    // As `PojoFieldUtils.readField`, which searches from the declaring class upwards.
    const target = classes.load(declaredIn)?.findField(name);
    if (target) targets.set(name, target);
  }
  const plan: PojoPlan = { loaded, targets, fresh: new Map() };
  if (loaded.isRecord && release.recordsArePojos) planRecord(plan, saved);
  else planClass(plan, saved, classes);
  return plan;
}

function planClass(plan: PojoPlan, { fields }: PojoSnapshot, classes: ClassLoader): void {
  const { loaded, targets } = plan;
  if (!loaded.isConcrete) {
    plan.failure = { reason: "abstract", exception: EXCEPTIONS.nullPointer };
    return;
  }
  if (!loaded.hasNoArgConstructor) {
    plan.failure = { reason: "no-constructor", exception: noConstructor(loaded.binaryName) };
    return;
  }
  const fresh = attempt(Thrown, () => loaded.newInstance());
  if (fresh instanceof Thrown) {
    plan.failure = { reason: "constructor-throws", exception: fresh.message };
  } else {
    plan.fresh = fresh;
  }
  // `initializeFields` sets each field to a new object of its old type, so a misfit throws even
  // where the stored value is null.
  for (const { name, snapshot } of fields) {
    const target = targets.get(name);
    if (!target) continue;
    const isOwn = loaded.extends(target.owner);
    if (isOwn && fitsField(snapshot, target, classes)) continue;
    const exception = cannotSet(target, producedClass(snapshot));
    plan.failure ??= { reason: "field-type", exception, field: name };
  }
}

/** As `JavaRecordBuilderFactory`. */
function planRecord(plan: PojoPlan, { fields }: PojoSnapshot): void {
  const { loaded, targets } = plan;
  const components = loaded.components();
  plan.fresh = new Map(components.map(({ name, type }) => [name, defaultValue(type)]));

  // Flink skips mapping positions if the remaining names already come in the record's order,
  // and forgets that the removed ones still take up positions.
  const names = fields.map(({ name }) => name);
  const remaining = names.filter((name) => targets.has(name));
  const tooFar = names.findIndex((name, at) => at >= components.length && targets.has(name));
  if (tooFar !== -1 && remaining.join() === components.map(({ name }) => name).join()) {
    plan.failure = { reason: "record-bug", exception: indexOutOfBounds(tooFar, components.length) };
  }

  const unset = components.find((each) => each.isMarkedNonNull && !targets.has(each.name));
  if (unset) plan.failure ??= { reason: "non-null", exception: markedNonNull(unset) };
  plan.rejection = loaded.rejectsDefaults(remaining);
}
