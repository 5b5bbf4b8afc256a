import { rangeIn } from "../../core/source";
import type { SqlNode } from "../parse/node";
import { withNullable } from "../types";
import {
  boundsTime,
  comparisonsIn,
  conjunctsOf,
  joinsWindows,
  type Comparison,
} from "./conditions";
import type { Context } from "./context";
import { Expressions } from "./expression";
import { readConjuncts } from "./filter";
import { absorbUpdates, appending, coversKey, derived, untimed, updating } from "./relation";
import type { Cause, Column, Relation, Side } from "./relation";
import { Binding, Scope } from "./scope";

/** The entries of a FROM clause so far. `columns` are in the order of `*`. */
export interface Joined extends Relation {
  bindings: Binding[];
  /** The columns of USING and NATURAL. */
  merged: Column[];
}

export interface JoinStep {
  node: SqlNode;
  source: SqlNode;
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
  context.budget.spend(
    left.columns.length + right.columns.length + both.bindings.length,
    node.range,
  );
  const expressions = new Expressions(scopeOf(both, context), context);
  const on = conjunctsOf(node.find("On"));
  readConjuncts(on, expressions);
  const asOf = step.source.find("Table")?.find("AsOf");
  if (asOf) new Expressions(scopeOf(left, context), context).read(asOf.operand());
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
  const cause = causeOf(step, asOf !== undefined, stated, moved);

  const causes = [...left.causes, ...rightCauses(right, cause), ...expressions.causes];
  return { ...combine(step, pairs, cause), causes: cause ? [...causes, cause] : causes };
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

function paddedSides({ node }: JoinStep): Set<Side> {
  const kind = node.get("JoinKind");
  if (kind.has("full")) return new Set(["left", "right"]);
  if (kind.has("right")) return new Set(["left"]);
  return new Set(kind.has("left") || kind.has("outer") ? ["right"] : []);
}

function causeOf(
  step: JoinStep,
  isTemporal: boolean,
  stated: Comparison[],
  moved: Comparison[],
): Cause | undefined {
  const { node, source, right, isPerRow } = step;
  const range = rangeIn(
    node.source,
    node.start,
    (source.find("Table") ? source : node.get("JoinKind")).end,
  );
  if (isPerRow) return undefined;
  if (isTemporal) return appending("temporal-join", range);
  if (joinsWindows([...stated, ...moved])) return appending("window-join", range);
  if (boundsTime([...stated, ...moved])) return appending("interval-join", range);
  const sides = paddedSides(step);
  if (sides.size === 0) return appending("join", range);

  // A left join to at most one row changes nothing unless its columns are used.
  const equated = stated.filter(({ operator, isBare }) => isBare && operator === "=");
  const isLookup = coversKey(
    equated.map((it) => it.right),
    right,
  );
  const unused = isLookup && !sides.has("left") && right.causes.length === 0;
  return { ...updating("outer-join", range), paddedSides: sides, unused };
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
  const results = new Map<Column, Column>();
  const passing = (side: Side) => (column: Column) => {
    const result = results.get(column) ?? afterJoin(column, side, sides.has(side), cause);
    results.set(column, result);
    return result;
  };
  const [fromLeft, fromRight] = [passing("left"), passing("right")];
  const merged = pairs.map(([a, b]): Column => {
    if (sides.size < 2) return sides.has("left") ? fromRight(b) : fromLeft(a);
    const { time, windowBound } = fromLeft(a);
    return { ...derived(a.type, [a, b]), name: a.name, range: a.range, time, windowBound };
  });

  const { left, right } = step;
  const paired = new Set(pairs.flat());
  const unpaired = (columns: Column[]): Column[] => columns.filter((it) => !paired.has(it));
  return {
    bindings: [
      ...left.bindings.map((binding) => binding.map(fromLeft)),
      ...right.bindings.map((binding) => binding.map(fromRight)),
    ],
    merged: [
      ...merged,
      ...unpaired(left.merged).map(fromLeft),
      ...unpaired(right.merged).map(fromRight),
    ],
    columns: [
      ...merged,
      ...unpaired(left.columns).map(fromLeft),
      ...unpaired(right.columns).map(fromRight),
    ],
    isOpen: left.isOpen || right.isOpen,
  };
}

function afterJoin(
  column: Column,
  side: Side,
  isPadded: boolean,
  cause: Cause | undefined,
): Column {
  const construct = cause?.construct;
  const isRegular = construct === "join" || construct === "outer-join";
  const losesTime = isRegular || (construct === "temporal-join" && side === "right");
  const result = losesTime ? untimed(column) : { ...column };
  if (construct === "interval-join") result.windowBound = undefined;
  if (!isPadded) return result;
  result.type = withNullable(column.type, true);
  if (cause?.paddedSides) {
    result.paddedBy = [...(column.paddedBy ?? []), { cause, side }];
    if (cause.unused) result.needs = [...(column.needs ?? []), cause];
  }
  return result;
}
