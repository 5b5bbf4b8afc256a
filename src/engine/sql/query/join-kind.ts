import { rangeIn } from "../../format/source";
import type { SqlNode } from "../parse/node";
import { boundsTime, joinsWindows, type Comparison } from "./conditions";
import { mixedTimes } from "./refusals";
import { appending, coversKey, updating, type Cause, type Relation, type Side } from "./relation";

/** A `Join` node, with the entry that it adds. */
export interface JoinClause {
  node: SqlNode;
  source: SqlNode;
  left: Relation;
  right: Relation;
}

/** The sides that get nulls where they have no match. */
export function paddedSides({ node }: Pick<JoinClause, "node">): Set<Side> {
  const kind = node.get("JoinKind");
  if (kind.has("full")) return new Set(["left", "right"]);
  if (kind.has("right")) return new Set(["left"]);
  return new Set(kind.has("left") ? ["right"] : []);
}

/** Which join Flink plans. `stated` are its own conditions, and `moved` those of WHERE. */
export function joinCause(clause: JoinClause, stated: Comparison[], moved: Comparison[]): Cause {
  const { node, source } = clause;
  const table = source.find("Table");
  const range = rangeIn(node.source, node.start, (table ? source : node.get("JoinKind")).end);
  if (table?.has("AsOf")) return appending("temporal-join", range);
  if (joinsWindows([...stated, ...moved])) return appending("window-join", range);
  if (boundsTime([...stated, ...moved])) {
    const cause = appending("interval-join", range);
    const refusals = [...stated, ...moved].map(({ left, right }) => mixedTimes(left, right, cause));
    return { ...cause, refusal: refusals.find(Boolean) };
  }
  const sides = paddedSides(clause);
  if (sides.size === 0) return appending("join", range);
  const unused = sides.size === 1 && isLookup(clause, sides.has("left") ? "left" : "right", stated);
  return { ...updating("outer-join", range), paddedSides: sides, unused };
}

/** An outer join to at most one row changes nothing unless that row's columns are used. */
function isLookup(clause: JoinClause, side: Side, stated: Comparison[]): boolean {
  const equated = stated.filter(({ operator, isBare }) => isBare && operator === "=");
  const values = equated.map((comparison) => comparison[side]);
  const readsUpserts = clause[side].causes.some(({ construct }) => construct === "upsert-table");
  return coversKey(values, clause[side]) && !readsUpserts;
}
