import type { SqlNode } from "../parse/node";
import { argumentsOf, functionName } from "../query/functions";

export type SqlValue = number | string | boolean | null;

/** By column name. */
export type SqlRow = Record<string, SqlValue>;

/** The SQL is beyond the simple forms that are run. */
export class NotRun extends Error {}

export function notRun(): never {
  throw new NotRun();
}

const COMPARISONS: Record<string, (order: number) => boolean> = {
  "=": (order) => order === 0,
  "<>": (order) => order !== 0,
  "!=": (order) => order !== 0,
  "<": (order) => order < 0,
  "<=": (order) => order <= 0,
  ">": (order) => order > 0,
  ">=": (order) => order >= 0,
};

const AGGREGATES: Record<string, (values: number[]) => number> = {
  SUM: (values) => values.reduce((sum, value) => sum + value),
  MIN: (values) => Math.min(...values),
  MAX: (values) => Math.max(...values),
  AVG: (values) => values.reduce((sum, value) => sum + value) / values.length,
};

/** An expression's value for one group of rows. A query with no GROUP BY has groups of one. */
export function valueOf(node: SqlNode, group: SqlRow[]): SqlValue {
  const operands = (): SqlValue[] => node.operands.map((operand) => valueOf(operand, group));
  switch (node.kind) {
    case "Name": {
      const value = group[0]?.[node.name(-1).value];
      return value === undefined ? notRun() : value;
    }
    case "Literal":
      return literalOf(node);
    case "Parens":
      return node.operands.length === 1 ? valueOf(node.operand(), group) : notRun();
    case "Signed": {
      const value = valueOf(node.operand(), group);
      return typeof value === "number" && node.text.startsWith("-") ? -value : value;
    }
    case "Not":
      return not(valueOf(node.operand(), group));
    case "And":
      return all(operands());
    case "Or":
      return any(operands());
    case "Predicate":
      return predicateOf(node, group);
    case "Call":
      return aggregateOf(node, group);
    default:
      return notRun();
  }
}

function literalOf(node: SqlNode): SqlValue {
  if (node.has("Number")) return Number(node.text);
  if (node.has("null")) return null;
  if (node.has("true") || node.has("false")) return node.has("true");
  return node.children.length === 1 ? node.get("String").value : notRun();
}

function predicateOf({ children }: SqlNode, group: SqlRow[]): SqlValue {
  const [left, test, another] = children;
  if (!left || !test || another) notRun();
  const value = valueOf(left, group);
  const against = (operator: string, index: number): SqlValue =>
    compare(value, operator, valueOf(test.operand(index), group));

  if (test.kind === "Compare") return against(test.get("Comparator").text, 0);
  if (test.kind === "Is" && test.has("null")) return (value === null) !== test.has("not");
  if (test.kind !== "Between" || test.has("symmetric")) notRun();
  const isBetween = all([against(">=", 0), against("<=", 1)]);
  return test.has("not") ? not(isBetween) : isBetween;
}

function compare(left: SqlValue, operator: string, right: SqlValue): SqlValue {
  if (left === null || right === null) return null;
  const holds = COMPARISONS[operator];
  if (!holds || typeof left !== typeof right) notRun();
  return holds(Number(left > right) - Number(left < right));
}

function aggregateOf(call: SqlNode, group: SqlRow[]): SqlValue {
  // Any other child is DISTINCT, FILTER, OVER or the like.
  if (!call.children.every((child) => child.isExpression)) notRun();
  const [argument] = argumentsOf(call);
  const values = group
    .map((row) => (argument ? valueOf(argument, [row]) : 1))
    .filter((value) => value !== null);
  const name = functionName(call);
  if (name === "COUNT") return values.length;
  const aggregate = AGGREGATES[name];
  if (!aggregate || !values.every((value) => typeof value === "number")) notRun();
  return values.length > 0 ? aggregate(values) : null;
}

// SQL's logic has three values: NULL stands for "unknown".

function not(value: SqlValue): SqlValue {
  return value === null ? null : !value;
}

function all(values: SqlValue[]): SqlValue {
  if (values.includes(false)) return false;
  return values.includes(null) ? null : true;
}

function any(values: SqlValue[]): SqlValue {
  return not(all(values.map(not)));
}
