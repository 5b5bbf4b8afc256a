import type { Node } from "web-tree-sitter";
import { childrenOf, part, partText } from "../nodes";
import { boxedName, type JavaType } from "../../jvm/types";
import { booleanValue, defaultValue, INTEGER, integerValue, type JavaValue } from "../../jvm/value";
import { call, create } from "./calls";
import { notFollowed, type Frame } from "./frame";
import { literalValue } from "./literals";
import { slotOf } from "./names";
import { assigned, binary, isNumber, truthOf, unary, wholeNumber, widenedTo } from "./operators";

/** A longer array is shown as its expression, which says more than its zeros would. */
const LONGEST_ARRAY = 1024;

/** Throws `NotFollowed` beyond the simple forms. `type` is that of the variable it is meant for. */
export function expressionValue(node: Node, frame: Frame, type?: JavaType): JavaValue {
  const operand = (name: string): JavaValue =>
    frame.interpreter.evaluate(part(node, name) ?? notFollowed(), frame);

  switch (node.type) {
    case "identifier":
    case "field_access":
    case "array_access":
      return (slotOf(node, frame) ?? notFollowed()).get();
    case "this":
      return frame.self ?? notFollowed();
    case "parenthesized_expression":
      return frame.interpreter.evaluate(childrenOf(node)[0] ?? notFollowed(), frame);
    case "cast_expression":
      return assigned(operand("value"), frame.scope.type(part(node, "type")));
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
      return choose(node, frame);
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

/** `?:` has the wider type of its two numbers, so the branch that is not taken counts too. */
function choose(node: Node, frame: Frame): JavaValue {
  const { interpreter } = frame;
  const [condition = notFollowed(), yes = notFollowed(), no = notFollowed()] = childrenOf(node);
  const [taken, other] = truthOf(interpreter.evaluate(condition, frame)) ? [yes, no] : [no, yes];
  const value = interpreter.evaluate(taken, frame);
  if (!isNumber(value)) return value;
  const leaves = other.descendantsOfType([
    "identifier",
    "decimal_floating_point_literal",
    "decimal_integer_literal",
  ]);
  const peek = (leaf: Node): JavaValue =>
    leaf.type === "identifier" ? (slotOf(leaf, frame)?.get() ?? null) : literalValue(leaf);
  const widest = leaves.map(peek).reduce(widenedTo, value);
  // Only of a lone name or literal is it certain that its type is that of the branch.
  const isCertain = other.namedChildCount === 0 || other.type === "unary_expression";
  return widest === value || isCertain ? widest : notFollowed();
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
  const lengths = dimensions
    .filter((each) => each.type === "dimensions_expr")
    .map((size) => frame.interpreter.evaluate(childrenOf(size)[0] ?? notFollowed(), frame))
    .map((length) => Number(wholeNumber(length)));
  const cells = lengths.reduce((product, length) => product * Math.max(length, 1), 1);
  if (cells > LONGEST_ARRAY || lengths.some((length) => length < 0)) notFollowed();
  return blankArray(type, lengths);
}

function blankArray(type: JavaType, [length, ...inner]: number[]): JavaValue {
  if (length === undefined || type.kind !== "array") return defaultValue(type);
  const items = Array.from({ length }, () => blankArray(type.element, inner));
  return { kind: "sequence", className: boxedName(type), items };
}

function fillArray(node: Node, frame: Frame, type: JavaType): JavaValue {
  if (type.kind !== "array") notFollowed();
  const items = childrenOf(node).map((item) =>
    frame.interpreter.evaluate(item, frame, type.element),
  );
  return { kind: "sequence", className: boxedName(type), items };
}
