import type { SqlNode } from "../parse/node";
import { ANY, sqlType, withNullable } from "../types";
import { comparisonsIn, joinsWindows } from "./conditions";
import type { Expressions } from "./expression";
import { appending, derived, updating, type Value } from "./relation";
import { Scope } from "./scope";

/** The value of a scalar `Subquery`, or of an `Exists`, `In` or `Compare` that holds one. */
export function subqueryValue(node: SqlNode, expressions: Expressions): Value {
  const { context, scope } = expressions;
  const isScalar = node.kind === "Subquery";
  const query = (isScalar ? node : node.get("Subquery")).get("Query");
  const outer = new Correlation(scope);
  const { columns, causes } = context.analyseQuery(query, { ...context, outer });
  const inputs = node.kind === "Exists" ? [] : columns;
  context.trace.read(isScalar ? [] : inputs);

  const isNegated = expressions.semiJoins.get(node);
  // An EXISTS that does not look at the row counts the subquery's rows instead of joining them.
  const isJoined = isNegated !== undefined && (node.kind !== "Exists" || outer.isUsed);
  let cause = updating("subquery", node.range);
  if (isJoined && outer.pairsWindows) cause = appending("window-join", node.range);
  else if (isJoined)
    cause = isNegated ? updating("anti-join", node.range) : appending("semi-join", node.range);
  expressions.causes.push(...causes, cause);

  const type = isScalar ? withNullable(columns[0]?.type ?? ANY, true) : sqlType("BOOLEAN");
  return derived(type, inputs);
}

/** The enclosing query as a subquery sees it. It notes how the subquery uses it. */
export class Correlation extends Scope {
  isUsed = false;
  pairsWindows = false;

  constructor(enclosing: Scope) {
    super([], enclosing);
  }

  protected override passedThrough(): void {
    this.isUsed = true;
  }

  /** Notes the subquery's own condition, which may tie its window to that of the outer row. */
  noteCondition(conjuncts: SqlNode[], inner: Scope): void {
    const comparisons = comparisonsIn(conjuncts, inner, ({ scope }) => scope === inner);
    this.pairsWindows ||= joinsWindows(comparisons);
  }
}
