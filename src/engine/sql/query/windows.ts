import { refuse } from "../../format/diagnostic";
import type { SqlNode } from "../parse/node";
import { sqlType, withNullable } from "../types";
import type { Context, WindowUse } from "./context";
import { Expressions } from "./expression";
import { argumentsOf, functionName } from "./functions";
import { isPlainColumn, notATime } from "./refusals";
import { appending, derived, hasEffect, keepOverWindows } from "./relation";
import type { Column, Relation, Value } from "./relation";
import { scanNamed } from "./scan";
import { Binding, Scope } from "./scope";
import { descriptorColumns } from "./table-functions";

type Kind = WindowUse["kind"];

/** Each function's intervals in order, and the one at whose multiples its windows start. */
const INTERVALS: Record<Kind, { names: string[]; step?: string }> = {
  TUMBLE: { names: ["SIZE", "OFFSET"], step: "SIZE" },
  HOP: { names: ["SLIDE", "SIZE", "OFFSET"], step: "SLIDE" },
  CUMULATE: { names: ["STEP", "SIZE", "OFFSET"], step: "SIZE" },
  SESSION: { names: ["GAP"] },
};

/** Largest first, as the fields of `'1 02:30' DAY TO MINUTE` come. */
const UNITS = [
  ["WEEK", 604_800_000],
  ["DAY", 86_400_000],
  ["HOUR", 3_600_000],
  ["MINUTE", 60_000],
  ["SECOND", 1000],
] as const;

export function windowKind(call: SqlNode): Kind | undefined {
  const name = functionName(call);
  return Object.hasOwn(INTERVALS, name) ? (name as Kind) : undefined;
}

/** The rows of TUMBLE, HOP, CUMULATE or SESSION in a FROM clause. */
export function windowTable(
  source: SqlNode,
  kind: Kind,
  select: SqlNode,
  context: Context,
): Relation {
  const node = source.get("TableFunction");
  const given = node.all("Argument");
  const table = given.flatMap((it) => it.find("TableArgument") ?? it.find("Subquery") ?? [])[0];
  const [timeName] = given.flatMap((it) =>
    it.operands.flatMap((op) => descriptorColumns(op) ?? []),
  );
  if (!table || timeName?.kind !== "Name") refuse(node.range, "sql/window-arguments", { kind });

  const input =
    table.kind === "Subquery"
      ? context.analyseQuery(table.get("Query"), context)
      : scanNamed(table, context);
  keepOverWindows(input.causes);
  const scope = new Scope([new Binding(undefined, input.columns)]);
  const expressions = new Expressions(scope, context);
  const time = expressions.read(timeName);
  for (const key of table.kind === "Subquery" ? [] : table.operands.slice(1)) expressions.read(key);
  expectTime(time, timeName, input, context);

  const intervals = given
    .filter((it) => it.has("Interval"))
    .map((it, index): [string, SqlNode] => {
      const name = it.names[0]?.value.toUpperCase() ?? INTERVALS[kind].names[index] ?? "";
      return [name, it.get("Interval")];
    });
  const alias = source.find("Alias")?.parts ?? [];
  noteWindow({ kind, node, select, time: [...alias, ...timeName.parts] }, intervals, context);

  const lengths = intervals.map(([name, interval]) => `${name} ${milliseconds(interval)}`);
  const shape = [kind, time.time, ...lengths.toSorted()].join();
  const bound = derived(withNullable(sqlType("TIMESTAMP", 3), false), [time]);
  const { range } = node.get("Name");
  const boundAt = (edge: "start" | "end"): Column => {
    const windowBound = { edge, shape, timeType: time.type };
    return { ...bound, name: `window_${edge}`, range, windowBound, identity: Symbol() };
  };
  const columns: Column[] = [
    ...input.columns
      .filter((column) => !column.hidden || column === time)
      .map((column) => ({ ...column, hidden: false, windowBound: undefined })),
    boundAt("start"),
    boundAt("end"),
    { ...bound, name: "window_time", range, time: time.time, type: withNullable(time.type, false) },
  ];
  const session = kind === "SESSION" ? [appending("session-window", node.range)] : [];
  return { columns, causes: [...input.causes, ...session], isOpen: input.isOpen };
}

/** Notes the older form, `GROUP BY TUMBLE(time, INTERVAL …)`. */
export function noteGroupWindow(
  node: SqlNode,
  kind: Kind,
  select: SqlNode,
  expressions: Expressions,
): void {
  const { context } = expressions;
  const [time, ...others] = argumentsOf(node);
  if (time && isPlainColumn(expressions.value(time))) context.trace.refusals.push(notATime(time));
  const intervals = others.map((it, index): [string, SqlNode] => [
    INTERVALS[kind].names[index] ?? "",
    it,
  ]);
  noteWindow({ kind, node, select, time: time?.parts ?? [] }, intervals, context);
}

function noteWindow(
  use: Omit<WindowUse, "step" | "offset">,
  intervals: [string, SqlNode][],
  { trace }: Context,
): void {
  const lengths = new Map(intervals.map(([name, node]) => [name, milliseconds(node)]));
  const offset = lengths.has("OFFSET") ? lengths.get("OFFSET") : 0;
  const step = offset === undefined ? undefined : lengths.get(INTERVALS[use.kind].step ?? "");
  trace.windows.push({ ...use, step: step && step > 0 ? step : undefined, offset: offset ?? 0 });
}

/** The length of an interval literal, or nothing if it has none, as a month has none. */
export function milliseconds(interval: SqlNode): number | undefined {
  const amount = interval.find("String") ?? interval.find("Number");
  const [unit] = interval.keywords;
  const first = UNITS.findIndex(([name]) => unit === name || unit === `${name}S`);
  if (interval.kind !== "Interval" || !amount || first === -1) return undefined;
  const fields = amount.value.replace("-", "").trim().split(/[ :]/);
  const total = fields.reduce(
    (sum, it, at) => sum + Number(it) * (UNITS[first + at]?.[1] ?? NaN),
    0,
  );
  if (!Number.isSafeInteger(total)) return undefined;
  return interval.has("-") === amount.value.includes("-") ? total : -total;
}

/** Refuses a table's own column that is no time attribute. Further on, we may have lost track. */
export function expectTime(value: Value, node: SqlNode, input: Relation, context: Context): void {
  if (value.time) return;
  const params = { name: node.excerpt };
  if (value.isCopy && !input.causes.some(hasEffect)) refuse(node.range, "sql/not-a-time", params);
  context.trace.refusals.push(notATime(node));
}
