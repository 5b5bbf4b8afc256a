import { constant, opaque, type Constant, type Site, type Traced } from "./traced";

const ON_NUMBERS = new Map<string, (a: number, b: number) => number | boolean>([
  ["+", (a, b) => a + b],
  ["-", (a, b) => a - b],
  ["*", (a, b) => a * b],
  ["/", (a, b) => (Number.isInteger(a) && Number.isInteger(b) ? Math.trunc(a / b) : a / b)],
  ["%", (a, b) => a % b],
  ["<<", (a, b) => a << b],
  ["<", (a, b) => a < b],
  ["<=", (a, b) => a <= b],
  [">", (a, b) => a > b],
  [">=", (a, b) => a >= b],
]);

/** A text that doubles in a loop must not fill the memory. */
const LONGEST_TEXT = 100_000;

export function binary(operator: string, left: Traced, right: Traced, site: Site): Traced {
  const value = operate(operator, asConstant(left, operator), asConstant(right, operator));
  if (value !== undefined) return constant(value, left, right);
  const isEqual = equality(left, right);
  if (isEqual !== undefined && /^[!=]=$/.test(operator))
    return constant(isEqual === (operator === "=="));
  return opaque({ ...site, name: operator, args: [left, right] });
}

/** An enum's constant is joined to a text by its name. */
function asConstant(value: Traced, operator: string): Constant["value"] | undefined {
  if (value.kind === "constant") return value.value;
  return value.kind === "object" && operator === "+" ? value.constantName : undefined;
}

function operate(
  operator: string,
  a: Constant["value"] | undefined,
  b: Constant["value"] | undefined,
): Constant["value"] | undefined {
  if (a === undefined || b === undefined) return undefined;
  if (operator === "==" || operator === "!=") return (a === b) === (operator === "==");
  if (typeof a === "number" && typeof b === "number") return ON_NUMBERS.get(operator)?.(a, b);
  if (operator === "&&" || operator === "||") return operator === "&&" ? a && b : a || b;
  return operator === "+" ? `${a}${b}`.slice(0, LONGEST_TEXT) : undefined;
}

/** Two objects are the same only if they are one, and none of them is null. */
function equality(left: Traced, right: Traced): boolean | undefined {
  return left.kind === "opaque" || right.kind === "opaque" ? undefined : left === right;
}

/** The name of an opaque value whose arguments are what it may be. */
export const EITHER = "either";

/** The value that is one of two, by a guess. What the library models is what matters to a trace. */
export function eitherOf(a: Traced, b: Traced, site: Site): Traced {
  const isSame = a === b || (a.kind === "constant" && b.kind === "constant" && a.value === b.value);
  if (isSame || b.kind === "handle" || isNull(a)) return b;
  return a.kind === "handle" || isNull(b) ? a : opaque({ ...site, name: EITHER, args: [a, b] });
}

function isNull(value: Traced): boolean {
  return value.kind === "constant" && value.value === null;
}
