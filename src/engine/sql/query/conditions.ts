import type { SqlNode } from "../parse/node";
import { argumentsOf, functionName } from "./functions";
import { isSameBound, type Value } from "./relation";
import type { Resolved, Scope } from "./scope";

// What the planner reads from the form of a condition.

export function unwrap(node: SqlNode): SqlNode {
  return node.kind === "Parens" && node.operands.length === 1 ? unwrap(node.operand()) : node;
}

/** The parts that must all hold. */
export function conjunctsOf(clause: SqlNode | undefined): SqlNode[] {
  const split = (node: SqlNode): SqlNode[] =>
    node.kind === "And" ? node.operands.map(unwrap).flatMap(split) : [node];
  return clause ? split(unwrap(clause.operand())) : [];
}

interface Test {
  left: SqlNode;
  operator: string;
  right: SqlNode;
}

const MIRRORED = new Map([
  ["<", ">"],
  ["<=", ">="],
  [">", "<"],
  [">=", "<="],
]);

/** A comparison as one test, BETWEEN as two, and each of them from both ends. */
export function testsOf(node: SqlNode): Test[] {
  const [left, test, another] = node.kind === "Predicate" ? node.children : [];
  if (!left || !test || another) return [];
  const tests: Test[] = [];
  if (test.kind === "Compare") {
    tests.push({ left, operator: test.get("Comparator").text, right: test.operand() });
  } else if (test.kind === "Between" && !test.has("not") && !test.has("symmetric")) {
    tests.push({ left, operator: ">=", right: test.operand(0) });
    tests.push({ left, operator: "<=", right: test.operand(1) });
  }
  return tests.flatMap(({ operator, right }) => [
    { left: unwrap(left), operator, right: unwrap(right) },
    { left: unwrap(right), operator: MIRRORED.get(operator) ?? operator, right: unwrap(left) },
  ]);
}

export function numberOf(node: SqlNode): number | undefined {
  return node.kind === "Literal" && node.has("Number") ? Number(node.text) : undefined;
}

/** Whether the planner sees that no row can pass: FALSE, `1 = 0`, or a comparison with NULL. */
export function isNeverTrue(node: SqlNode): boolean {
  if (node.kind === "Literal") return node.has("false");
  return testsOf(node).some(({ left, operator, right }) => {
    if (right.kind === "Literal" && right.has("null")) return true;
    const [a, b] = [numberOf(left), numberOf(right)];
    if (a === undefined || b === undefined) return false;
    return operator === "=" ? a !== b : operator === "<>" && a === b;
  });
}

/** A column of one side of a join, held against a column of the other. */
export interface Comparison {
  left: Value;
  operator: string;
  right: Value;
  /** Whether both are bare columns, with no interval added. */
  isBare: boolean;
}

export function comparisonsIn(
  conjuncts: SqlNode[],
  scope: Scope,
  isLeft: (resolved: Resolved) => boolean,
): Comparison[] {
  return conjuncts.flatMap(testsOf).flatMap(({ left, operator, right }) => {
    const [a, b] = [shiftedColumn(left, scope), shiftedColumn(right, scope)];
    if (!a || !b || !isLeft(a) || isLeft(b)) return [];
    const isBare = left.kind === "Name" && right.kind === "Name";
    return { left: a.column, operator, right: b.column, isBare };
  });
}

/** The one column in `t`, `t + INTERVAL …`, `CAST(t AS …)` or `TIMESTAMPADD(…, t)`. */
function shiftedColumn(wrapped: SqlNode, scope: Scope): Resolved | undefined {
  const node = unwrap(wrapped);
  if (node.kind === "Name") {
    const resolved = scope.find(node.names);
    return resolved?.rest.length === 0 ? resolved : undefined;
  }
  const isShift = node.kind === "Call" && functionName(node) === "TIMESTAMPADD";
  if (!isShift && node.kind !== "Arithmetic" && node.kind !== "Cast") return undefined;
  const [only, another] = (isShift ? argumentsOf(node) : node.operands).filter(namesColumn);
  return only && !another ? shiftedColumn(only, scope) : undefined;
}

function namesColumn(node: SqlNode): boolean {
  return node.kind === "Name" || node.operands.some(namesColumn);
}

/** An interval join needs both a lower and an upper bound between two time attributes. */
export function boundsTime(comparisons: Comparison[]): boolean {
  const operators = comparisons
    .filter(({ left, right }) => left.time && left.time === right.time)
    .map(({ operator }) => operator);
  const has = (...wanted: string[]): boolean => operators.some((it) => wanted.includes(it));
  return has("=", ">", ">=") && has("=", "<", "<=");
}

export function joinsWindows(comparisons: Comparison[]): boolean {
  return (["start", "end"] as const).every((bound) =>
    comparisons.some(
      ({ left, operator, right, isBare }) =>
        isBare && operator === "=" && left.windowBound?.edge === bound && isJoinable(left, right),
    ),
  );
}

/** The windows' times must have one type, down to NOT NULL. Else the join is a regular one. */
function isJoinable(left: Value, right: Value): boolean {
  const [a, b] = [left.windowBound?.timeType, right.windowBound?.timeType];
  if (!a || !b || !isSameBound(left, right)) return false;
  return a.name === "ANY" || b.name === "ANY" || (a.name === b.name && a.nullable === b.nullable);
}
