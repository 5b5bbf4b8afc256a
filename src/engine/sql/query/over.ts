import { refuse, warningAt, type Diagnostic } from "../../format/diagnostic";
import type { SqlNode } from "../parse/node";
import type { Expressions } from "./expression";
import { functionName } from "./functions";
import { notATime } from "./refusals";
import { appending, derived, hasWindowBounds, type Cause, type Rank, type Value } from "./relation";

/** The value of a call with OVER. `result` is that of the call without it. */
export function overValue(call: SqlNode, result: Value, expressions: Expressions): Value {
  const specs = specsOf(call.get("Over"), expressions.select);
  const partition = specs
    .flatMap((spec) => spec.find("PartitionBy")?.operands ?? [])
    .map((node) => expressions.value(node));
  const sortKeys = specs.flatMap((spec) => spec.find("OrderBy")?.all("SortKey") ?? []);
  const order = sortKeys.map((key) => ({
    value: expressions.value(key.operand()),
    descending: key.has("desc"),
  }));

  // Rows that are ordered by anything but time can arrive in between, and change earlier results.
  const cause: Cause = { ...appending("over", call.range), unused: true };
  cause.updating = !order[0]?.value.time;
  cause.refusal = overRefusal(call, specs, sortKeys, order[0]?.value);
  expressions.causes.push(cause);
  const value = derived(result.type, [result, ...partition, ...order.map((key) => key.value)]);
  const rank = functionName(call) === "ROW_NUMBER" ? { cause, partition, order } : undefined;
  if (rank) expressions.ranks.set(call, rank);
  return { ...value, needs: [...(value.needs ?? []), cause], rank };
}

function overRefusal(
  call: SqlNode,
  specs: SqlNode[],
  [key, another]: SqlNode[],
  first: Value | undefined,
): Diagnostic | undefined {
  if (!key || another || key.has("desc")) return warningAt(call.range, "sql/over-order", {});
  if (first?.wasTime && !first.time) return notATime(key.operand());
  const frameWords = specs.flatMap((spec) => spec.find("Frame")?.keywords ?? []);
  const looksAhead = functionName(call) === "LEAD" || frameWords.includes("FOLLOWING");
  return looksAhead ? warningAt(call.range, "sql/over-looks-ahead", {}) : undefined;
}

/** The call's own window, and the one from the WINDOW clause that it names. */
function specsOf(over: SqlNode, select: SqlNode | undefined): SqlNode[] {
  const own = over.all("WindowSpec");
  const [name] = (own[0] ?? over).names;
  if (!name) return own;
  const windows = select?.find("Windows")?.all("NamedWindow");
  const named = windows?.find((it) => it.name().value === name.value);
  if (!named) refuse(name.range, "sql/unknown-window", { name: name.value });
  return [named.get("WindowSpec"), ...own];
}

/** Turns a row number into the operator that Flink plans once only rows up to `last` are kept. */
export function limitRank({ cause, partition, order }: Rank, last: number): void {
  const [first] = order;
  // Unlike an OVER, a rank can have any order.
  cause.refusal = undefined;
  // Of several bounds, the tightest counts.
  if (cause.construct === "deduplication") return;
  if (hasWindowBounds(partition)) {
    Object.assign(cause, { construct: "window-top-n", updating: false });
  } else if (last === 1 && order.length === 1 && first?.value.time) {
    Object.assign(cause, { construct: "deduplication", updating: first.descending });
  } else {
    Object.assign(cause, { construct: "top-n", updating: true });
  }
}
