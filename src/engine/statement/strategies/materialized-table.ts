import type { Reason } from "../../format/statement-report";
import { isSameSql } from "../../sql/fingerprint";
import type { SqlNode } from "../../sql/parse/node";
import { quotePath } from "../../sql/quote";
import { isMaterialized, type Write } from "../../sql/write";
import { isRetyped } from "../field-rows";
import { DEFAULT_START_MODE, FROM_BEGINNING, restartsTotals, startModeOf } from "../start";
import { droppedColumns, outputsOf } from "../summary";
import { createAsText, nullableKey, unnamedColumns } from "./create-as";
import { freshPath } from "./new-sinks";
import { against, cannotBootstrap, cost, inFavour, mayMeetOldRecords } from "./plan";
import { statefulCauses, step, switchOver, type Plan, type Replacement } from "./plan";
import { queryText } from "./query-text";
import { fromEarliest, scriptText } from "./script";

const HEAD = "CREATE OR ALTER MATERIALIZED TABLE";

/** `CREATE OR ALTER MATERIALIZED TABLE`: Flink swaps the query, and keeps the topic but no state. */
export function materializedTable(replacement: Replacement): Plan {
  const { old, next } = replacement;
  const [write, another] = next.writes;
  if (!write || another)
    return { reasons: [against("reason/several-queries", {})], steps: () => [] };

  const from = old.writes.find(isMaterialized);
  const [cause] = statefulCauses(next);
  const reasons = [...reasonsFor(write, from, replacement)];

  const steps: Plan["steps"] = () => {
    const path =
      from?.node.get("Name").parts ?? freshPath(write, replacement, write.node.kind === "Insert");
    const own = write.node.find("StartMode")?.text ?? `START_MODE = ${DEFAULT_START_MODE}`;
    const last = [
      ...refreshOf(write, from).map(({ text }) => text),
      cause ? `START_MODE = ${FROM_BEGINNING}` : own,
    ];
    const query = queryText(write, { startOf: fromEarliest });
    const creation = createAsText(`${HEAD} ${quotePath(path)}`, write, path, query, last);
    const sql = scriptText({ creations: [creation] }, replacement);
    const table = path.at(-1) ?? "";
    if (from) return [step("step/evolve", { table }, sql), step("step/catch-up", {})];
    return [step("step/create-materialized", { table }, sql), ...switchOver([table], replacement)];
  };
  return { reasons, steps };
}

/** FRESHNESS and REFRESH_MODE. An ALTER that gives neither keeps those of the table. */
function refreshOf({ node }: Write, from: Write | undefined): SqlNode[] {
  const isKept = node.kind === "AlterTable" && !node.has("Refresh");
  return (isKept && from ? from.node : node).all("Refresh");
}

/** `from` is the old statement's materialized table, if it has one. */
function* reasonsFor(
  write: Write,
  from: Write | undefined,
  replacement: Replacement,
): Generator<Reason> {
  const [cause] = statefulCauses(replacement.next);
  const mode = startModeOf(write);
  yield* [...unnamedColumns(replacement), ...nullableKey(write)];
  yield* cause || !from ? cannotBootstrap(replacement) : mayMeetOldRecords(replacement);
  yield* from ? evolutionReasons(from, write) : [cost("reason/not-materialized-yet", {})];
  if (cause) yield cost("reason/state-discarded", { construct: cause.construct }, cause);
  if (!restartsTotals(mode)) return;
  if (cause) yield cost("reason/totals-restart", { mode }, write.node.find("StartMode"));
  else if (from) yield* [inFavour("reason/stateless", {}), inFavour("reason/old-rows-stay", {})];
}

function* evolutionReasons(from: Write, write: Write): Generator<Reason> {
  const [was, is] = [from.target, write.target];
  const table = was?.name ?? "";
  yield inFavour("reason/same-topic", { table });
  const dropped = [...new Set(droppedColumns(from, write))];
  if (dropped.length > 0) yield against("reason/column-dropped", { table, columns: dropped });
  if (!isSameSql(was?.distribution, is?.distribution))
    yield against("reason/distribution-fixed", {}, is?.distribution);

  const before = new Map(outputsOf(from).map(({ name, type }) => [name, type]));
  const doubtful = outputsOf(write).filter(({ name, type }) => {
    const oldType = before.get(name);
    return oldType ? isRetyped(oldType, type) : !type.nullable;
  });
  const unconfirmed = { unconfirmed: true } as const;
  const [first] = doubtful;
  const columns = doubtful.map(({ name }) => name);
  if (first) yield cost("reason/evolution-undocumented", { columns }, { ...first, ...unconfirmed });
  if (was?.primaryKey?.join() !== is?.primaryKey?.join())
    yield cost("reason/key-undocumented", {}, unconfirmed);
  if (isSameSql(from.query, write.query)) yield cost("reason/same-definition", {}, unconfirmed);
}
