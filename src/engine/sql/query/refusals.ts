import { warningAt, type Diagnostic } from "../../format/diagnostic";
import type { Construct } from "../../format/statement-report";
import type { SqlNode } from "../parse/node";
import type { Cause, Value } from "./relation";

// SQL that makes sense, and that the planner still refuses. It is analysed all the same, and gets a
// warning: the statement may be running on a Flink that can do more.

/** Operators that never take a result back, and so cannot follow one that does. */
const TAKE_ONLY_INSERTS = new Set<Construct>([
  "interval-join",
  "window-join",
  "window-top-n",
  "match-recognize",
  "over",
  "sort",
]);

/** Notes the clauses whose rows reach the operators, for those that do not know yet. */
export function feed(operators: Cause[], inputs: Cause[]): void {
  for (const operator of operators) operator.inputs ??= inputs;
}

/** Ask as late as possible, since a later filter can still change what the clauses are. */
export function refusalOf(cause: Cause): Diagnostic | undefined {
  const { construct, range, updating, inputs = [], refusal } = cause;
  // An OVER that is not ordered by time both gives and takes updates.
  if (refusal || updating || !TAKE_ONLY_INSERTS.has(construct)) return refusal;
  const source = inputs.find((input) => input.updating && !input.unused);
  return source && warningAt(range, "sql/needs-inserts", { construct, source: source.construct });
}

export function notATime(node: SqlNode): Diagnostic {
  return warningAt(node.range, "sql/not-a-time", { name: node.excerpt });
}

/** Whether it surely never was a time attribute: a table's other columns, and a window's bounds. */
export function isPlainColumn({ isCopy = false, windowBound, time, wasTime }: Value): boolean {
  return (isCopy || windowBound !== undefined) && !time && !wasTime;
}

/** Event times with and without a time zone cannot be joined. Their precision does not matter. */
export function mixedTimes(left: Value, right: Value, cause: Cause): Diagnostic | undefined {
  const [a, b] = [left.type.name, right.type.name];
  const areEventTimes = left.time === "event" && right.time === "event";
  if (!areEventTimes || a === b || a === "ANY" || b === "ANY") return undefined;
  return warningAt(cause.range, "sql/mixed-times", { left: a, right: b });
}
