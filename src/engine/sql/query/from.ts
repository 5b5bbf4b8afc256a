import { refuse } from "../../format/diagnostic";
import type { SqlNode } from "../parse/node";
import type { Context } from "./context";
import { join, scopeOf, type Joined } from "./join";
import { matchRecognize } from "./match";
import type { Relation } from "./relation";
import { scanNamed, withColumnNames } from "./scan";
import { Binding } from "./scope";
import { Correlation } from "./subquery";
import { tableFunction, unnest } from "./table-functions";
import { windowKind, windowTable } from "./windows";

/** All that the FROM clause of a SELECT offers. Without one, that is a single row of nothing. */
export function analyseFrom(select: SqlNode, context: Context): Joined {
  const from = select.find("From");
  if (from) return joinAll(from, select, context);
  return { bindings: [], merged: [], columns: [], causes: [] };
}

function joinAll(node: SqlNode, select: SqlNode, context: Context): Joined {
  return node.all("Join").reduce(
    (left, step) => {
      const source = entryOf(step);
      const seesLeft = ["lateral", "Unnest", "TableFunction"].some((kind) => source.has(kind));
      const outer = new Correlation(scopeOf(left, context));
      const right = analyseEntry(source, select, seesLeft ? { ...context, outer } : context);
      refuseSameName(left, right, source);
      const isPerRow = expandsRow(source, outer.isUsed);
      return join({ node: step, source, select, left, right, isPerRow }, context);
    },
    analyseEntry(entryOf(node), select, context),
  );
}

function entryOf(node: SqlNode): SqlNode {
  return node.find("Nested") ?? node.get("Source");
}

/** Whether the entry is computed from each row on its left, and so needs no join. */
function expandsRow(source: SqlNode, usesLeft: boolean): boolean {
  const call = source.find("TableFunction");
  if (call) return !windowKind(call) && !call.all("Argument").some((it) => it.has("TableArgument"));
  return usesLeft && source.has("Unnest");
}

function analyseEntry(source: SqlNode, select: SqlNode, context: Context): Joined {
  if (source.kind === "Nested") {
    return context.budget.nested(source.range, () => joinAll(source, select, context));
  }
  const alias = source.find("Alias");
  const ownName = source.find("Table")?.get("Name").name(-1).value;
  const match = source.find("Match");
  let relation = analyseSource(source, select, context);
  if (match)
    relation = matchRecognize(match, new Binding(ownName, relation.columns), relation, context);
  relation = withColumnNames(relation, alias?.find("NameList"));

  const traits = { hides: alias && ownName, isOpen: relation.isOpen };
  const binding = new Binding(alias?.name().value ?? ownName, relation.columns, traits);
  return { ...relation, bindings: [binding], merged: [] };
}

function analyseSource(source: SqlNode, select: SqlNode, context: Context): Relation {
  const table = source.find("Table");
  if (table) return scanNamed(table, context);
  const subquery = source.find("Subquery");
  if (subquery) return context.analyseQuery(subquery.get("Query"), context);
  const unnested = source.find("Unnest");
  if (unnested) return unnest(unnested, source.find("Alias")?.name().value, context);
  const call = source.get("TableFunction");
  const kind = windowKind(call);
  return kind ? windowTable(source, kind, select, context) : tableFunction(call, context);
}

function refuseSameName(left: Joined, right: Joined, source: SqlNode): void {
  for (const { name } of right.bindings) {
    if (name === undefined || !left.bindings.some((binding) => binding.name === name)) continue;
    refuse(source.range, "sql/duplicate-alias", { name });
  }
}
