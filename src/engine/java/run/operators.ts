import { classType, type JavaType } from "../../jvm/types";
import { booleanValue, convert, floatValue, integerValue, textValue } from "../../jvm/value";
import { CHARACTER, DOUBLE, FLOAT, INTEGER, INTEGER_BITS, LONG, STRING } from "../../jvm/value";
import type { JavaValue, ValueOf } from "../../jvm/value";
import { notFollowed, NULL_POINTER, thrown } from "./frame";

type NumberValue = ValueOf<"integer" | "float">;

/** Longer than any sane constant, and short enough that doubling it cannot exhaust memory. */
const LONGEST_STRING = 1_000_000;

export function unary(operator: string, operand: JavaValue): JavaValue {
  if (operator === "!") return booleanValue(!truthOf(operand));
  const number = numberOf(operand);
  const className = promoted(number, number);
  if (number.kind === "float")
    return floatValue(operator === "-" ? -number.value : number.value, className);
  if (operator === "~") return integerValue(~number.value, className);
  return integerValue(operator === "-" ? -number.value : number.value, className);
}

export function binary(operator: string, left: JavaValue, right: JavaValue): JavaValue {
  if (left?.kind === "computed" || right?.kind === "computed") notFollowed();
  if (operator === "+" && (left?.className === STRING || right?.className === STRING)) {
    const joined = stringOf(left) + stringOf(right);
    return joined.length > LONGEST_STRING ? notFollowed() : textValue(joined);
  }
  if (operator === "==") return booleanValue(isIdentical(left, right));
  if (operator === "!=") return booleanValue(!isIdentical(left, right));

  if (left?.kind === "boolean" && right?.kind === "boolean")
    return logical(operator, left.value, right.value);

  const a = numberOf(left);
  const b = numberOf(right);
  const order = compare(operator, a.value, b.value);
  if (order !== undefined) return booleanValue(order);
  if (a.kind === "integer" && b.kind === "integer") return wholeArithmetic(operator, a, b);
  const className = promoted(a, b);
  const widen = ({ value }: NumberValue): number => floatValue(Number(value), className).value;
  return floatValue(floatArithmetic(operator, widen(a), widen(b)), className);
}

function logical(operator: string, a: boolean, b: boolean): JavaValue {
  const results: Record<string, boolean> = { "&": a && b, "|": a || b, "^": a !== b };
  return booleanValue(results[operator] ?? notFollowed());
}

/** The value as a variable of the type holds it. Unboxing a null throws. */
export function assigned(value: JavaValue, type: JavaType): JavaValue {
  if (value === null && type.kind === "primitive") thrown(NULL_POINTER);
  return convert(value, type);
}

/** The number as it is beside the other, as when both are the branches of `?:`. */
export function widenedTo(value: JavaValue, other: JavaValue): JavaValue {
  if (!isNumber(value) || !isNumber(other)) return value;
  const className = promoted(value, other);
  return className === INTEGER ? value : convert(value, classType(className));
}

export function isNumber(value: JavaValue): value is NumberValue {
  return (
    value?.kind === "float" || (value?.kind === "integer" && INTEGER_BITS.has(value.className))
  );
}

export function wholeNumber(value: JavaValue): bigint {
  const number = numberOf(value);
  return number.kind === "integer" ? number.value : notFollowed();
}

export function truthOf(value: JavaValue): boolean {
  if (value === null) thrown(NULL_POINTER);
  return value.kind === "boolean" ? value.value : notFollowed();
}

export function numberOf(value: JavaValue): NumberValue {
  if (value === null) thrown(NULL_POINTER);
  return isNumber(value) ? value : notFollowed();
}

/** As `String.valueOf`, for the values whose text is beyond doubt. */
export function stringOf(value: JavaValue): string {
  if (value === null) return "null";
  if (value.kind === "text" || value.kind === "boolean") return String(value.value);
  const number = numberOf(value);
  if (number.kind === "float") return doubleText(number);
  return number.className === CHARACTER
    ? String.fromCharCode(Number(number.value))
    : String(number.value);
}

/** Outside this range Java prints an exponent, and a float has digits of its own. */
function doubleText({ className, value }: ValueOf<"float">): string {
  const size = Math.abs(value);
  const isPlain = Object.is(value, 0) || (size >= 1e-3 && size < 1e7);
  if (!isPlain || className !== DOUBLE) notFollowed();
  return Number.isInteger(value) ? value.toFixed(1) : String(value);
}

function isIdentical(left: JavaValue, right: JavaValue): boolean {
  if (left === null || right === null) return left === right;
  if (left.kind === "enum" && right.kind === "enum") return left.name === right.name;
  if (left.kind === "boolean" && right.kind === "boolean") return left.value === right.value;
  const a = numberOf(left).value;
  const b = numberOf(right).value;
  return typeof a === typeof b ? a === b : Number(a) === Number(b);
}

function compare(operator: string, a: bigint | number, b: bigint | number): boolean | undefined {
  if (operator === "<") return a < b;
  if (operator === "<=") return a <= b;
  if (operator === ">") return a > b;
  return operator === ">=" ? a >= b : undefined;
}

function promoted(a: NumberValue, b: NumberValue): string {
  const widest = [DOUBLE, FLOAT, LONG].find((name) => name === a.className || name === b.className);
  return widest ?? INTEGER;
}

function wholeArithmetic(
  operator: string,
  a: ValueOf<"integer">,
  b: ValueOf<"integer">,
): JavaValue {
  if ((operator === "/" || operator === "%") && b.value === 0n) {
    thrown("java.lang.ArithmeticException: / by zero");
  }
  const isShift = operator.startsWith("<<") || operator.startsWith(">>");
  const className = promoted(a, isShift ? a : b);
  const bits = className === LONG ? 64 : 32;
  const distance = b.value & BigInt(bits - 1);
  const results: Record<string, () => bigint> = {
    "+": () => a.value + b.value,
    "-": () => a.value - b.value,
    "*": () => a.value * b.value,
    "/": () => a.value / b.value,
    "%": () => a.value % b.value,
    "&": () => a.value & b.value,
    "|": () => a.value | b.value,
    "^": () => a.value ^ b.value,
    "<<": () => a.value << distance,
    ">>": () => a.value >> distance,
    ">>>": () => BigInt.asUintN(bits, a.value) >> distance,
  };
  return integerValue(results[operator]?.() ?? notFollowed(), className);
}

function floatArithmetic(operator: string, a: number, b: number): number {
  const results: Record<string, number> = {
    "+": a + b,
    "-": a - b,
    "*": a * b,
    "/": a / b,
    "%": a % b,
  };
  return results[operator] ?? notFollowed();
}
