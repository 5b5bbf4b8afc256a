import type { Node } from "web-tree-sitter";
import { definitionOf, type Expression } from "../../../java/definitions";
import { argumentsOf, childrenOf, part, partText } from "../../../java/nodes";
import type { Program } from "../../../java/program";
import { boxedName, classType, type JavaType } from "../../../jvm/types";
import { declaredState, type DeclaredState } from "../declared-state";
import type { Code } from "../code";
import { serializerOf } from "../extraction";
import { keyByBefore } from "./chain";
import { flinkFunctionGiven, type FlinkFunction } from "./functions";

/** What the files show of an operator's key. */
export interface OperatorKey {
  operatorKey?: DeclaredState;
  /** The first argument of its `keyBy`. */
  keySelector?: Expression;
}

/** Flink's functions that name their key, with its position among their type arguments. */
const KEY_POSITIONS = new Map([
  ["KeyedProcessFunction", 0],
  ["KeyedCoProcessFunction", 0],
  ["KeyedBroadcastProcessFunction", 0],
  ["ProcessWindowFunction", 2],
  ["WindowFunction", 2],
]);

/** The key that the function names, or else that which `keyBy` picks from the function's input. */
export function keyOfOperator(
  flinkFunction: FlinkFunction | undefined,
  operator: Expression | undefined,
  inFunction: Expression,
  code: Code,
): OperatorKey {
  const keyBy = operator && keyByBefore(operator);
  const [node] = keyBy ? argumentsOf(keyBy.node) : [];
  const keySelector = keyBy && node && definitionOf({ ...keyBy, node });
  const named = flinkFunction?.args[KEY_POSITIONS.get(flinkFunction.name) ?? -1];
  const type = named ?? (keySelector && selectedType(keySelector, flinkFunction?.args[0]));
  if (type?.kind !== "class" && type?.kind !== "primitive") return { keySelector };

  const boxed = type.kind === "class" ? type : classType(boxedName(type));
  const range = keySelector?.scope.rangeOf(keySelector.node) ?? inFunction.scope.owner?.range;
  return { keySelector, operatorKey: declaredState(serializerOf(boxed, code), code, false, range) };
}

/** Of a `KeySelector`, of `Order::getId`, or of a lambda that only reads its argument's members. */
function selectedType(selector: Expression, element: JavaType | undefined): JavaType | undefined {
  const { node, scope } = selector;
  if (node.type === "method_reference") {
    const [owner, method] = childrenOf(node);
    const type = classType(scope.findClass(owner?.text ?? "") ?? "");
    return memberType(type, method?.text ?? "", true, scope.program);
  }
  if (node.type !== "lambda_expression") return flinkFunctionGiven(selector)?.args[1];
  const parameter = parameterOf(node);
  const typeOf = (read: Node | undefined): JavaType | undefined => {
    if (!read || read.type === "identifier") return read?.text === parameter ? element : undefined;
    const isCall = read.type === "method_invocation";
    const owner = isCall || read.type === "field_access" ? typeOf(part(read, "object")) : undefined;
    const name = partText(read, isCall ? "name" : "field");
    return owner && memberType(owner, name, isCall, scope.program);
  };
  return typeOf(part(node, "body"));
}

/** The name of a lambda's only parameter, with or without parentheses and a type. */
export function parameterOf(lambda: Node): string | undefined {
  return /([\p{L}\p{N}_$]+)\s*\)?$/u.exec(partText(lambda, "parameters"))?.[1];
}

function memberType(
  owner: JavaType,
  name: string,
  isCall: boolean,
  program: Program,
): JavaType | undefined {
  const javaClass = program.classOf(owner);
  const methods = javaClass && isCall ? program.methodsNamed(javaClass, name) : [];
  const getter = methods.find(({ parameters }) => parameters.length === 0);
  // A record's accessor has the name of its field.
  const field = program.storedFields(owner).find((each) => each.field.name === name);
  return getter?.returns ?? field?.type;
}
