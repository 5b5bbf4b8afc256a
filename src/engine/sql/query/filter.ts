import type { SqlNode } from "../parse/node";
import { conjunctsOf, isNeverTrue, numberOf, testsOf, unwrap } from "./conditions";
import type { Expressions } from "./expression";
import { simplifyOuterJoins } from "./outer-joins";
import { limitRank } from "./over";
import { Correlation } from "./subquery";

/**
 * Reads a WHERE, HAVING or QUALIFY, and tells whether any row can pass. A filter also changes the
 * plan below it: it makes a row number a Top-N, and an outer join an inner one.
 */
export function applyFilter(clause: SqlNode | undefined, expressions: Expressions): boolean {
  const conjuncts = conjunctsOf(clause);
  const { scope, context } = expressions;
  readConjuncts(conjuncts, expressions);
  simplifyOuterJoins(conjuncts, scope);
  if (context.outer instanceof Correlation) context.outer.noteCondition(conjuncts, scope);
  return !conjuncts.some(isNeverTrue);
}

/** The part of filtering that the ON of a join shares. */
export function readConjuncts(conjuncts: SqlNode[], expressions: Expressions): void {
  for (const conjunct of conjuncts) {
    noteSemiJoin(conjunct, false, expressions);
    expressions.read(conjunct);
    for (const { left, operator, right } of testsOf(conjunct)) {
      const rank = expressions.ranks.get(left) ?? expressions.scope.find(left.names)?.column.rank;
      if (!rank || !["=", "<", "<="].includes(operator)) continue;
      const bound = numberOf(right) ?? Infinity;
      limitRank(rank, operator === "<" ? bound - 1 : bound);
    }
  }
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
