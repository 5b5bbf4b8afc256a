import type { SqlNode } from "../parse/node";
import { conjunctsOf, isNeverTrue, numberOf, testsOf, unwrap } from "./conditions";
import type { Expressions } from "./expression";
import { argumentsOf, functionName } from "./functions";
import { limitRank } from "./over";
import type { Value } from "./relation";
import type { Scope } from "./scope";
import { Correlation } from "./subquery";

type Padding = NonNullable<Value["paddedBy"]>[number];

/** Functions that the planner knows to give null for null. It does not know that of UPPER. */
const STRICT_FUNCTIONS = new Set(["CEIL", "FLOOR", "TRIM", "LTRIM", "RTRIM", "TIMESTAMPADD"]);

/**
 * Reads a WHERE, HAVING or QUALIFY, and tells whether any row can pass. A filter also changes the
 * plan below it: it makes a row number a Top-N, and an outer join an inner one.
 */
export function applyFilter(clause: SqlNode | undefined, expressions: Expressions): boolean {
  const conjuncts = conjunctsOf(clause);
  const { scope, context } = expressions;
  readConjuncts(conjuncts, expressions);
  for (const { cause, side } of conjuncts.flatMap((node) => rejectedNulls(node, scope))) {
    cause.paddedSides?.delete(side);
    if (cause.paddedSides?.size === 0) Object.assign(cause, { construct: "join", updating: false });
  }
  if (context.outer instanceof Correlation) context.outer.noteCondition(conjuncts, scope);
  return !conjuncts.some(isNeverTrue);
}

/** The part of filtering that the ON of a join shares. */
export function readConjuncts(conjuncts: SqlNode[], expressions: Expressions): void {
  for (const conjunct of conjuncts) {
    noteSemiJoin(conjunct, false, expressions);
    const rank = rankLimit(conjunct);
    if (!rank) {
      expressions.read(conjunct);
      continue;
    }
    const { rank: limited } = expressions.read(rank.node);
    for (const test of conjunct.children.slice(1))
      test.operands.forEach((it) => expressions.read(it));
    if (limited) limitRank(limited, rank.last);
  }
}

/** For `x <= 3` and the like: `x`, and the greatest value that it may have. */
function rankLimit(conjunct: SqlNode): { node: SqlNode; last: number } | undefined {
  for (const { left, operator, right } of testsOf(conjunct)) {
    const bound = numberOf(right);
    if (bound === undefined || !["=", "<", "<="].includes(operator)) continue;
    return { node: left, last: operator === "<" ? bound - 1 : bound };
  }
  return undefined;
}

function noteSemiJoin(node: SqlNode, isNegated: boolean, expressions: Expressions): void {
  if (node.kind === "Not") noteSemiJoin(unwrap(node.operand()), !isNegated, expressions);
  if (node.kind === "Exists") expressions.semiJoins.set(node, isNegated);
  const [, test, another] = node.kind === "Predicate" ? node.children : [];
  if (!test || another) return;
  const isEqualToSome = test.find("Comparator")?.text === "=" && !test.has("all");
  if (test.kind === "In" || isEqualToSome) {
    expressions.semiJoins.set(test, isNegated !== test.has("not"));
  }
}

/** The sides of outer joins whose rows of nulls cannot pass the condition. */
function rejectedNulls(node: SqlNode, scope: Scope): Padding[] {
  const inside = (nodes: SqlNode[]): Padding[] => nodes.flatMap((it) => rejectedNulls(it, scope));
  switch (node.kind) {
    case "Name":
      return scope.find(node.names)?.column.paddedBy ?? [];
    case "Or": {
      const [first = [], ...others] = node.operands.map((it) => rejectedNulls(it, scope));
      const isSame = (a: Padding, b: Padding): boolean => a.cause === b.cause && a.side === b.side;
      return first.filter((a) => others.every((other) => other.some((b) => isSame(a, b))));
    }
    case "And":
    case "Arithmetic":
    case "Signed":
    case "Cast":
      return inside(node.operands);
    case "Parens":
      return node.operands.length === 1 ? inside(node.operands) : [];
    case "Call":
      return STRICT_FUNCTIONS.has(functionName(node)) ? inside(argumentsOf(node)) : [];
    case "Predicate":
      return inside(strictOperands(node));
    default:
      return [];
  }
}

/** The operands that fail the test if they are null. */
function strictOperands(predicate: SqlNode): SqlNode[] {
  const [left, test, another] = predicate.children;
  if (!left || !test || another) return [];
  if (test.kind === "Is") {
    const isStrict = test.has("not") ? test.has("null") : test.has("true") || test.has("false");
    return isStrict ? [left] : [];
  }
  // The planner turns a list of several values into a search, which it does not see through.
  if (test.kind === "In") return test.find("Parens")?.operands.length === 1 ? [left] : [];
  return test.has("not") ? [left] : [left, ...test.operands];
}
