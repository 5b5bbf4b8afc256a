import type { Node } from "web-tree-sitter";
import {
  annotationOn,
  isConcrete,
  noArgConstructor,
  type Declaration,
  type JavaClass,
} from "../../../java/model";
import { childrenOf } from "../../../java/nodes";
import { Scope } from "../../../java/scope";
import { boxedName, simpleName, type JavaType } from "../../../jvm/types";
import type { UserCode } from "../user-code";
import type { Serializer } from "../serializer";
import { Underivable } from "./errors";
import type { Extractor } from "./extractor";
import { readTypeInformation } from "./type-information";

/** The class that a `@TypeInfo` names. */
export interface Factory {
  className: string;
  scope: Scope;
  node: Node;
}

/** The names of the JDK's type parameters, by which a factory asks for their types. */
const JDK_PARAMETERS = new Map([
  ["E", 0],
  ["T", 0],
  ["K", 0],
  ["V", 1],
]);

export function factoryOf(
  declaration: Declaration,
  owner: JavaClass,
  code: UserCode,
): Factory | undefined {
  const node = annotationOn(declaration, "org.apache.flink", "TypeInfo")?.args.get("value");
  const scope = node && Scope.inside(code.program, owner);
  if (!node || !scope) return undefined;
  return { className: boxedName(scope.type(childrenOf(node)[0])), scope, node };
}

function instantiationProblem(factory: JavaClass): string | undefined {
  const { modifiers, outer } = factory;
  // To the JVM, a protected nested class is public.
  if (!modifiers.has("public") && !modifiers.has("protected")) return "is not public.";
  if (!isConcrete(factory)) return "is not a proper class.";
  if (outer && !modifiers.has("static")) return "is an inner class, but not statically accessible.";
  const isCallable = noArgConstructor(factory)?.modifiers.has("public");
  return isCallable ? undefined : "has no (implicit) public nullary constructor.";
}

/** The serializer that the factory's `createTypeInfo` returns, if it has one `return` to follow. */
export function fromFactory(
  factory: Factory,
  type: JavaType,
  extraction: Extractor,
  argumentAt: (index: number) => Serializer | undefined,
): Serializer {
  const { program } = extraction.code;
  const factoryClass = program.find(factory.className);
  const problem = factoryClass && instantiationProblem(factoryClass);
  if (problem) {
    // Flink creates the factory by reflection, and nothing catches a failure.
    const exception = `java.lang.RuntimeException: The class '${factoryClass.binaryName}' is not instantiable: The class ${problem}`;
    throw new Underivable("invalid", exception, factoryClass.range);
  }
  const method = factoryClass?.methods.find(({ name }) => name === "createTypeInfo");
  const [only, ...others] = method?.body?.descendantsOfType("return_statement") ?? [];
  const [expression] = childrenOf(only);
  const scope = factoryClass && Scope.inside(program, factoryClass);

  const typeParameter = (name: string): Serializer | undefined => {
    const declared = program.classOf(type)?.typeParameters;
    const index =
      declared?.findIndex((variable) => variable.name === name) ?? JDK_PARAMETERS.get(name);
    return index === undefined ? undefined : argumentAt(index);
  };
  const isFollowable = expression && scope && others.length === 0 && !method?.body?.hasError;
  const serializer = isFollowable
    ? readTypeInformation(expression, { scope, extraction, typeParameter })
    : undefined;
  if (serializer) return { ...serializer, type };
  const range = factory.scope.rangeOf(factory.node);
  const annotation = `@TypeInfo(${simpleName(factory.className)}.class)`;
  return { kind: "custom", expression: annotation, range, type };
}
