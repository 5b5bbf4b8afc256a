import type { Diagnostic } from "../../format/diagnostic";
import type { SqlNode } from "../parse/node";
import { withNullable } from "../types";
import { comparisonsIn, conjunctsOf, isNeverTrue, type Comparison } from "./conditions";
import type { Context } from "./context";
import { Expressions } from "./expression";
import { readConjuncts } from "./filter";
import { joinCause, paddedSides, type JoinClause } from "./join-kind";
import { simplifyOuterJoins } from "./outer-joins";
import { feed } from "./refusals";
import { absorbUpdates, derived, makeOptional, stateless, untimed } from "./relation";
import type { Cause, Column, Relation, Side, Value } from "./relation";
import { Binding, Scope } from "./scope";
import { equatedColumns, temporalRefusal } from "./temporal-join";

/** The entries of a FROM clause so far. `columns` are in the order of `*`. */
export interface Joined extends Relation {
  bindings: Binding[];
  /** The columns of USING and NATURAL. */
  merged: Column[];
}

export interface JoinStep extends JoinClause {
  select: SqlNode;
  left: Joined;
  right: Joined;
  /** Whether the right side is computed from each left row, as by UNNEST. */
  isPerRow: boolean;
}

export function scopeOf(
  { bindings, merged }: Pick<Joined, "bindings" | "merged">,
  context: Context,
): Scope {
  return new Scope(bindings, context.outer, new Binding(undefined, merged));
}

export function join(step: JoinStep, context: Context): Joined {
  const { node, left, right } = step;
  const both = {
    bindings: [...left.bindings, ...right.bindings],
    merged: [...left.merged, ...right.merged],
  };
  const size = left.columns.length + right.columns.length + both.bindings.length;
  context.budget.spend(size, node.range);
  const expressions = new Expressions(scopeOf(both, context), context);
  const on = conjunctsOf(node.find("On"));
  readConjuncts(on, expressions);
  const pairs = commonColumns(step, context);
  context.trace.read(pairs.flat());

  const rightColumns = new Set(right.bindings.flatMap(({ columns }) => columns));
  const compare = (conjuncts: SqlNode[]): Comparison[] =>
    comparisonsIn(conjuncts, expressions.scope, ({ column }) => !rightColumns.has(column));
  const stated = [
    ...pairs.map(([a, b]) => ({ left: a, operator: "=", right: b, isBare: true })),
    ...compare(on),
  ];
  // The planner moves the conditions of WHERE into the join.
  const moved = compare(conjunctsOf(step.select.find("Where")));
  const cause = step.isPerRow ? undefined : joinCause(step, stated, moved);
  if (cause) feed([cause], [...left.causes, ...right.causes]);
  if (cause?.construct === "temporal-join") {
    const equated = [...pairs.flat(), ...equatedColumns(on, expressions.scope)];
    cause.refusal = readAsOf(step, cause, equated, context);
  }
  const joined = combine(step, pairs, cause);
  if (paddedSides(step).size === 0) {
    if (on.some(isNeverTrue)) return { ...joined, causes: [], isEmpty: true };
    simplifyOuterJoins(filtersOnLeft(on, expressions.scope, rightColumns), expressions.scope);
  }
  const causes = [...left.causes, ...rightCauses(right, cause), ...expressions.causes];
  const unnests = step.isPerRow && step.source.has("Unnest");
  const own = unnests ? stateless("table-function", node.range) : cause;
  return { ...joined, causes: own ? [...causes, own] : causes };
}

/** Reads the time of a temporal join, and tells why the planner refuses the join, if it does. */
function readAsOf(
  { source, left, right }: JoinStep,
  cause: Cause,
  equated: Value[],
  context: Context,
): Diagnostic | undefined {
  const table = source.get("Table");
  const asOf = table.get("AsOf").operand();
  const time = new Expressions(scopeOf(left, context), context).read(asOf);
  const scan = context.trace.scans.findLast(({ node }) => node === table);
  const isKeyKnown = scan !== undefined && scan.table.schema === undefined;
  return temporalRefusal({ cause, asOf, time, versions: right, isKeyKnown, equated });
}

