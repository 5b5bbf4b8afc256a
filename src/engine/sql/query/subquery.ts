import type { SqlNode } from "../parse/node";
import { ANY, sqlType, withNullable } from "../types";
import { comparisonsIn, joinsWindows } from "./conditions";
import type { Expressions } from "./expression";
import { appending, derived, makeOptional, updating, type Cause, type Value } from "./relation";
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

  // A test has read all that it will, so a filter around it cannot keep an unused OVER.
  const kept = isScalar ? causes : causes.filter((it) => !it.unused || it.construct !== "over");
  const added = [...kept, causeOf(node, expressions.semiJoins.get(node), outer)];
  expressions.causes.push(...added);
  if (!isScalar) return derived(sqlType("BOOLEAN"), inputs);
  const value = derived(withNullable(columns[0]?.type ?? ANY, true), inputs);
  return { ...value, needs: [...(value.needs ?? []), ...makeOptional(added)] };
}

/** `isNegated` is absent unless the test decides alone whether a row stays. */
function causeOf(node: SqlNode, isNegated: boolean | undefined, outer: Correlation): Cause {
  const { kind, range } = node;
  // An EXISTS that does not look at the row counts the subquery's rows instead of joining them.
  if (isNegated === undefined || (kind === "Exists" && !outer.isUsed))
    return updating("subquery", range);
  if (outer.pairsWindows) return appending("window-join", range);
  return isNegated ? updating("anti-join", range) : appending("semi-join", range);
}

/**
 * The planner makes no semi-join where an UNNEST or a temporal join is on either side. It joins
 * with the subquery's distinct rows instead, and those update.
 */
export function replanSemiJoins(filter: Cause[], input: Cause[]): void {
  const isPerRow = ({ construct }: Cause): boolean =>
    construct === "table-function" || construct === "temporal-join";
  if (!input.some(isPerRow) && !filter.some(isPerRow)) return;
  for (const cause of filter) {
    if (cause.construct === "semi-join") Object.assign(cause, updating("subquery", cause.range));
  }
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
