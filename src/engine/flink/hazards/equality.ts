import { containerKind } from "../../jvm/jdk";
import { memoized } from "../../util/memo";
import { reachedTokens } from "../../java/fingerprint";
import type { JavaClass } from "../../java/model";
import type { Program } from "../../java/program";
import { boxedName, classType, simpleName, type ClassType } from "../../jvm/types";
import type { UserCode } from "../source/user-code";
import type { Serializer } from "../source/serializer";
import { generatedCallsSuper } from "./hash-code";
import { compareSources, NO_HAZARD, searchFor, type Hazard, type HazardSearch } from "./hazard";

const SORTED = /^(Tree|Sorted|Navigable|ConcurrentSkipList)(Set|Map)$/;

/**
 * A set or a map is filled anew as it is read. Elements or keys that the new code no longer tells
 * apart become one.
 */
export class Equality {
  /** The classes because of which two values of a type may now be equal. */
  readonly narrowedWithin: HazardSearch;
  private readonly containers: HazardSearch;

  constructor(
    private readonly before: UserCode,
    private readonly after: UserCode,
  ) {
    this.narrowedWithin = searchFor(({ name }) => this.narrowing(name, "equals"), before);
    this.containers = searchFor((type) => this.mergingIn(type), before);
  }

  /** The classes because of which what this serializer itself reads may lose elements or entries. */
  readonly mergingUnder = memoized((serializer: Serializer): Hazard => {
    if (serializer.kind === "kryo") return this.containers(serializer.type);
    if (serializer.kind === "map") return this.narrowedWithin(serializer.key.type);
    return serializer.kind === "set" ? this.narrowedWithin(serializer.element.type) : NO_HAZARD;
  });

  private mergingIn({ name, args: [element] }: ClassType): Hazard {
    const kind = containerKind(name);
    if (!element || (kind !== "set" && kind !== "map")) return NO_HAZARD;
    if (!SORTED.test(simpleName(name))) return this.narrowedWithin(element);
    return this.narrowing(boxedName(element), "compareTo");
  }

  /** Whether a field that the class keeps was compared, and now is not. */
  private narrowing(className: string, method: "equals" | "compareTo"): Hazard {
    const { before, after } = this;
    const now = after.program.classes.get(className);
    const compared = now && comparedFields(now, method, after.program);
    const fields = now ? fieldNames(now, after.program) : [];
    const ignored = fields.filter((name) => !compared?.has(name));
    // A class that compares all that it has tells apart all that any older one did.
    if (now && ignored.length === 0) return NO_HAZARD;
    return compareSources(className, [before, after], (was) => {
      const earlier = comparedFields(was, method, before.program);
      return ignored.some((name) => earlier.has(name));
    });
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
    const generated = isOrder ? undefined : program.hashCodeOf(owner);
    if (body) {
      const words = new Set(reachedTokens(program, owner, body).map((each) => each.toLowerCase()));
      const isNamed = (name: string): boolean =>
        ["", "get", "is"].some((verb) => words.has(verb + name.toLowerCase()));
      for (const name of all.filter(isNamed)) compared.add(name);
      if (!words.has("super")) return compared;
    } else if (generated?.owner === owner && generated.hashedFields) {
      for (const { name } of generated.hashedFields) compared.add(name);
      if (!generatedCallsSuper(generated)) return compared;
    }
  }
  // `Object` tells any two objects apart.
  return isOrder ? compared : new Set(all);
}
