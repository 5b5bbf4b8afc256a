import type { Node } from "web-tree-sitter";
import { boxedType, resultType, typeOfExpression } from "../../../../java/expression-type";
import { childrenOf, part } from "../../../../java/nodes";
import type { Program } from "../../../../java/program";
import { parametersOf } from "../../../../java/trace/methods";
import { EITHER } from "../../../../java/trace/operators";
import { chainOf, type Lambda, type Traced } from "../../../../java/trace/traced";
import {
  classesIn,
  classType,
  OBJECT,
  simpleName,
  substitute,
  type ClassType,
  type JavaType,
} from "../../../../jvm/types";

// What a user's function, or a connector, says of itself through its type.

/** The library's classes and interfaces that a value extends, with their type arguments. */
export function librarySupertypes(value: Traced | undefined, program: Program): ClassType[] {
  const start = value?.kind === "object" || value?.kind === "opaque" ? value.type : undefined;
  const types = start?.kind === "class" ? [start] : [];
  const found: ClassType[] = [];
  const seen = new Set<string>();
  for (const type of types) {
    const javaClass = program.classes.get(type.name);
    if (!javaClass) found.push(type);
    if (!javaClass || seen.has(type.name)) continue;
    seen.add(type.name);
    const bindings = new Map(
      type.args.map((arg, at) => [javaClass.typeParameters[at]?.name ?? "", arg]),
    );
    for (const supertype of [javaClass.superclass ?? [], javaClass.interfaces].flat()) {
      types.push({ ...supertype, args: supertype.args.map((arg) => substitute(arg, bindings)) });
    }
  }
  return found;
}

/** The supertype whose simple name matches, without `Rich`. */
export function supertypeLike(
  name: RegExp,
  value: Traced | undefined,
  program: Program,
): ClassType | undefined {
  return librarySupertypes(value, program).find((type) =>
    name.test(simpleName(type.name).replace(/^Rich/, "")),
  );
}

/** Where Flink's functions name their key and their output, unless those come first and last. */
const POSITIONS = new Map<string, { key?: number; input?: number; output?: number }>([
  ["KeyedProcessFunction", { key: 0, input: 1 }],
  ["KeyedCoProcessFunction", { key: 0, input: 1 }],
  ["KeyedBroadcastProcessFunction", { key: 0, input: 1 }],
  ["ProcessWindowFunction", { key: 2, output: 1 }],
  ["WindowFunction", { key: 2, output: 1 }],
  ["ProcessAllWindowFunction", { output: 1 }],
  ["AllWindowFunction", { output: 1 }],
]);

export interface FunctionTypes {
  key?: JavaType;
  input?: JavaType;
  output?: JavaType;
  /** Of an `AggregateFunction`. */
  accumulator?: JavaType;
}

export function functionTypes(value: Traced | undefined, program: Program): FunctionTypes {
  const type = supertypeLike(/(Function|KeySelector|InputStreamOperator)$/, value, program);
  if (!type) return {};
  const name = simpleName(type.name).replace(/^Rich/, "");
  const { key, input = 0, output = -1 } = POSITIONS.get(name) ?? {};
  const at = (position: number | undefined): JavaType | undefined =>
    position === undefined ? undefined : concrete(type.args.at(position));
  return {
    key: at(key),
    input: at(input),
    output: at(output),
    accumulator: at(name === "AggregateFunction" ? 1 : undefined),
  };
}

/** The type, unless a variable or a wildcard leaves part of it open. */
export function concrete(type: JavaType | undefined): JavaType | undefined {
  const isOpen = (each: JavaType): boolean =>
    each.kind === "variable" ||
    each.kind === "wildcard" ||
    (each.kind === "class" && each.args.some(isOpen));
  if (!type || isOpen(type)) return undefined;
  const isRawTuple = classesIn(type).some(
    ({ name, args }) => /\.Tuple[1-9]\d?$/.test(name) && args.length === 0,
  );
  return isRawTuple ? undefined : boxedType(type);
}

/** What a lambda's body gives: the expression itself, or that of its last `return`. */
export function returnedBy(body: Node | undefined): Node | undefined {
  if (body?.type !== "block") return body;
  return childrenOf(childrenOf(body).findLast(({ type }) => type === "return_statement"))[0];
}

/** The type of a lambda's first parameter, where the lambda names it. */
export function lambdaInput({ node, frame }: Lambda): JavaType | undefined {
  if (node.type === "lambda_expression") {
    const type = parametersOf(node, frame)[0]?.type;
    return type === OBJECT ? undefined : concrete(type);
  }
  // `Click::getUser` takes a `Click`, but a static method or a constructor takes its argument.
  const owner = frame.scope.program.find(frame.scope.findClass(childrenOf(node)[0]?.text ?? ""));
  const name = node.lastChild?.text ?? "";
  const [method] = owner ? frame.scope.program.methodsNamed(owner, name) : [];
  if (method?.modifiers.has("static")) return concrete(method.parameters[0]?.type);
  return owner && name !== "new" ? classType(owner.name) : undefined;
}

export function lambdaOutput(
  { node, frame }: Lambda,
  input: JavaType | undefined,
): JavaType | undefined {
  const { scope } = frame;
  if (node.type === "lambda_expression") {
    const variables = new Map([[parametersOf(node, frame)[0]?.name ?? "", input]]);
    return concrete(typeOfExpression(returnedBy(part(node, "body")), scope, variables));
  }
  const owner = classType(scope.findClassOrHousehold(childrenOf(node)[0]?.text ?? "") ?? "");
  const name = node.lastChild?.text ?? "";
  return concrete(name === "new" ? owner : resultType(owner, name, undefined, scope.program));
}

/** The simple name of a function's or a connector's class, which a builder's chain starts with. */
export function classNameOf(value: Traced | undefined): string | undefined {
  // Where a setting chooses among several, each of them counts.
  if (value?.kind === "opaque" && value.name === EITHER) {
    const names = value.args.flatMap((each) => classNameOf(each)?.split(" | ") ?? []);
    if (names.length > 0) return [...new Set(names)].toSorted().join(" | ");
  }
  if (value?.kind === "object")
    return value.type.kind === "class" ? simpleName(value.type.name) : undefined;
  const start = value && chainOf(value).at(-1);
  if (start?.node.type === "object_creation_expression") return start.name;
  const declared =
    value?.kind === "opaque" && value.type?.kind === "class"
      ? simpleName(value.type.name)
      : undefined;
  return start?.className ?? declared;
}
