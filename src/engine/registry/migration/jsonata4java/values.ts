import type { JavaCause } from "../../../format/messages/registry-messages";
import { isFunction } from "../rule-data";

// The values that JSONata4Java's operators treat otherwise than the `jsonata` package's do.

const ARITHMETIC = new Map<unknown, (left: number, right: number) => number>([
  ["+", (left, right) => left + right],
  ["-", (left, right) => left - right],
  ["*", (left, right) => left * right],
  ["/", (left, right) => left / right],
  ["%", (left, right) => left % right],
]);

/** Why Java gives another result for a binary operator on these operands, if it does. */
export function checkOperands(
  operator: unknown,
  left: unknown,
  right: unknown,
): JavaCause | undefined {
  if (operator === "&") return [left, right].some(printsOtherwise) ? "number-text" : undefined;
  const calculate = ARITHMETIC.get(operator);
  if (!calculate) return comparesOtherwise(operator, left, right) ? "comparison" : undefined;
  if (left === undefined || right === undefined) {
    // Java gives nothing before it looks at the other operand's type.
    return typeof (left ?? right ?? 0) === "number" ? undefined : "arguments";
  }
  if (typeof left !== "number" || typeof right !== "number") return undefined;
  // Java casts a whole result to a long.
  return Math.abs(calculate(left, right)) < 2 ** 63 ? undefined : "range";
}

function comparesOtherwise(operator: unknown, left: unknown, right: unknown): boolean {
  const operands = [left, right];
  if (operator === "in") return findsOtherwise(left, right);
  if (operator === "and" || operator === "or" || operator === "..") return false;
  const isEquality = operator === "=" || operator === "!=";
  if (operands.includes(undefined)) {
    // To Java, what is missing equals null and differs from all else. Here both tests are false.
    const other = left === undefined ? right : left;
    if (!isEquality) return other === undefined;
    return other !== undefined && (other === null) === (operator === "=");
  }
  // Java has no answer where the types differ, unless both are strings or numbers.
  const hasOtherType = operands.some((value) => typeof value === "boolean" || isContainer(value));
  if (!isEquality) return hasOtherType;
  const isSameType = typeof left === typeof right && Array.isArray(left) === Array.isArray(right);
  return hasOtherType && !isSameType && !operands.includes(null);
}

/** Java has no answer for what is missing, unwraps a list of one, and takes other types for 0. */
function findsOtherwise(value: unknown, list: unknown): boolean {
  if (value === undefined || list === undefined || Array.isArray(value)) return true;
  return [list].flat().some((item) => (typeof item === "number") !== (typeof value === "number"));
}

/**
 * Java prints a double that has an exponent with two decimals or as `1.5.e-9`. Inside a list or an
 * object it keeps the `.0` of a whole double, which cannot be told from an integer here.
 */
export function printsOtherwise(value: unknown): boolean {
  if (typeof value !== "number") return holds(value, (part) => typeof part === "number");
  const size = Math.abs(value);
  return Number.isInteger(value) ? size > Number.MAX_SAFE_INTEGER : size >= 1e7 || size < 1e-6;
}

/** Java reads a computed key as if it were a literal: it strips quotes and resolves escapes. */
export function isMangledKey(key: unknown): boolean {
  return typeof key === "string" && /\\|^(["'`])[^]*\1$/.test(key);
}

export function isContainer(value: unknown): value is object {
  return typeof value === "object" && value !== null && !isFunction(value);
}

export function isEmpty(value: unknown): boolean {
  return isContainer(value) && partsOf(value).length === 0;
}

/** Whether the test holds for the value or for anything in it. */
export function holds(
  value: unknown,
  test: (part: unknown, key?: string) => boolean,
  key?: string,
): boolean {
  if (test(value, key)) return true;
  return isContainer(value) && partsOf(value).some(([name, part]) => holds(part, test, name));
}

/** The package keeps flags of its own on arrays, which are no items. */
function partsOf(value: object): [string | undefined, unknown][] {
  return Array.isArray(value) ? value.map((item) => [undefined, item]) : Object.entries(value);
}
