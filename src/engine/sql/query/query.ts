import { warningAt } from "../../format/diagnostic";
import type { SqlNode } from "../parse/node";
import { numberOf, unwrap } from "./conditions";
import { Trace, type CommonTable, type Context } from "./context";
import { Expressions } from "./expression";
import { argumentsOf, functionName } from "./functions";
import { feed } from "./refusals";
import { appending, updating, type Relation } from "./relation";
import { scanNamed } from "./scan";
import { Binding, Scope } from "./scope";
import { analyseSelect } from "./select";
import { setOperation, stacked } from "./set-operation";
import { expectTime } from "./windows";

/** In columns, which is what the budget counts. */
const COST_OF_QUERY = 50;
const TERMS = new Set(["Select", "Values", "TableQuery", "Subquery", "SetOperation"]);

/** A query's columns, and the clauses that give it state or updates. Throws an `InputError`. */
export function analyseQuery(query: SqlNode, enclosing: Context, isResult = false): Relation {
  enclosing.budget.spend(COST_OF_QUERY, query.range);
  return enclosing.budget.nested(query.range, () => {
    const { context, commonTables } = withCommonTables(query, enclosing);
    const [body = query] = termsOf(query);
    const relation = sorted(query, analyseTerm(body, context, isResult), context, isResult);
    // An entry of WITH that nothing reads is still checked, but leaves no trace.
    for (const { node, context: own, isUsed } of commonTables.toReversed()) {
      if (!isUsed) analyseQuery(node.get("Subquery").get("Query"), { ...own, trace: new Trace() });
    }
    return relation;
  });
}

function termsOf(node: SqlNode): SqlNode[] {
  return node.children.filter(({ kind }) => TERMS.has(kind));
}

/** Each entry sees those before it, and not itself. */
function withCommonTables(
  query: SqlNode,
  enclosing: Context,
): { context: Context; commonTables: CommonTable[] } {
  const nodes = query.all("CommonTable");
  const positions = new Map(nodes.map((node, index) => [node.name().value, index]));
  const commonTables: CommonTable[] = [];
  const seeing = (count: number): Context => ({
    ...enclosing,
    findCommonTable: (name) => {
      const position = positions.get(name) ?? Infinity;
      return position < count ? commonTables[position] : enclosing.findCommonTable(name);
    },
  });
  nodes.forEach((node, index) =>
    commonTables.push({ node, context: seeing(index), isUsed: false }),
  );
  return { context: nodes.length > 0 ? seeing(nodes.length) : enclosing, commonTables };
}

function analyseTerm(
  term: SqlNode,
  context: Context,
  isResult = false,
): Relation & { sortScope?: Scope } {
  switch (term.kind) {
    case "Select":
      return analyseSelect(term, context);
    case "Subquery":
      return analyseQuery(term.get("Query"), context, isResult);
    case "SetOperation": {
      const branches = termsOf(term).map((node) => ({ node, ...analyseTerm(node, context) }));
      return setOperation(term, branches, context);
    }
    case "Values":
      return values(term, context);
    default: {
      const relation = scanNamed(term, context);
      return { ...relation, columns: relation.columns.filter(({ hidden }) => !hidden) };
    }
  }
}

function values(node: SqlNode, context: Context): Relation {
  const expressions = new Expressions(new Scope([], context.outer), context);
  const rows = node.operands.map((row) => {
    const isRowCall = row.kind === "Call" && functionName(row) === "ROW";
    const cells = isRowCall
      ? argumentsOf(row)
      : [row].flatMap((it) => (it.kind === "Parens" ? it.operands : it));
    const columns = cells.map((cell, index) => {
      return { ...expressions.value(cell), name: `EXPR$${index}`, range: cell.range };
    });
    return { node: row, columns };
  });
  return { columns: stacked(rows), causes: expressions.causes };
}

/** ORDER BY and LIMIT. An order without a limit counts only for the statement's own result. */
function sorted(
  query: SqlNode,
  input: Relation & { sortScope?: Scope },
  context: Context,
  isResult: boolean,
): Relation {
  const { sortScope = new Scope([new Binding(undefined, input.columns)]), ...relation } = input;
  const expressions = new Expressions(sortScope, context);
  const order = query.find("OrderBy");
  const keys = (order?.all("SortKey") ?? []).map((key) => {
    const node = unwrap(key.operand());
    const value = relation.columns[(numberOf(node) ?? 0) - 1] ?? expressions.read(node);
    return { node, value, isDescending: key.has("desc") };
  });
  const limit = query.find("Limit") ?? query.find("Offset");
  if (limit?.kind === "Limit" && Number(limit.find("Number")?.text) === 0) {
    return { ...relation, causes: [], isEmpty: true };
  }

  const [first] = keys;
  let cause = limit && appending("limit", limit.range);
  if (order && limit) cause = updating("top-n", order.range);
  else if (order && first && isResult) {
    expectTime(first.value, first.node, relation, context);
    const refusal = first.isDescending ? warningAt(order.range, "sql/sort-order", {}) : undefined;
    cause = { ...appending("sort", order.range), refusal };
  }
  if (!cause || relation.isEmpty) return relation;
  feed([cause], relation.causes);
  // A later filter cannot move below this, and so cannot reach an outer join.
  const columns = relation.columns.map((it) => ({ ...it, windowBound: undefined, paddedBy: [] }));
  return { ...relation, columns, causes: [...relation.causes, cause] };
}
