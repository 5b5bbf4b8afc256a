import type { Node } from "web-tree-sitter";
import { childrenOf, part, partText } from "../nodes";
import { boxedName, type JavaType } from "../types";
import {
  booleanValue,
  convert,
  defaultValue,
  INTEGER,
  integerValue,
  type JavaValue,
} from "../value";
import { call, create } from "./calls";
import { notFollowed, type Frame } from "./frame";
import { literalValue } from "./literals";
import { slotOf } from "./names";
import { binary, numberOf, truthOf, unary } from "./operators";

/** A longer array is shown as its expression, which says more than its zeros would. */
const LONGEST_ARRAY = 1024;

/** Throws `NotFollowed` beyond the simple forms. `type` is that of the variable it is meant for. */
export function expressionValue(node: Node, frame: Frame, type?: JavaType): JavaValue {
  const operand = (name: string): JavaValue =>
    frame.interpreter.evaluate(part(node, name) ?? notFollowed(), frame);

  switch (node.type) {
    case "identifier":
    case "field_access":
      return (slotOf(node, frame) ?? notFollowed()).get();
    case "this":
      return frame.self ?? notFollowed();
    case "parenthesized_expression":
      return frame.interpreter.evaluate(childrenOf(node)[0] ?? notFollowed(), frame);
    case "cast_expression":
      return convert(operand("value"), frame.scope.type(part(node, "type")));
    case "unary_expression":
      return unary(partText(node, "operator"), operand("operand"));
    case "binary_expression": {
      const operator = partText(node, "operator");
      if (operator === "&&")
        return booleanValue(truthOf(operand("left")) && truthOf(operand("right")));
      if (operator === "||")
        return booleanValue(truthOf(operand("left")) || truthOf(operand("right")));
      return binary(operator, operand("left"), operand("right"));
    }
    case "ternary_expression":
      return operand(truthOf(operand("condition")) ? "consequence" : "alternative");
    case "assignment_expression":
      return assign(node, frame);
    case "update_expression":
      return increment(node, frame);
    case "method_invocation":
      return call(node, frame);
    case "object_creation_expression":
      return create(node, frame);
    case "array_creation_expression":
      return createArray(node, frame);
    case "array_initializer":
      return fillArray(node, frame, type ?? notFollowed());
    default:
      return literalValue(node);
  }
}

function assign(node: Node, frame: Frame): JavaValue {
  const slot = slotOf(part(node, "left") ?? notFollowed(), frame) ?? notFollowed();
  const operator = partText(node, "operator").slice(0, -"=".length);
  const right = frame.interpreter.evaluate(part(node, "right") ?? notFollowed(), frame);
  slot.set(operator === "" ? right : binary(operator, slot.get(), right));
  return slot.get();
}

function increment(node: Node, frame: Frame): JavaValue {
  const [target = notFollowed()] = childrenOf(node);
  const slot = slotOf(target, frame) ?? notFollowed();
  const before = slot.get();
  slot.set(binary(node.text.includes("++") ? "+" : "-", before, integerValue(1n, INTEGER)));
  return target.startIndex === node.startIndex ? before : slot.get();
}

function createArray(node: Node, frame: Frame): JavaValue {
  const dimensions = node.childrenForFieldName("dimensions");
  let type = frame.scope.type(part(node, "type"));
  const levels = dimensions.flatMap((each) => each.children.filter((sign) => sign.type === "["));
  for (const _ of levels) type = { kind: "array", element: type };

  const initializer = part(node, "value");
  if (initializer) return fillArray(initializer, frame, type);
  const [size, ...others] = dimensions.filter((each) => each.type === "dimensions_expr");
  if (!size || others.length > 0 || type.kind !== "array") notFollowed();
  const [expression = notFollowed()] = childrenOf(size);
  const length = Number(numberOf(frame.interpreter.evaluate(expression, frame)).value);
  if (length < 0 || length > LONGEST_ARRAY) notFollowed();
  const items = Array.from<JavaValue>({ length }).fill(defaultValue(type.element));
  return { kind: "sequence", className: boxedName(type), items };
}

function fillArray(node: Node, frame: Frame, type: JavaType): JavaValue {
  if (type.kind !== "array") notFollowed();
  const items = childrenOf(node).map((item) =>
    frame.interpreter.evaluate(item, frame, type.element),
  );
  return { kind: "sequence", className: boxedName(type), items };
}
