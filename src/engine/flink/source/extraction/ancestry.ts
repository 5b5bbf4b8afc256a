import type { Program } from "../../../java/program";
import { boxedName, type JavaType, type TypeVariable } from "../../../jvm/types";

/**
 * The types that extraction has passed through on its way to a field, as they are written. Flink
 * looks type variables up in this list and notices recursion by it, quirks and all.
 */
export class Ancestry {
  constructor(private readonly types: JavaType[] = []) {}

  with(...types: JavaType[]): Ancestry {
    return new Ancestry([...this.types, ...types]);
  }

  /** A class or an array that comes up a second time goes to Kryo. */
  repeats(className: string): boolean {
    const isIt = (type: JavaType): boolean =>
      (type.kind === "class" || type.kind === "array") && boxedName(type) === className;
    return this.types.filter(isIt).length > 1;
  }

  /** What the variable stands for, or a variable still, if nothing on the way has bound it. */
  lookUp(variable: TypeVariable, program: Program): JavaType {
    let sought = variable;
    for (const type of this.types.toReversed()) {
      if (type.kind !== "class" || type.name !== sought.owner) continue;
      const parameters = program.find(type.name)?.typeParameters ?? [];
      const arg = type.args[parameters.findIndex(({ name }) => name === sought.name)];
      if (arg?.kind === "variable") sought = arg;
      else if (arg) return arg;
    }
    return sought;
  }
}
