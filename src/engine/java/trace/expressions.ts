import type { Node } from "web-tree-sitter";
import { shortTypeText } from "../../jvm/types";
import { argumentsOf, childrenOf, part, partText } from "../nodes";
import { literalValue } from "../run/literals";
import { evaluateCall } from "./calls";
import { jdkCall } from "./jdk";
import { create } from "./objects";
import { binary, eitherOf } from "./operators";
import { constant, numberIn, opaque, truthOf, type Frame, type Traced } from "./traced";
import type { Tracer } from "./tracer";
import { readVariable, writeVariable } from "./variables";

export function evaluateExpression(node: Node, frame: Frame, tracer: Tracer): Traced {
  const site = { node, frame };
  const partValue = (name: string): Traced => {
    const inner = part(node, name);
    return inner ? tracer.evaluate(inner, frame) : opaque(site);
  };
  const all = (nodes: Node[]): Traced[] => nodes.map((each) => tracer.evaluate(each, frame));

  switch (node.type) {
    case "identifier":
    case "field_access":
    case "array_access":
      return readVariable(node, frame, tracer);
    case "this":
    case "super":
      return frame.self ?? opaque(site);
    case "method_invocation":
      return evaluateCall(node, frame, tracer);
    case "object_creation_expression": {
      const [type, args] = [frame.scope.type(part(node, "type")), all(argumentsOf(node))];
      const name = shortTypeText(type).replace(/<.*/, "");
      return jdkCall({ ...site, name, args }, false) ?? create(type, args, site, tracer);
    }
    case "lambda_expression":
    case "method_reference":
      return { kind: "lambda", ...site };
    case "class_literal": {
      const type = frame.scope.type(childrenOf(node)[0]);
      return opaque({ ...site, name: "class", className: shortTypeText(type) }, type);
    }
    case "parenthesized_expression":
      return all(childrenOf(node))[0] ?? opaque(site);
    case "cast_expression":
      return tracer.typed(partValue("value"), frame.scope.type(part(node, "type")));
    case "array_initializer":
      return { kind: "list", items: all(childrenOf(node)) };
    case "array_creation_expression":
      return partValue("value");
    case "binary_expression":
      return binary(partText(node, "operator"), partValue("left"), partValue("right"), site);
    case "unary_expression":
      return unary(partText(node, "operator"), partValue("operand"), node, frame);
    case "ternary_expression": {
      const on = partValue("condition");
      const truth = truthOf(on);
      if (truth !== undefined) return partValue(truth ? "consequence" : "alternative");
      const both = (): Traced => eitherOf(partValue("consequence"), partValue("alternative"), site);
      return tracer.guessing({ node: part(node, "condition") ?? node, frame, on }, both);
    }
    case "assignment_expression":
    case "update_expression":
      return assign(node, frame, tracer);
    case "switch_expression":
      return tracer.run(node, frame);
    default:
      return literal(node) ?? opaque(site);
  }
}

function literal(node: Node): Traced | undefined {
  // A character is nearly always joined to a text, and so is taken as one.
  if (/^'[^\\]'$/.test(node.text)) return constant(node.text.charAt(1));
  if (!/^(string_literal|null_literal|true|false|decimal_integer_literal)$/.test(node.type))
    return undefined;
  const value = literalValue(node);
  if (value === null) return constant(null);
  if (value.kind === "integer") return constant(Number(value.value));
  return value.kind === "text" || value.kind === "boolean" ? constant(value.value) : undefined;
}

function unary(operator: string, operand: Traced, node: Node, frame: Frame): Traced {
  const number = numberIn(operand);
  if (operator === "-" && number !== undefined) return constant(-number, operand);
  if (operator === "!" && operand.kind === "constant") return constant(!operand.value, operand);
  return opaque({ node, frame, name: operator, args: [operand] });
}

/** `a = b`, `a += b` and `a++`. */
function assign(node: Node, frame: Frame, tracer: Tracer): Traced {
  const [target = node, right] = childrenOf(node);
  const operator = right
    ? partText(node, "operator").slice(0, -1)
    : (/\+\+/.test(node.text) && "+") || "-";
  const operand = right ? tracer.evaluate(right, frame) : constant(1);
  if (operator === "") {
    writeVariable(target, operand, frame, tracer);
    return operand;
  }
  const before = tracer.evaluate(target, frame);
  const after = binary(operator, before, operand, { node, frame });
  writeVariable(target, after, frame, tracer);
  return !right && node.startIndex === target.startIndex ? before : after;
}
