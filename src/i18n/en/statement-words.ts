import type { Construct, StrategyFit, StrategyId } from "../../engine/format/statement-report";

/** Each as the subject of a sentence, and what it remembers. */
export const CONSTRUCTS: Record<Construct, { name: string; keeps: string }> = {
  "group-by": { name: "`GROUP BY`", keeps: "a running result for each group" },
  aggregate: { name: "the aggregate", keeps: "a running result over all rows" },
  distinct: { name: "`DISTINCT`", keeps: "every row that it has seen" },
  "window-aggregate": { name: "the window aggregate", keeps: "a result for each open window" },
  "session-window": { name: "the session window", keeps: "the rows of each open session" },
  over: { name: "`OVER`", keeps: "the earlier rows of each partition" },
  "top-n": { name: "the Top-N", keeps: "the leading rows so far" },
  "window-top-n": { name: "the window Top-N", keeps: "the leading rows of each open window" },
  deduplication: { name: "the deduplication", keeps: "a row for each key" },
  join: { name: "the join", keeps: "all rows of both sides" },
  "outer-join": { name: "the outer join", keeps: "all rows of both sides" },
  "interval-join": { name: "the interval join", keeps: "the recent rows of both sides" },
  "window-join": { name: "the window join", keeps: "both sides' rows of each open window" },
  "temporal-join": { name: "the temporal join", keeps: "the versions of its right side" },
  "semi-join": { name: "`IN` or `EXISTS`", keeps: "all rows of both sides" },
  "anti-join": { name: "`NOT IN` or `NOT EXISTS`", keeps: "all rows of both sides" },
  subquery: { name: "the subquery", keeps: "its result and the rows that depend on it" },
  "set-operation": { name: "the set operation", keeps: "every row that it has seen" },
  "match-recognize": { name: "`MATCH_RECOGNIZE`", keeps: "each match that has begun" },
  sort: { name: "`ORDER BY`", keeps: "rows until the watermark passes them" },
  limit: { name: "`LIMIT`", keeps: "a count of its rows" },
  "table-function": { name: "the function over a table", keeps: "whatever its code chooses" },
  "upsert-table": { name: "reading an upsert table", keeps: "the last row of each key" },
  "retract-table": { name: "reading a retract table", keeps: "nothing" },
};

/** A clause, such as "the join keeps all rows of both sides". */
export function keepsState(construct: Construct): string {
  return `${CONSTRUCTS[construct].name} keeps ${CONSTRUCTS[construct].keeps}`;
}

/** Each as what to do. */
export const STRATEGY_ACTIONS: Record<StrategyId, string> = {
  "materialized-table": "use a materialized table",
  "new-table": "reprocess into a new table",
  "from-timestamp": "reprocess from a timestamp",
  "carry-offsets": "carry the offsets over",
  "in-place": "overwrite the table in place",
};

export const STRATEGY_NAMES: Record<StrategyId, string> = {
  "materialized-table": "Materialized table",
  "new-table": "New table",
  "from-timestamp": "From a timestamp",
  "carry-offsets": "Carry offsets over",
  "in-place": "In place",
};

export const FITS: Record<StrategyFit, string> = {
  fits: "fits",
  "has-cost": "fits, at a cost",
  "does-not-fit": "does not fit",
};
