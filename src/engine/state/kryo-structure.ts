import { LIMITS } from "../core/limits";
import type { Program } from "../java/program";
import {
  classesIn,
  classType,
  OBJECT,
  typeText,
  upperBound,
  type ClassType,
  type JavaType,
} from "../java/types";
import { containerKind } from "../java/library";

/** A generic class that nests its own arguments has no end of types. Past this they are alike. */
const LONGEST_TYPE = 2000;

/** How the classes that Kryo writes differ between two sides. */
export class KryoStructure {
  private readonly changes = new Map<string, boolean>();
  private readonly reach = new Map<string, ClassType[]>();

  constructor(
    private readonly before: Program,
    private readonly after: Program,
  ) {}

  /** Every class that a value of this type can hold by its declarations, on the old side. */
  reachedFrom(start: JavaType): ClassType[] {
    const key = typeText(start);
    const reached = this.reach.get(key) ?? this.explore(start);
    this.reach.set(key, reached);
    return reached;
  }

  /** The names of the classes within the type whose layout differs, or that are gone. */
  changedWithin(type: JavaType): string[] {
    const changed = this.reachedFrom(type).filter((each) => this.hasChanged(each));
    return [...new Set(changed.map(({ name }) => name))];
  }

  /** Subclasses of the sources that may stand in for a class within the type, and that changed. */
  changedSubclassesWithin(type: JavaType): string[] {
    const subclasses = this.reachedFrom(type).flatMap(({ name }) => this.before.subclassesOf(name));
    const names = new Set(subclasses.map(({ name }) => name));
    return [...names].filter((name) => this.changedWithin(classType(name)).length > 0);
  }

  private hasChanged(type: ClassType): boolean {
    if (!this.before.classes.has(type.name)) return false;
    const key = typeText(type);
    const isOnlyUnseen = !this.after.has(type.name) && !this.after.lacks(type.name);
    const changed =
      this.changes.get(key) ??
      (!isOnlyUnseen && layout(type, this.before) !== layout(type, this.after));
    this.changes.set(key, changed);
    return changed;
  }

  private explore(start: JavaType): ClassType[] {
    const reached = new Map(classesIn(start).map((type) => [typeText(type), type]));
    for (const [text, type] of reached) {
      if (text.length > LONGEST_TYPE || reached.size > LIMITS.fields) continue;
      const javaClass = this.before.find(type.name);
      if (!javaClass || javaClass.kind === "enum") continue;
      const unseen = this.before.unseenSuperclass(javaClass);
      const parts = this.before.storedFields(type).map((field) => field.type);
      for (const part of (unseen ? [...parts, unseen] : parts).flatMap(classesIn)) {
        if (!reached.has(typeText(part))) reached.set(typeText(part), part);
      }
    }
    return [...reached.values()];
  }
}

/** Kryo sorts fields by name, so their order does not count. It numbers constants, so theirs does. */
function layout(type: ClassType, program: Program): string | undefined {
  const javaClass = program.find(type.name);
  if (!javaClass) return undefined;
  if (javaClass.kind === "enum")
    return `enum ${javaClass.constants.map(({ name }) => name).join()}`;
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
    containerKind(type.name) !== undefined && args.every((arg) => arg === OBJECT.name);
  return isRawAlike ? type.name : `${type.name}<${args.join()}>`;
}
