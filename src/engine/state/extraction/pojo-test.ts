import type { FlawReason } from "../../core/messages/state-messages";
import { isJdkClass } from "../../java/library";
import { noArgConstructor, type JavaClass, type JavaMethod } from "../../java/model";
import type { BoundField } from "../../java/program";
import { boxedName, sameType, simpleName, type JavaType } from "../../java/types";
import type { Code } from "../code";
import type { PojoFlaw } from "../serializer";

/** Every reason why Flink does not take a class as a POJO. None means that it does. */
export function pojoFlaws(javaClass: JavaClass, fields: BoundField[], code: Code): PojoFlaw[] {
  const { program, release } = code;
  const flaws: PojoFlaw[] = [];
  const flaw = (reason: FlawReason, culprits: Pick<JavaClass, "name" | "range">[]): void => {
    const names = culprits.map(({ name }) => simpleName(name));
    if (names.length > 0)
      flaws.push({ reason, names, range: culprits[0]?.range ?? javaClass.range });
  };

  const superclass = program.unseenSuperclass(javaClass);
  if (!javaClass.modifiers.has("public")) flaw("not-public", [javaClass]);
  if (fields.length === 0 && !superclass) flaw("no-fields", [javaClass]);
  if (superclass && hasHiddenFields(superclass.name)) flaw("jdk-superclass", [superclass]);
  flaw(
    "shadowed-field",
    shadowing(fields).map(({ field }) => field),
  );
  const methods = program.lineage(javaClass).flatMap((each) => each.methods);
  flaw(
    "java-serialization",
    methods.filter(({ name }) => /^(read|write)Object$/.test(name)),
  );

  if (javaClass.kind === "record") {
    if (!release.recordsArePojos) flaw("record", [javaClass]);
    return flaws;
  }

  const constructor = noArgConstructor(javaClass);
  if (javaClass.outer && !javaClass.modifiers.has("static")) {
    flaw("inner-class", [javaClass]);
  } else if (!constructor) {
    const culprit = { name: javaClass.name, range: javaClass.constructors[0]?.range };
    if (!javaClass.modifiers.has("abstract")) flaw("no-constructor", [culprit]);
  } else if (!constructor.modifiers.has("public") && javaClass.modifiers.has("public")) {
    flaw("constructor-not-public", [constructor]);
  }

  const hidden = fields.filter(({ field }) => !field.modifiers.has("public"));
  if (hidden.length === 0) return flaws;
  const accessors = new Accessors(javaClass, code);
  flaw(
    "no-getter",
    hidden.filter((each) => !accessors.hasGetter(each)).map(({ field }) => field),
  );
  flaw(
    "no-setter",
    hidden.filter((each) => !accessors.hasSetter(each)).map(({ field }) => field),
  );
  return flaws;
}

/** The JDK's classes keep their state private, and Flink counts inherited fields too. */
function hasHiddenFields(className: string): boolean {
  return isJdkClass(className) && className !== "java.lang.Number";
}

function shadowing(fields: BoundField[]): BoundField[] {
  const names = new Set<string>();
  return fields.filter(({ field }) => names.has(field.name) || !names.add(field.name));
}

/** Flink compares names in lower case and without underscores. */
function loosely(name: string): string {
  return name.toLowerCase().replaceAll("_", "");
}

/** A class's public methods, inherited ones too. Flink looks for them, and never calls them. */
class Accessors {
  private readonly byName = new Map<string, JavaMethod[]>();

  constructor(
    private readonly javaClass: JavaClass,
    private readonly code: Code,
  ) {
    for (const owner of code.program.supertypeNames(javaClass.name)) {
      for (const method of code.program.find(owner)?.methods ?? []) {
        const name = loosely(method.name);
        if (method.modifiers.has("public")) this.byName.set(name, [...this.named(name), method]);
      }
    }
  }

  hasGetter(bound: BoundField): boolean {
    const name = loosely(bound.field.name);
    return this.named(`get${name}`, `is${name}`, name).some(
      ({ parameters, returns }) => parameters.length === 0 && fits(returns, bound),
    );
  }

  hasSetter(bound: BoundField): boolean {
    const name = loosely(bound.field.name);
    const mayDropIs = this.code.release.setterMayDropIs && name.startsWith("is");
    const names = mayDropIs ? [`set${name}`, `set${name.slice("is".length)}`] : [`set${name}`];
    return this.named(...names).some(
      ({ parameters: [only, ...others], returns }) =>
        only !== undefined &&
        others.length === 0 &&
        fits(only.type, bound) &&
        this.mayReturn(returns),
    );
  }

  private named(...names: string[]): JavaMethod[] {
    return names.flatMap((name) => this.byName.get(name) ?? []);
  }

  private mayReturn(type: JavaType): boolean {
    if (type.kind === "primitive") return type.name === "void";
    return this.code.release.setterMayChain && boxedName(type) === this.javaClass.name;
  }
}

/** An accessor may box a primitive field, or differ in type arguments, but may not unbox. */
function fits(accessorType: JavaType, { field, type }: BoundField): boolean {
  if (sameType(accessorType, field.type) || sameType(accessorType, type)) return true;
  return accessorType.kind !== "primitive" && boxedName(accessorType) === boxedName(field.type);
}
