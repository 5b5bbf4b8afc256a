import { fingerprint } from "../fingerprint";
import type { SqlNode } from "../parse/node";
import { testsOf, unwrap } from "./conditions";
import { argumentsOf, functionName } from "./functions";
import type { Padding } from "./relation";
import type { Scope } from "./scope";

// An outer join whose rows of nulls are filtered out again is planned as an inner one, and then
// only appends. What counts is not what is true, but what the planner sees.

/** Functions that the planner knows to give null for null. It does not know that of UPPER. */
const STRICT_FUNCTIONS = new Set(["CEIL", "FLOOR", "TRIM", "LTRIM", "RTRIM", "TIMESTAMPADD"]);

/** Takes from each outer join the sides whose nulls cannot pass all of the conditions. */
export function simplifyOuterJoins(conjuncts: SqlNode[], scope: Scope): void {
  for (const { cause, side } of outsideSearches(conjuncts).flatMap((it) => rejected(it, scope))) {
    cause.paddedSides?.delete(side);
    if (cause.paddedSides?.size === 0) Object.assign(cause, { construct: "join", updating: false });
  }
}

/** Whether the operator gives null for any null operand, as far as the planner knows. */
export function isStrictOperator(node: SqlNode): boolean {
  if (node.kind === "Arithmetic") return node.all("Operator").every(({ text }) => text !== "||");
  return node.kind === "Signed" || node.kind === "Cast";
}

/** The planner merges a column's comparisons with constants into a search, which hides them. */
function outsideSearches(conditions: SqlNode[]): SqlNode[] {
  const searched = conditions.map((condition) =>
    testsOf(condition)
      .filter(({ left, right }) => left.kind === "Name" && right.kind === "Literal")
      .map(({ left }) => fingerprint(left)),
  );
  const counts = new Map<string | undefined, number>();
  for (const column of searched.flat()) counts.set(column, (counts.get(column) ?? 0) + 1);
  return conditions.filter((_, index) => (counts.get(searched[index]?.[0]) ?? 0) < 2);
}

/** The sides of outer joins whose nulls make the expression null or false. */
function rejected(wrapped: SqlNode, scope: Scope): Padding[] {
  const node = unwrap(wrapped);
  const inside = (nodes: SqlNode[]): Padding[] => nodes.flatMap((it) => rejected(it, scope));
  switch (node.kind) {
    case "Name": {
      const found = scope.find(node.names);
      return (found?.rest.length === 0 && found.column.paddedBy) || [];
    }
    case "Or": {
      const branches = node.operands.map(unwrap);
      if (outsideSearches(branches).length < branches.length) return [];
      const [first = [], ...others] = branches.map((it) => rejected(it, scope));
      const isSame = (a: Padding, b: Padding): boolean => a.cause === b.cause && a.side === b.side;
      return first.filter((a) => others.every((other) => other.some((b) => isSame(a, b))));
    }
    case "And":
      return inside(outsideSearches(node.operands.map(unwrap)));
    case "Not":
      return inside(strictOperands(unwrap(node.operand()), true));
    case "Predicate":
      return inside(strictOperands(node, false));
    case "Call":
      return STRICT_FUNCTIONS.has(functionName(node)) ? inside(argumentsOf(node)) : [];
    default:
      return isStrictOperator(node) ? inside(node.operands) : [];
  }
}

/** The operands that fail a test if they are null. */
function strictOperands(node: SqlNode, isNegated: boolean): SqlNode[] {
  if (node.kind === "Name") return [node];
  const [left, test, another] = node.kind === "Predicate" ? node.children : [];
  if (!left || !test || another) return [];
  const isNot = test.has("not") !== isNegated;
  if (test.kind === "Is") {
    return (isNot ? test.has("null") : test.has("true") || test.has("false")) ? [left] : [];
  }
  if (test.kind === "In") return test.find("Parens")?.operands.length === 1 ? [left] : [];
  return test.kind === "Between" && isNot ? [] : [left, ...test.operands];
}
