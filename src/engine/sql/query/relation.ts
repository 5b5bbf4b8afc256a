import type { Diagnostic } from "../../format/diagnostic";
import type { SourceRange } from "../../format/source";
import type { Construct } from "../../format/statement-report";
import type { SqlNode } from "../parse/node";
import type { SqlType } from "../types";
import { refusalOf } from "./refusals";

/** A clause that keeps state or emits updates. What is read later may still change its flags. */
export interface Cause {
  construct: Construct;
  range: SourceRange;
  stateful: boolean;
  updating: boolean;
  /** Set while no result depends on it, in which case the planner leaves it out. */
  unused?: boolean;
  /** Of an outer join: the sides that it still fills with nulls. */
  paddedSides?: Set<Side>;
  /** The clauses whose rows reach it. */
  inputs?: Cause[];
  /** Why the planner refuses it, once that is certain. */
  refusal?: Diagnostic;
}

export type Side = "left" | "right";

export interface Padding {
  cause: Cause;
  side: Side;
}

/** A column of a source table, or a field inside one. */
export interface Origin {
  table: string;
  path: string[];
}

/** What is known about an expression. A plain reference to a column hands all of it on. */
export interface Value {
  type: SqlType;
  origins: Origin[];
  /** Whether it is its one origin, unchanged. */
  isCopy?: boolean;
  /** The clauses that are needed only if this value is. */
  needs?: Cause[];
  /** Shared by all copies of one value, so that a key survives renaming. */
  identity?: symbol;
  /** Set on a time attribute. */
  time?: "event" | "processing";
  /** Set where the planner makes a plain timestamp of a time attribute, as after a regular join. */
  wasTime?: Value["time"];
  /** Set on `window_start` and `window_end`. `shape` is equal for windows of one kind and size. */
  windowBound?: { edge: "start" | "end"; shape: string; timeType: SqlType };
  /** The outer joins that may make it null. */
  paddedBy?: Padding[];
  /** Set on a ROW_NUMBER, which a filter can turn into a Top-N. */
  rank?: Rank;
}

export interface Rank {
  cause: Cause;
  partition: Value[];
  order: { value: Value; descending: boolean }[];
}

export interface Column extends Value {
  name: string;
  range: SourceRange;
  /** The expression that computes it. A later SELECT that only names it leaves this as it is. */
  expression?: SqlNode;
  /** Left out of `*`. */
  hidden?: boolean;
}

export interface Relation {
  columns: Column[];
  causes: Cause[];
  /** The identities of columns that together are unique. */
  key?: symbol[];
  /** Whether the planner can tell that it has no rows. */
  isEmpty?: boolean;
  /** Whether it has columns that we cannot know, as a user's table function has. */
  isOpen?: boolean;
}

/** A clause that is never reported, but changes how those around it are planned. */
export function stateless(construct: Construct, range: SourceRange): Cause {
  return { construct, range, stateful: false, updating: false };
}

export function appending(construct: Construct, range: SourceRange): Cause {
  return { construct, range, stateful: true, updating: false };
}

export function updating(construct: Construct, range: SourceRange): Cause {
  return { construct, range, stateful: true, updating: true };
}

export function hasEffect(cause: Cause): boolean {
  return cause.stateful || cause.updating;
}

/** For operators that take in updates and emit only final rows. */
export function absorbUpdates(causes: Cause[]): void {
  for (const cause of causes) cause.refusal = refusalOf(cause);
  for (const cause of causes) cause.updating = false;
}

/** Marks as unused those of the clauses that are not so yet, for a value to list as its `needs`. */
export function makeOptional(causes: Cause[]): Cause[] {
  const used = causes.filter(({ unused }) => !unused);
  for (const cause of used) cause.unused = true;
  return used;
}

/** The planner drops an OVER that nothing uses, but not under a filter, join, union or window. */
export function keepOverWindows(causes: Cause[]): void {
  for (const cause of causes) if (cause.construct === "over") cause.unused = false;
}

export function isSameBound(a: Value, b: Value): boolean {
  return (
    a.windowBound?.edge === b.windowBound?.edge && a.windowBound?.shape === b.windowBound?.shape
  );
}

/** A value that is computed from others. */
export function derived(type: SqlType, inputs: Value[]): Value {
  const origins = new Set(inputs.flatMap((input) => input.origins));
  const needs = new Set(inputs.flatMap((input) => input.needs ?? []));
  return { type, origins: [...origins], needs: [...needs] };
}

/** A column after an operator that holds rows back, which ends its role as time or window bound. */
export function untimed<V extends Value>(value: V): V {
  return { ...value, time: undefined, wasTime: formerTime([value]), windowBound: undefined };
}

/** The `wasTime` of a timestamp that is picked or shifted from the first of the values. */
export function formerTime([first]: Value[]): Value["time"] {
  return first?.time ?? first?.wasTime;
}

export function hasWindowBounds(values: Value[]): boolean {
  const bounds = new Set(values.map(({ windowBound }) => windowBound?.edge));
  return bounds.has("start") && bounds.has("end");
}

export function coversKey(values: Value[], { key }: Relation): boolean {
  const identities = new Set(values.map(({ identity }) => identity));
  return key?.every((identity) => identities.has(identity)) ?? false;
}

/** Flink appends 0, 1, … to a name that an earlier column has. */
export function withUniqueNames(columns: Column[]): Column[] {
  const taken = new Set<string>();
  const nextSuffix = new Map<string, number>();
  return columns.map((column) => {
    let name = column.name;
    let suffix = nextSuffix.get(column.name) ?? 0;
    while (taken.has(name)) name = `${column.name}${suffix++}`;
    nextSuffix.set(column.name, suffix);
    taken.add(name);
    return name === column.name ? column : { ...column, name };
  });
}
