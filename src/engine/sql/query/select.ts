import { InputError, refuse } from "../../format/diagnostic";
import { LIMITS } from "../../format/limits";
import type { SqlNode } from "../parse/node";
import { checkTypeSize } from "../types";
import { unwrap } from "./conditions";
import type { Context } from "./context";
import { Expressions } from "./expression";
import { applyFilter } from "./filter";
import { analyseFrom } from "./from";
import { grouped, noteUngrouped, readGroupBy, refuseUngrouped, type Grouping } from "./grouping";
import { scopeOf, type Joined } from "./join";
import { feed } from "./refusals";
import { hasWindowBounds, keepOverWindows, untimed, withUniqueNames } from "./relation";
import type { Column, Relation } from "./relation";
import { Binding, fieldOf, Scope, selectFields } from "./scope";
import { replanSemiJoins } from "./subquery";

export interface Selected extends Relation {
  /** What an ORDER BY can name: the result's columns first, then the input's. */
  sortScope: Scope;
}

export function analyseSelect(select: SqlNode, context: Context): Selected {
  const from = analyseFrom(select, context);
  const scope = scopeOf(from, context);
  const where = new Expressions(scope, context, select);
  const hasRows = applyFilter(select.find("Where"), where);
  refuseAggregates(where);
  replanSemiJoins(where.causes, from.causes);
  feed(where.causes, [...from.causes, ...where.causes]);
  if (select.has("Where") || from.bindings.length > 1) keepOverWindows(from.causes);

  const expressions = new Expressions(scope, context, select);
  const groupBy = readGroupBy(select, expressions);
  refuseAggregates(expressions);
  const columns = selectList(select, from, expressions);
  checkNamedWindows(select, scope);
  applyFilter(select.find("Having"), expressions);
  const sortScope = new Scope([new Binding(undefined, columns)], scope);
  expressions.scope = sortScope;
  applyFilter(select.find("Qualify"), expressions);
  expressions.scope = scope;

  const isEmpty = from.isEmpty || !hasRows;
  const causes = isEmpty ? [] : [...from.causes, ...where.causes];
  const isJoined = where.causes.some(({ construct }) => construct !== "window-join");
  let result: Relation = {
    columns: isJoined ? columns.map(untimed) : columns,
    causes,
    key: from.key,
    isEmpty,
    isOpen: from.isOpen && select.has("Star"),
  };
  const grouping = groupBy ?? globalGrouping(select, expressions);
  if (grouping) {
    refuseUngrouped(select.all("Item"), grouping, scope);
    noteUngrouped(select, expressions);
    const keys = isJoined ? grouping.keys.map(untimed) : grouping.keys;
    result = grouped(result, { ...grouping, keys, aggregates: expressions.aggregates });
  }
  if (!result.isEmpty) result = afterSelectList(result, expressions);

  const distinct = select.find("distinct");
  if (distinct) {
    context.trace.read(result.columns);
    const keys = result.columns;
    result = grouped(result, { construct: "distinct", range: distinct.range, keys });
  }
  return { ...result, sortScope };
}

/** A window that no OVER names must still make sense. */
function checkNamedWindows(select: SqlNode, scope: Scope): void {
  select.find("Windows")?.visit((node) => {
    if (node.kind !== "PartitionBy" && node.kind !== "SortKey") return;
    for (const key of node.all("Name")) scope.resolve(key.names);
  });
}

/** Window bounds do not outlast an OVER, unless it ranks within them. */
function afterSelectList(relation: Relation, { causes, ranks }: Expressions): Relation {
  const ranking = [...ranks.values()].filter(({ partition }) => hasWindowBounds(partition));
  const keepsBounds = causes.length === ranking.length;
  const columns = relation.columns.map((it) =>
    keepsBounds ? it : { ...it, windowBound: undefined },
  );
  feed(causes, relation.causes);
  return { ...relation, columns, causes: [...relation.causes, ...causes] };
}

function refuseAggregates({ aggregates: [call] }: Expressions): void {
  if (call) refuse(call.range, "sql/misplaced-aggregate", { name: call.excerpt });
}

/** An aggregate or HAVING without GROUP BY makes one group of all rows. */
function globalGrouping(select: SqlNode, { aggregates }: Expressions): Grouping | undefined {
  const node = aggregates[0] ?? select.find("Having");
  return node && { construct: "aggregate", range: node.range, keys: [] };
}

function selectList(select: SqlNode, from: Joined, expressions: Expressions): Column[] {
  const columns: Column[] = [];
  // The number in `EXPR$n` does not count an item that repeats a name.
  const names = new Set<string>();
  let repeats = 0;
  for (const node of select.children) {
    if (node.kind === "Item") {
      const column = itemColumn(node, columns.length - repeats, expressions);
      if (names.has(column.name)) repeats++;
      names.add(column.name);
      columns.push(column);
    }
    if (node.kind !== "Star") continue;
    const expanded = expandStar(node, from, expressions.scope);
    expressions.context.budget.spend(expanded.length, node.range);
    for (const column of expanded) {
      names.add(column.name);
      columns.push({ ...column, range: node.range });
    }
    if (columns.length > LIMITS.fields)
      refuse(node.range, "limit/fields", { limit: LIMITS.fields });
  }
  return withUniqueNames(columns);
}

function itemColumn(item: SqlNode, position: number, expressions: Expressions): Column {
  const expression = unwrap(item.operand());
  const value = expressions.value(expression);
  checkTypeSize(value.type, item.range);
  const named = item.names[0] ?? (expression.kind === "Name" ? expression.name(-1) : undefined);
  const name = named?.value ?? `EXPR$${position}`;
  const { range } = named ?? item;
  return { identity: Symbol(), expression, ...value, name, range, hidden: false };
}

function expandStar(star: SqlNode, from: Joined, scope: Scope): Column[] {
  const { names, range } = star;
  if (from.bindings.length === 0) refuse(range, "sql/star-without-from", {});
  const table = names.length === 0 ? from : scope.binding(names);
  if (table) return table.columns.filter(({ hidden }) => !hidden);

  if (names.length === 1 && !scope.find(names)) throw new InputError(scope.notFound(names, true));
  const { column, rest } = scope.resolve(names);
  const row = selectFields(column, rest);
  if (!row.type.fields) refuse(range, "sql/not-a-row", { name: star.parts.join(".") });
  return row.type.fields.flatMap(({ name }) => {
    const field = fieldOf(row, name);
    return field ? { ...field, name, range } : [];
  });
}