/** The pairs of columns that USING or NATURAL makes equal. */
function commonColumns({ node, left, right }: JoinStep, context: Context): [Column, Column][] {
  const using = node.find("NameList")?.names;
  if (using) {
    const [a, b] = [scopeOf(left, context), scopeOf(right, context)];
    return using.map((name) => [a.resolve([name]).column, b.resolve([name]).column]);
  }
  if (!node.get("JoinKind").has("natural")) return [];
  const others = new Binding(undefined, right.columns);
  return left.columns.flatMap((column): [Column, Column][] => {
    const other = column.hidden ? undefined : others.column(column.name);
    return other ? [[column, other]] : [];
  });
}

/** Of an inner join's conditions, those that name only its left side filter that side. */
function filtersOnLeft(on: SqlNode[], scope: Scope, rightColumns: Set<Column>): SqlNode[] {
  const namesRight = (node: SqlNode): boolean => {
    const column = node.kind === "Name" ? scope.find(node.names)?.column : undefined;
    return column ? rightColumns.has(column) : node.children.some(namesRight);
  };
  return on.filter((condition) => !namesRight(condition));
}

/** A temporal join keeps the versions of its right side itself, and passes on none of its updates. */
function rightCauses({ causes }: Joined, cause: Cause | undefined): Cause[] {
  if (cause?.construct !== "temporal-join") return causes;
  absorbUpdates(causes);
  return causes.filter(({ construct }) => construct !== "upsert-table");
}

function combine(
  step: JoinStep,
  pairs: [Column, Column][],
  cause: Cause | undefined,
): Omit<Joined, "causes"> {
  const sides = paddedSides(step);
  const lookedUp = cause?.unused ? step[sides.has("left") ? "left" : "right"] : undefined;
  const needs = cause && lookedUp ? [cause, ...makeOptional(lookedUp.causes)] : [];
  const results = new Map<Column, Column>();
  const passing = (side: Side) => (column: Column) => {
    const result =
      results.get(column) ??
      (sides.has(side) ? padded(column, side, cause, needs) : afterJoin(column, side, cause));
    results.set(column, result);
    return result;
  };
  const [fromLeft, fromRight] = [passing("left"), passing("right")];
  const merged = pairs.map(([a, b]): Column => {
    if (sides.size < 2) return sides.has("left") ? fromRight(b) : fromLeft(a);
    return { ...fromLeft(a), ...derived(a.type, [a, b]), isCopy: false, paddedBy: undefined };
  });

  const { left, right } = step;
  const paired = new Set(pairs.flat());
  const mergedAndOthers = (part: "merged" | "columns"): Column[] => [
    ...merged,
    ...left[part].filter((it) => !paired.has(it)).map(fromLeft),
    ...right[part].filter((it) => !paired.has(it)).map(fromRight),
  ];
  return {
    bindings: [
      ...left.bindings.map((binding) => binding.map(fromLeft)),
      ...right.bindings.map((binding) => binding.map(fromRight)),
    ],
    merged: mergedAndOthers("merged"),
    columns: mergedAndOthers("columns"),
    isOpen: left.isOpen || right.isOpen,
  };
}

function afterJoin(column: Column, side: Side, cause: Cause | undefined): Column {
  if (!cause || cause.construct === "window-join") return { ...column };
  const { construct } = cause;
  const keepsTime =
    construct === "interval-join" || (construct === "temporal-join" && side === "left");
  return { ...untimed(column), time: keepsTime ? column.time : undefined };
}

/** `needs` are the clauses that the planner leaves out unless a column of this side is used. */
function padded(column: Column, side: Side, cause: Cause | undefined, needs: Cause[]): Column {
  const { type, paddedBy = [], needs: own = [] } = column;
  return {
    ...afterJoin(column, side, cause),
    type: withNullable(type, true),
    paddedBy: cause?.paddedSides ? [...paddedBy, { cause, side }] : paddedBy,
    needs: [...own, ...needs],
  };
}
