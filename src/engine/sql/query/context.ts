import type { Budget } from "../../avro/budget";
import type { Diagnostic } from "../../format/diagnostic";
import type { Catalog } from "../catalog/catalog";
import type { Table, UserFunction, View } from "../catalog/table";
import type { SqlNode } from "../parse/node";
import type { Origin, Relation, Value } from "./relation";
import type { Scope } from "./scope";

/** One place where a table is read. */
export interface Scan {
  table: Table;
  /** A `Table`, which may carry a hint, or a `TableArgument` or `TableQuery`, which may not. */
  node: SqlNode;
  /** The options of its hint. */
  hints: Map<string, string>;
}

export interface WindowUse {
  kind: "TUMBLE" | "HOP" | "CUMULATE" | "SESSION";
  /** The window function, or the call in a GROUP BY. */
  node: SqlNode;
  select: SqlNode;
  /** The time column, with the alias under which that SELECT sees it. */
  time: string[];
  /** Windows start at `offset` plus a multiple of `step`, in milliseconds. */
  step?: number;
  offset: number;
}

/** All that a query touches on the way to its result. */
export class Trace {
  readonly scans: Scan[] = [];
  /** The external tables that a search function asks, row by row. */
  readonly searched = new Set<Table>();
  readonly tableNames = new Set<string>();
  /** Each use of a view. A view comes after the views that it reads. */
  readonly views: { view: View; name: SqlNode }[] = [];
  readonly windows: WindowUse[] = [];
  readonly functions = new Set<UserFunction>();
  /** What conditions, keys and orderings read. */
  readonly reads = new Set<Origin>();
  readonly warnings: Diagnostic[] = [];
  /** What the planner refuses, whatever the rest of the query does. */
  readonly refusals: Diagnostic[] = [];

  /** Notes that the values decide which rows come out. */
  read(values: Value[]): void {
    for (const value of values) {
      for (const origin of value.origins) this.reads.add(origin);
      keep(value);
    }
  }
}

/** Notes that a result depends on the value. */
export function keep({ needs = [] }: Value): void {
  for (const cause of needs) cause.unused = false;
}

/** A name from WITH. It is analysed anew at each use, since each use may filter it differently. */
export interface CommonTable {
  node: SqlNode;
  context: Context;
  isUsed: boolean;
}

export interface Context {
  catalog: Catalog;
  trace: Trace;
  budget: Budget;
  /** The views whose queries are being read, outermost first. */
  openViews?: View[];
  findCommonTable: (name: string) => CommonTable | undefined;
  /** The columns of the enclosing query. */
  outer?: Scope;
  /** Queries hold expressions and expressions hold queries. This spares them an import cycle. */
  analyseQuery: (query: SqlNode, context: Context) => Relation;
}
