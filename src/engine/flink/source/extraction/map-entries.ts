import type { Node } from "web-tree-sitter";
import { definitionOf, type Expression } from "../../../java/definitions";
import { argumentsOf, childOfType, enclosing, partText } from "../../../java/nodes";
import { constantText } from "../../../java/run";

/**
 * The entries of a map with constant keys, as people build the fields for `Types.POJO`: with
 * `Map.of`, with `put` on a local variable, or with `put` inside double braces.
 */
export function mapEntries(map: Expression): Map<string, Expression> | undefined {
  const { node, scope } = definitionOf(map);
  const pairs = pairsOf(node, map.node);
  if (!pairs || pairs.length === 0) return undefined;

  const entries = new Map<string, Expression>();
  for (const [keyNode, value] of pairs) {
    const key = keyNode && constantText(scope, keyNode);
    if (key === undefined || !value) return undefined;
    entries.set(key, { node: value, scope });
  }
  return entries;
}

function pairsOf(definition: Node, use: Node): (Node | undefined)[][] | undefined {
  const args = argumentsOf(definition);
  if (definition.type === "method_invocation" && partText(definition, "name") === "of") {
    return args.flatMap((key, index) => (index % 2 === 0 ? [[key, args[index + 1]]] : []));
  }
  const isEmptyMap = args.every(({ type }) => type === "decimal_integer_literal");
  if (definition.type !== "object_creation_expression" || !isEmptyMap) return undefined;

  const braces = childOfType(definition, "class_body");
  const home = braces ?? enclosing(definition, "block");
  const calls = (home?.descendantsOfType("method_invocation") ?? []).filter(
    (call) => partText(call, "object") === (braces ? "" : use.text),
  );
  // Each `put` must be a statement of its own in that block, so that it is sure to run once.
  const isPlainPut = (call: Node): boolean =>
    partText(call, "name") === "put" &&
    [call.parent?.parent?.id, call.parent?.parent?.parent?.id].includes(home?.id) &&
    call.parent?.parent?.type === "block";
  return calls.every(isPlainPut) ? calls.map(argumentsOf) : undefined;
}
