import type { Node } from "web-tree-sitter";
import { reachedTokens } from "../../java/fingerprint";
import {
  isConcrete,
  isInstanceField,
  noArgConstructor,
  type JavaClass,
  type JavaField,
  type JavaMethod,
} from "../../java/model";
import { rejectsNull } from "../../java/lombok";
import { childrenOf, tokensOf } from "../../java/nodes";
import type { Program } from "../../java/program";
import { canonicalConstructor, freshFields, isPlumbing, Thrown } from "../../java/run";
import { defaultValue, type JavaValue } from "../../jvm/value";
import type { Code } from "../source/code";
import {
  cannotSet,
  EXCEPTIONS,
  indexOutOfBounds,
  markedNonNull,
  noConstructor,
} from "./exceptions";
import {
  inByteOrder,
  producedClass,
  type SerializedField,
  type SerializerOf,
} from "../source/serializer";
import { fitsField } from "./assignable";

/** How an old POJO serializer fills the new version of its class. */
export interface PojoPlan {
  javaClass: JavaClass;
  /** Where each old field's value goes, by its name. One that is absent counts as removed. */
  targets: Map<string, JavaField>;
  /** What every field holds before the stored values are set. */
  fresh: Map<string, JavaValue>;
  /** A record's own constructor, with those statements that the stored values have not passed. */
  recordCheck?: { constructor: JavaMethod; statements: Node[] };
  /** Why no object of the class can be read at all. */
  failure?: PlanFailure;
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

/** Makes and keeps the plans for one pair of sides. The field map and the records both use them. */
export class PojoPlans {
  private readonly plans = new WeakMap<object, PojoPlan | undefined>();
  private readonly fresh = new Map<JavaClass, Map<string, JavaValue>>();

  constructor(
    private readonly before: Code,
    private readonly after: Code,
  ) {}

  /** Undefined if the new side has no source for the class. */
  of(serializer: SerializerOf<"pojo">): PojoPlan | undefined {
    if (!this.plans.has(serializer)) this.plans.set(serializer, this.make(serializer));
    return this.plans.get(serializer);
  }

  private make({ javaClass: oldClass, fields }: SerializerOf<"pojo">): PojoPlan | undefined {
    const { program, release } = this.after;
    const javaClass = program.find(oldClass.name);
    if (!javaClass) return undefined;

    const targets = new Map<string, JavaField>();
    for (const { field } of fields) {
      const target = findAgain(field, program);
      if (target) targets.set(field.name, target);
    }
    const plan: PojoPlan = { javaClass, targets, fresh: new Map() };
    if (javaClass.kind === "record" && release.recordsArePojos) this.planRecord(plan, fields);
    else this.planClass(plan, oldClass, fields);
    return plan;
  }

  private planClass(plan: PojoPlan, oldClass: JavaClass, fields: SerializedField[]): void {
    const { javaClass, targets } = plan;
    const { program } = this.after;
    if (!isConcrete(javaClass)) {
      if (isConcrete(oldClass))
        plan.failure = { reason: "abstract", exception: EXCEPTIONS.nullPointer };
      return;
    }
    const isInner = javaClass.outer !== undefined && !javaClass.modifiers.has("static");
    if (isInner || javaClass.kind !== "class" || !noArgConstructor(javaClass)) {
      plan.failure = { reason: "no-constructor", exception: noConstructor(javaClass.binaryName) };
      return;
    }
    try {
      plan.fresh = this.fresh.get(javaClass) ?? freshFields(program, javaClass);
      this.fresh.set(javaClass, plan.fresh);
    } catch (error) {
      if (!(error instanceof Thrown)) throw error;
      plan.failure = { reason: "constructor-throws", exception: error.message };
    }
    // Flink first sets each field to a blank of its old type, so a misfit throws even for a null.
    const lineage = program.lineage(javaClass);
    for (const { field, serializer } of inByteOrder(fields)) {
      const target = targets.get(field.name);
      if (!target || (lineage.includes(target.owner) && fitsField(serializer, target, program)))
        continue;
      const exception = cannotSet(target, producedClass(serializer));
      plan.failure ??= { reason: "field-type", exception, field: field.name };
    }
  }

  private planRecord(plan: PojoPlan, fields: SerializedField[]): void {
    const components = plan.javaClass.fields.filter(isInstanceField);
    plan.fresh = new Map(components.map(({ name, type }) => [name, defaultValue(type)]));

    // Flink skips mapping positions if the remaining names already come in the record's order,
    // and forgets that the removed ones still take up positions.
    const names = inByteOrder(fields).map(({ field }) => field.name);
    const remaining = names.filter((name) => plan.targets.has(name));
    const tooFar = names.findIndex((name, at) => at >= components.length && plan.targets.has(name));
    if (tooFar !== -1 && remaining.join() === components.map(({ name }) => name).join()) {
      plan.failure = {
        reason: "record-bug",
        exception: indexOutOfBounds(tooFar, components.length),
      };
    }

    const unset = components.find((each) => !plan.targets.has(each.name) && rejectsNull(each));
    if (unset) plan.failure ??= { reason: "non-null", exception: markedNonNull(unset) };

    const constructor = canonicalConstructor(plan.javaClass);
    if (constructor)
      plan.recordCheck = { constructor, statements: this.untried(constructor, plan) };
  }

  /** A statement that the old constructor had too has accepted every value that it sees again. */
  private untried(constructor: JavaMethod, { javaClass, targets }: PojoPlan): Node[] {
    const oldClass = this.before.program.find(javaClass.name);
    const oldConstructor = oldClass && canonicalConstructor(oldClass);
    const tried = new Set(
      oldConstructor && statementPrints(oldConstructor, this.before.program).values(),
    );
    const added = new Set(
      constructor.parameters.map(({ name }) => name).filter((name) => !targets.has(name)),
    );
    return [...statementPrints(constructor, this.after.program)]
      .filter(
        ([node, print]) =>
          !tried.has(print) || tokensOf(node.text).some((token) => added.has(token)),
      )
      .map(([node]) => node);
  }
}

/** Flink knows a field by its name and declaring class, and searches from that class upwards. */
function findAgain({ name, owner }: JavaField, program: Program): JavaField | undefined {
  const declaring = program.find(owner.name);
  return declaring && program.findField(declaring, name);
}

/** Each statement that can reject or alter a value, with all the code that it depends on. */
function statementPrints({ body, owner }: JavaMethod, program: Program): Map<Node, string> {
  const print = (node: Node): string => reachedTokens(program, owner, node).join(" ");
  const statements = childrenOf(body);
  const variables = statements
    .filter(({ type }) => type === "local_variable_declaration")
    .map(print);
  const checks = statements.filter((statement) => !isPlumbing(statement));
  return new Map(
    checks.map((statement) => [statement, [...variables, print(statement)].join(" ")]),
  );
}
