import { memoized } from "../../../util/memo";
import { groupBy } from "../../../util/group-by";
import { OBJECT_METHODS } from "../../../java/library";
import type { JavaClass, JavaMethod, Parameter } from "../../../java/model";
import type { BoundField } from "../../../java/program";
import { boxedName, sameType, type JavaType } from "../../../jvm/types";
import type { UserCode } from "../user-code";

/** Flink compares names in lower case and without underscores. */
function loosely(name: string): string {
  return name.toLowerCase().replaceAll("_", "");
}

type MethodIndex = Map<string, JavaMethod[]>;

const indexOf = memoized((methods: JavaMethod[]): MethodIndex => {
  const visible = methods.filter(
    ({ modifiers, owner }) =>
      modifiers.has("public") && !(owner.kind === "interface" && modifiers.has("static")),
  );
  return groupBy(visible, ({ name }) => loosely(name));
});

/** A class's public methods, inherited ones too. Flink looks for them, and never calls them. */
export class Accessors {
  private readonly indexes: MethodIndex[];

  constructor(
    private readonly javaClass: JavaClass,
    private readonly code: UserCode,
  ) {
    const { program } = code;
    const declaring = [...program.supertypeNames(javaClass.name)].flatMap(
      (name) => program.find(name) ?? [],
    );
    this.indexes = [...declaring.map(({ methods }) => methods), OBJECT_METHODS].map(indexOf);
  }

  hasGetter(bound: BoundField): boolean {
    const name = loosely(bound.field.name);
    return this.has(
      [`get${name}`, `is${name}`, name],
      ({ parameters, returns }) => parameters.length === 0 && fits(returns, bound),
    );
  }

  hasSetter(bound: BoundField): boolean {
    const name = loosely(bound.field.name);
    const mayDropIs = this.code.release.setterMayDropIs && name.startsWith("is");
    // The second is how Scala names a setter.
    const names = [`set${name}`, `${name}$eq`];
    if (mayDropIs) names.push(`set${name.slice("is".length)}`);
    const takesField = ([only, another]: Parameter[]): boolean =>
      !!only && !another && fits(only.type, bound);
    return this.has(
      names,
      (method) => takesField(method.parameters) && this.mayReturn(method.returns),
    );
  }

  private has(names: string[], isRight: (method: JavaMethod) => boolean): boolean {
    return names.some((name) => this.indexes.some((index) => index.get(name)?.some(isRight)));
  }

  private mayReturn(type: JavaType): boolean {
    if (type.kind === "primitive") return type.name === "void";
    return this.code.release.setterMayChain && boxedName(type) === this.javaClass.name;
  }
}

/** An accessor may box a primitive field, or differ in type arguments, but may not unbox. */
function fits(accessorType: JavaType, { field, type }: BoundField): boolean {
  if (accessorType.kind === "primitive") return sameType(accessorType, field.type);
  if (boxedName(accessorType) === boxedName(field.type)) return true;
  // Flink looks up what a variable stands for only where it is the field's whole type.
  const isOtherVariable =
    accessorType.kind === "variable" &&
    (type.kind !== "variable" || type.owner !== accessorType.owner);
  return field.type.kind === "variable" && !isOtherVariable && sameType(accessorType, type);
}
