import type { Construct, Reason } from "../../format/statement-report";
import { changelogMode, hasOffsets } from "../../sql/catalog/connector";
import type { Table } from "../../sql/catalog/table";
import type { SqlNode } from "../../sql/parse/node";
import type { WindowUse } from "../../sql/query/context";
import { paddedSides } from "../../sql/query/join-kind";
import { quotePath, quoteText } from "../../sql/quote";
import { scannedTables, type Write } from "../../sql/write";
import { distinct } from "../../util/distinct";
import { ALL_TABLES, restartMillis, SCAN_PREFIX, timeText } from "../start";
import { intoNewSinks, newSinkNames, newSinkReasons } from "./new-sinks";
import {
  against,
  cost,
  inFavour,
  mayMeetOldRecords,
  statefulCauses,
  step,
  switchOver,
} from "./plan";
import type { Plan, Replacement } from "./plan";
import type { Rewrite } from "./query-text";
import { fromEarliest, scriptText } from "./script";

/** Their state never reaches back past a window's start, or is told of elsewhere. */
const NEEDS_NO_HISTORY = new Set<Construct>([
  "window-aggregate",
  "window-top-n",
  "window-join",
  "session-window",
  "temporal-join",
  "upsert-table",
  "sort",
]);

/** Like a new table, but from a point in time. */
export function fromTimestamp(replacement: Replacement): Plan {
  const { next, scenario, warnings } = replacement;
  const millis = restartMillis(scenario.restartAt, warnings);
  const sources = scannedTables(next);
  const whole = tablesReadWhole(sources, next.writes);
  const cut = sources.filter(
    (table) => !whole.includes(table) && changelogMode(table) !== "append",
  );
  const windows = next.writes.flatMap(({ trace }) => trace.windows);
  const tables = newSinkNames(replacement);

  const reasons = [
    ...(sources.length > 0 && !sources.some(hasOffsets) ? [against("reason/no-topic", {})] : []),
    cost("reason/history-left-out", { from: timeText(millis) }),
    ...statefulCauses(next)
      .filter(({ construct }) => !NEEDS_NO_HISTORY.has(construct))
      .map((cause) => cost("reason/partial-state", { construct: cause.construct }, cause)),
    ...distinct(windows, ({ node }) => node).map((window) => windowReason(window, millis)),
    ...(whole.length > 0 ? [inFavour("reason/read-whole", { tables: namesOf(whole) })] : []),
    ...(cut.length > 0 ? [cost("reason/keys-missing", { tables: namesOf(cut) })] : []),
    ...mayMeetOldRecords(replacement),
    cost("reason/consumers-move", { tables }),
    ...newSinkReasons(replacement),
  ];

  const steps: Plan["steps"] = () => {
    const options: [string, string][] = [
      [`${SCAN_PREFIX}mode`, "timestamp"],
      [`${SCAN_PREFIX}timestamp-millis`, String(millis)],
    ];
    const sqlWith = (startOf: Rewrite["startOf"], properties: [string, string][] = []): string => {
      const rewriteOf = (write: Write): Rewrite => ({ startOf, filters: filtersOf(write, millis) });
      const script = intoNewSinks(replacement, rewriteOf);
      return scriptText({ ...script, properties }, replacement);
    };
    const hinted = sqlWith((scan) => (whole.includes(scan.table) ? fromEarliest(scan) : options));
    const all = [step("step/start-with-hints", {}, hinted)];
    if (whole.length === 0) {
      const properties = options.map(([key, value]): [string, string] => [ALL_TABLES + key, value]);
      const withProperties = sqlWith(() => [], properties);
      all.push(step("step/start-with-set", {}, withProperties));
    }
    return [...all, ...switchOver(tables, replacement)];
  };
  return { reasons, steps };
}

function namesOf(tables: Table[]): string[] {
  return tables.map(({ name }) => name);
}

/** Tables of current values that a stream is joined with. A late start would lose their keys. */
function tablesReadWhole(sources: Table[], writes: Write[]): Table[] {
  const scans = writes.flatMap(({ trace }) => trace.scans);
  const versioned = new Set(scans.filter(({ node }) => node.has("AsOf")).map(({ table }) => table));
  const whole = sources.filter(
    (table) => versioned.has(table) || changelogMode(table) !== "append",
  );
  // Only a topic can be told where to start.
  const isWhole = (table: Table): boolean =>
    !hasOffsets(table) || (whole.includes(table) && whole.length < sources.length);
  return sources.filter(isWhole);
}

function windowReason(window: WindowUse, millis: number): Reason {
  const { kind, node } = window;
  const filter = filterOf(window, millis);
  if (!filter) return cost("reason/window-partial", { kind }, { range: node.range });
  return inFavour("reason/window-aligned", { kind, start: filter.start }, { range: node.range });
}

type Filter = { start: string; condition: string };

/** The condition that keeps only the windows which begin at or after the time. */
function filterOf(window: WindowUse, millis: number): Filter | undefined {
  const { kind, node, select, time, step: length, offset } = window;
  const joins = select.find("From")?.all("Join");
  // A WHERE would take the padded rows out of an outer join.
  const isPadded = !joins || joins.some((join) => paddedSides({ node: join }).size > 0);
  // Hopping windows overlap, so only their own start tells whether one is whole.
  const isOverlapping = kind === "HOP";
  if (length === undefined || isPadded || time.length === 0) return undefined;
  if (isOverlapping && node.kind === "Call") return undefined;

  const first = Math.ceil((millis - offset) / length) * length + offset;
  if (Number.isNaN(new Date(first).getTime())) return undefined;
  const column = quotePath(isOverlapping ? [...time.slice(0, -1), "window_start"] : time);
  const start = timeText(first);
  return { start, condition: `${column} >= TIMESTAMP ${quoteText(start)}` };
}

function filtersOf({ trace }: Write, millis: number): Map<SqlNode, string[]> {
  const filters = new Map<SqlNode, string[]>();
  for (const window of trace.windows) {
    const condition = filterOf(window, millis)?.condition;
    if (condition === undefined) continue;
    filters.set(window.select, [...new Set(filters.get(window.select)).add(condition)]);
  }
  return filters;
}
