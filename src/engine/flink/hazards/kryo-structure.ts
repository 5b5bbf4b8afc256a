import { constantsOf, isConcrete, type JavaClass } from "../../java/model";
import type { Program } from "../../java/program";
import { containerKind } from "../../jvm/jdk";
import { classesIn, classType, OBJECT, typeText, upperBound } from "../../jvm/types";
import type { ClassType, JavaType } from "../../jvm/types";
import type { Code } from "../source/code";
import { codeRunByKryo, openTypes } from "./kryo-encoding";
import { isSubclass } from "../restore/assignable";
import { TypeGraph } from "../source/type-graph";

/** How the classes that Kryo writes differ between two sides. */
export class KryoStructure {
  private readonly before: Program;
  private readonly after: Program;
  private readonly layouts: TypeGraph;
  private readonly finality: TypeGraph;
  private readonly code: TypeGraph;
  private readonly standIns: TypeGraph;

  constructor({ program: before, release }: Code, { program: after }: Code) {
    this.before = before;
    this.after = after;
    this.layouts = new TypeGraph(before, (type) => (this.hasChanged(type) ? [type.name] : []));
    this.finality = new TypeGraph(before, (type) => [
      ...this.finalityChanges(type),
      ...(release.kryo === 2 ? this.differing(type, openTypes) : []),
    ]);
    this.code = new TypeGraph(before, (type) => this.differing(type, codeRunByKryo));
    this.standIns = new TypeGraph(before, (type) => this.changedStandIns(type));
  }

  /** The names of classes within the type whose fields or constants differ, or that are gone. */
  changedWithin(type: JavaType): string[] {
    return this.layouts.within(type);
  }

  /** Classes within the type, or subclasses of them, whose change may or may not do harm. */
  doubtfulWithin(type: JavaType): string[] {
    return [...new Set([...this.finality.within(type), ...this.standIns.within(type)])];
  }

  /** Classes within the type in which code that Kryo runs has changed. */
  recodedWithin(type: JavaType): string[] {
    return this.code.within(type);
  }

  /** Whether the bytes of an object of exactly this type are now read in another way. */
  mayMisread(type: JavaType): boolean {
    return [this.layouts, this.finality, this.code].some((graph) => graph.within(type).length > 0);
  }

  private differing(
    { name }: ClassType,
    describe: (javaClass: JavaClass, program: Program) => string,
  ): string[] {
    const [was, is] = [this.before.classes.get(name), this.after.classes.get(name)];
    const differs =
      was?.file && is?.file && describe(was, this.before) !== describe(is, this.after);
    return differs ? [name] : [];
  }

  private hasChanged(type: ClassType): boolean {
    if (!this.before.classes.has(type.name)) return false;
    const isOnlyUnseen = !this.after.has(type.name) && !this.after.lacks(type.name);
    return !isOnlyUnseen && layout(type, this.before) !== layout(type, this.after);
  }

  /** Kryo writes the class of a field's value only if the field's own class is not final. */
  private finalityChanges(type: ClassType): string[] {
    const names = this.before
      .storedFields(type)
      .flatMap((field) => classesIn(field.type).map(({ name }) => name));
    return names.filter((name) => {
      const [was, is] = [this.before.classes.get(name), this.after.classes.get(name)];
      return was?.file && is?.file && was.modifiers.has("final") !== is.modifiers.has("final");
    });
  }

  /** The classes whose objects may be stored for this one, and no longer fit. */
  private changedStandIns({ name: declared }: ClassType): string[] {
    const own = this.before.classes.get(declared);
    const subclasses = this.before.subclassesOf(declared);
    const isUnfit = ({ name }: JavaClass): boolean => {
      const now = this.after.find(name);
      return !!now && !(isConcrete(now) && isSubclass(name, declared, this.after));
    };
    return [
      ...(own && isConcrete(own) && isUnfit(own) ? [own] : []),
      ...subclasses.filter((each) => isUnfit(each) || this.mayMisread(classType(each.name))),
    ].map(({ name }) => name);
  }
}

/** Kryo sorts fields by name, so their order does not count. It numbers constants, so theirs does. */
function layout(type: ClassType, program: Program): string | undefined {
  const javaClass = program.find(type.name);
  if (!javaClass) return undefined;
  if (javaClass.kind === "enum") return `enum ${constantsOf(javaClass).join()}`;
  const fields = program
    .storedFields(type)
    .map((each) => `${each.field.name}:${canonical(each.type)}`);
  const unseen = program.unseenSuperclass(javaClass);
  return [javaClass.kind === "record", unseen && canonical(unseen), ...fields.toSorted()].join();
}

/** One spelling for types that hold the same: `List`, `List<?>` and `List<Object>`. */
export function canonical(declared: JavaType): string {
  const type = upperBound(declared);
  if (type.kind === "array") return `${canonical(type.element)}[]`;
  if (type.kind !== "class") return typeText(type);
  const args = type.args.map((arg) => canonical(arg));
  const isRawAlike =
    containerKind(type.name) !== undefined && args.every((arg) => arg === canonical(OBJECT));
  return isRawAlike ? type.name : `${type.name}<${args.join()}>`;
}
