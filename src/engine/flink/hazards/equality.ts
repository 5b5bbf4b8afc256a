import { containerKind } from "../../jvm/jdk";
import { memoized } from "../../util/memo";
import { reachedTokens } from "../../java/fingerprint";
import type { JavaClass } from "../../java/model";
import type { Program } from "../../java/program";
import { classType, simpleName, type ClassType, type JavaType } from "../../jvm/types";
import { hashCodeOf } from "./hash-code";
import type { Serializer } from "../source/serializer";
import { TypeGraph } from "../source/type-graph";

const SORTED = /^(Tree|Sorted|Navigable|ConcurrentSkipList)(Set|Map)$/;

/**
 * A set or a map is filled anew as it is read. Elements or keys that the new code no longer tells
 * apart become one.
 */
export class Equality {
  private readonly narrowed: TypeGraph;
  private readonly containers: TypeGraph;

  constructor(
    private readonly before: Program,
    private readonly after: Program,
  ) {
    this.narrowed = new TypeGraph(before, ({ name }) => (this.narrows(name) ? [name] : []));
    this.containers = new TypeGraph(before, (type) => this.mergingIn(type));
  }

  /** The classes because of which what this serializer itself reads may lose elements or entries. */
  readonly mergingUnder = memoized((serializer: Serializer): string[] => {
    if (serializer.kind === "kryo") return this.containers.within(serializer.type);
    if (serializer.kind === "map") return this.narrowedWithin(serializer.key.type);
    return serializer.kind === "set" ? this.narrowedWithin(serializer.element.type) : [];
  });

  /** The classes because of which two values of the type may now be equal. */
  narrowedWithin(type: JavaType): string[] {
    return this.narrowed.within(type);
  }

  private mergingIn({ name, args: [element] }: ClassType): string[] {
    const kind = containerKind(name);
    if (!element || (kind !== "set" && kind !== "map")) return [];
    if (!SORTED.test(simpleName(name))) return this.narrowed.within(element);
    const className = this.before.classOf(element)?.name;
    return className !== undefined && this.narrows(className, "compareTo") ? [className] : [];
  }

  /** Whether a field that the class keeps was compared, and now is not. */
  private narrows(className: string, method: "equals" | "compareTo" = "equals"): boolean {
    const [was, is] = [this.before.classes.get(className), this.after.classes.get(className)];
    if (!was?.file || !is?.file) return false;
    const kept = new Set(fieldNames(is, this.after));
    const now = comparedFields(is, method, this.after);
    return [...comparedFields(was, method, this.before)].some(
      (name) => kept.has(name) && !now.has(name),
    );
  }
}

function fieldNames({ name }: JavaClass, program: Program): string[] {
  return program.storedFields(classType(name)).map(({ field }) => field.name);
}

function comparedFields(javaClass: JavaClass, methodName: string, program: Program): Set<string> {
  const all = fieldNames(javaClass, program);
  const isOrder = methodName === "compareTo";
  const supertypes = program.supertypeNames(javaClass.name);
  if (isOrder && !supertypes.has("java.lang.Comparable")) return new Set();

  const compared = new Set<string>();
  for (const owner of program.lineage(javaClass)) {
    const body = owner.methods.find(
      ({ name, parameters }) => name === methodName && parameters.length === 1,
    )?.body;
    // A generated `equals` compares what the generated `hashCode()` uses.
    const generated = isOrder ? undefined : hashCodeOf(owner, program);
    if (body) {
      const words = new Set(reachedTokens(program, owner, body).map((each) => each.toLowerCase()));
      const isNamed = (name: string): boolean =>
        ["", "get", "is"].some((verb) => words.has(verb + name.toLowerCase()));
      for (const name of all.filter(isNamed)) compared.add(name);
      if (!words.has("super")) return compared;
    } else if (generated?.owner === owner && generated.hashedFields) {
      for (const { name } of generated.hashedFields) compared.add(name);
      if (!generated.annotations.some(({ args }) => args.get("callSuper")?.text === "true"))
        return compared;
    }
  }
  // `Object` tells any two objects apart.
  return isOrder ? compared : new Set(all);
}
