import { refuse, warningAt } from "../../format/diagnostic";
import type { SourceRange } from "../../format/source";
import type { Construct } from "../../format/statement-report";
import type { SqlNode } from "../parse/node";
import { unwrap } from "./conditions";
import type { Expressions } from "./expression";
import { argumentsOf, functionName, isKnownScalar } from "./functions";
import {
  absorbUpdates,
  appending,
  coversKey,
  hasWindowBounds,
  untimed,
  updating,
} from "./relation";
import type { Column, Relation, Value } from "./relation";
import type { Scope } from "./scope";
import { noteGroupWindow, windowKind } from "./windows";

/** Over a group of one row these are the row's own value, so the planner needs no aggregate. */
const OF_ONE_ROW = new Set(["MAX", "MIN", "SUM"]);

export interface Grouping {
  construct: Construct;
  range: SourceRange;
  /** What every group shares. */
  keys: Value[];
  /** The further keys of ROLLUP, CUBE and GROUPING SETS. */
  optionalKeys?: Value[];
  aggregates?: SqlNode[];
  /** Whether a key is the older form of a window, `TUMBLE(time, …)`. */
  hasGroupWindow?: boolean;
}

export function readGroupBy(select: SqlNode, expressions: Expressions): Grouping | undefined {
  const clause = select.find("GroupBy");
  if (!clause) return undefined;
  const keys: Value[] = [];
  const optionalKeys: Value[] = [];
  let hasGroupWindow = false;
  const readKey = (node: SqlNode, into: Value[]): void => {
    const isCall = node.kind === "Call";
    const kind = isCall ? windowKind(node) : undefined;
    if (kind) noteGroupWindow(node, kind, select, expressions);
    hasGroupWindow ||= kind !== undefined;
    if (node.kind === "Parens") node.operands.forEach((it) => readKey(it, into));
    else if (node.kind === "GroupingSets") readSets(node, into);
    else if (isCall && ["ROLLUP", "CUBE"].includes(functionName(node))) {
      argumentsOf(node).forEach((it) => readKey(it, optionalKeys));
    } else if (node.isExpression) into.push(expressions.read(node));
  };
  const readSets = (node: SqlNode, into: Value[]): void => {
    const sets = node.all("GroupingSet").map((set) => {
      const own: Value[] = [];
      for (const part of set.children) readKey(part, own);
      return own;
    });
    const isShared = ({ identity }: Value): boolean =>
      identity !== undefined && sets.every((set) => set.some((it) => it.identity === identity));
    into.push(...(sets[0] ?? []).filter(isShared));
    optionalKeys.push(...sets.flat());
  };
  for (const node of clause.children) readKey(node, keys);
  return { construct: "group-by", range: clause.range, keys, optionalKeys, hasGroupWindow };
}

/** Refuses a bare column that is neither a key nor inside an aggregate. */
export function refuseUngrouped(items: SqlNode[], grouping: Grouping, scope: Scope): void {
  const all = [...grouping.keys, ...(grouping.optionalKeys ?? [])];
  const keys = new Set(all.map(({ identity }) => identity));
  for (const item of items) {
    const node = unwrap(item.operand());
    const found = node.kind === "Name" ? scope.find(node.names) : undefined;
    const identity = found?.scope === scope && found.rest.length === 0 && found.column.identity;
    if (identity && !keys.has(identity))
      refuse(node.range, "sql/not-grouped", { name: node.excerpt });
  }
}

/**
 * Notes the other columns that the planner finds ungrouped: those in an expression or in HAVING,
 * and those of UNNEST. One that GROUP BY names anywhere, even inside an expression, is let pass.
 */
export function noteUngrouped(select: SqlNode, { scope, context }: Expressions): void {
  const columnOf = (name: SqlNode): symbol | string | undefined => {
    const found = name.kind === "Name" ? scope.find(name.names) : undefined;
    return found?.scope === scope ? (found.column.identity ?? found.column.name) : undefined;
  };
  const named = new Set<symbol | string | undefined>([undefined]);
  select.find("GroupBy")?.visit((node) => named.add(columnOf(node)));
  const clauses = [...select.all("Item"), ...select.all("Having")];
  const loose = clauses.flatMap(unaggregatedNames).find((name) => !named.has(columnOf(name)));
  if (!loose) return;
  context.trace.refusals.push(warningAt(loose.range, "sql/not-grouped", { name: loose.excerpt }));
}

function unaggregatedNames(node: SqlNode): SqlNode[] {
  if (node.kind === "Name") return [node];
  if (node.kind === "Subquery") return [];
  if (node.kind !== "Call") return node.children.flatMap(unaggregatedNames);
  return isKnownScalar(functionName(node)) ? argumentsOf(node).flatMap(unaggregatedNames) : [];
}

/** Applies GROUP BY, a bare aggregate, DISTINCT or UNION. `input` has the result's columns. */
export function grouped(input: Relation, grouping: Grouping): Relation {
  const { construct, range, keys, optionalKeys = [], aggregates = [], hasGroupWindow } = grouping;
  const isPlain = optionalKeys.length === 0 && !hasGroupWindow;
  if (input.isEmpty && isPlain && keys.length > 0) return input;
  const isOfOneRow = aggregates.every(
    (call) => OF_ONE_ROW.has(functionName(call)) && !call.has("Filter"),
  );
  if (isPlain && isOfOneRow && coversKey(keys, input)) return input;

  const isWindowed = hasGroupWindow || hasWindowBounds(keys);
  if (isWindowed) absorbUpdates(input.causes);
  const cause = isWindowed ? appending("window-aggregate", range) : updating(construct, range);
  const identities = keys.flatMap(({ identity }) => identity ?? []);
  const isKeyed = isPlain && identities.length === keys.length && keys.length > 0;
  return {
    columns: input.columns.map((column): Column => (isWindowed ? column : untimed(column))),
    causes: [...input.causes, cause],
    key: isKeyed ? identities : undefined,
  };
}
