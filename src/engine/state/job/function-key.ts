import type { Expression } from "../../java/definitions";
import { enclosing, part } from "../../java/nodes";
import { boxedName, classType, simpleName } from "../../java/types";
import { declaredState, type DeclaredState } from "../change";
import type { Code } from "../code";
import { serializerOf } from "../extraction";

/** Flink's functions that name their key, with its position among their type arguments. */
const KEY_POSITIONS = new Map([
  ["KeyedProcessFunction", 0],
  ["KeyedCoProcessFunction", 0],
  ["KeyedBroadcastProcessFunction", 0],
  ["ProcessWindowFunction", 2],
  ["RichWindowFunction", 2],
]);

/** The key of the function whose code holds the expression, if its superclass names one. */
export function keyOfFunction({ node, scope }: Expression, code: Code): DeclaredState | undefined {
  const owner = enclosing(node, "class_body")?.parent;
  const type =
    owner?.type === "object_creation_expression"
      ? scope.type(part(owner, "type"))
      : classType(scope.owner?.name ?? "");
  const base = code.program.boundLineage(type).at(-1) ?? type;
  const position = KEY_POSITIONS.get(simpleName(boxedName(base)));
  const key = base.kind === "class" && position !== undefined ? base.args[position] : undefined;
  if (key?.kind !== "class") return undefined;
  return declaredState(serializerOf(key, code), code, false, scope.owner?.range);
}
