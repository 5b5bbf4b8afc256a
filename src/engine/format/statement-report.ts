import type { Message } from "./message";
import type { Analysis } from "./report";
import type { SourceRange } from "./source";

export type StatementVerdict = "unchanged" | "keeps-running" | "needs-new-statement" | "breaks";

/**
 * `fields` has a row for each source and each sink. Its old side is what the running statement
 * knows, and its new side what a statement created now would. In `records`, `before` is what the
 * topic now holds, and `after` what the running statement sees of it.
 */
export interface StatementReport extends Analysis {
  kind: "statement";
  verdict: StatementVerdict;
  old: StatementSummary;
  /** The scenario's `new`, or else the old SQL created again. Absent if that no longer compiles. */
  new?: StatementSummary;
  sources: SourceSummary[];
  differences: Difference[];
  /** All five, in a fixed order. Empty without `new`. */
  strategies: Strategy[];
  recommended?: StrategyId;
}

export interface StatementSummary {
  /** From `client.statement-name`. */
  name?: string;
  /** False where Flink's planner is known to refuse it. A warning in `diagnostics` says why. */
  plannable: boolean;
  stateful: boolean;
  /** Whether it emits more than inserts. */
  updating: boolean;
  /** The clauses that make it so. */
  causes: StateCause[];
  /** The query's own columns. A statement set has none: see `sinks`. */
  columns?: OutputColumn[];
  /** The names of the tables that it reads, sorted. */
  sources: string[];
  sinks: SinkSummary[];
  /** The paths of the source columns that its conditions, keys and orderings read. */
  reads: string[];
}

export type Construct =
  | "group-by"
  | "aggregate"
  | "distinct"
  | "window-aggregate"
  | "session-window"
  | "over"
  | "top-n"
  | "window-top-n"
  | "deduplication"
  | "join"
  | "outer-join"
  | "interval-join"
  | "window-join"
  | "temporal-join"
  | "semi-join"
  | "anti-join"
  | "subquery"
  | "set-operation"
  | "match-recognize"
  | "sort"
  | "limit"
  | "table-function"
  | "upsert-table"
  | "retract-table";

export interface StateCause {
  construct: Construct;
  range: SourceRange;
  stateful: boolean;
  updating: boolean;
}

export interface SinkSummary {
  /** Absent for a bare query, whose rows go to the client. */
  table?: string;
  /** Of its row in `fields`. */
  path: string;
  columns: OutputColumn[];
}

export interface OutputColumn {
  name: string;
  /** Absent where it cannot be inferred. */
  type?: string;
  /** Of its row in `fields`. */
  path: string;
  /** The paths of the source columns that it is made from, such as `orders.address.city`. */
  from: string[];
  /** Whether it is its one source column, unchanged. */
  copied: boolean;
}

/** What a source's schema means for the running statement, and for one created now. */
export interface SourceSummary {
  table: string;
  changed: boolean;
  /** Whether the registry takes the present schema under the scenario's level. */
  accepted: boolean;
  keepsRunning: boolean;
  /** Whether a statement created now reads all older versions, and with their right values. */
  bootstraps: boolean;
  /** Set where the change was not checked, or not wholly. A `true` above then says nothing. */
  unchecked?: true;
}

export type Aspect =
  | "query"
  | "property"
  | "principal"
  | "compute-pool"
  | "table-name"
  | "columns"
  | "derived-column"
  | "primary-key"
  | "watermark"
  | "option"
  | "distribution"
  | "function"
  | "view";

export type Remedy = "alter-table" | "registry" | "stop-and-resume" | "new-statement" | "new-table";

/** One difference in a statement or in what it depends on, and what it takes to make it. */
export interface Difference {
  aspect: Aspect;
  /** The table, view or function, or the property's key. */
  name?: string;
  /** The column or the option's key. */
  part?: string;
  remedy: Remedy;
  sql?: string;
  range?: SourceRange;
}

export type StrategyId =
  | "materialized-table"
  | "new-table"
  | "from-timestamp"
  | "carry-offsets"
  | "in-place";

export type StrategyFit = "fits" | "has-cost" | "does-not-fit";

export interface Strategy {
  id: StrategyId;
  /** The worst `fit` among its reasons. */
  fit: StrategyFit;
  /** Worst first. */
  reasons: Reason[];
  /** Empty if it does not fit. */
  steps: StrategyStep[];
}

export interface Reason extends Message {
  fit: StrategyFit;
  range?: SourceRange;
  /** Set where Confluent's documentation is silent, or contradicts itself. */
  unconfirmed?: true;
}

export interface StrategyStep extends Message {
  sql?: string;
}
