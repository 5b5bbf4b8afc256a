import type { Reason } from "../../format/statement-report";
import { isSameSql } from "../../sql/fingerprint";
import type { SqlNode } from "../../sql/parse/node";
import { quotePath } from "../../sql/quote";
import { isMaterialized, type Write } from "../../sql/write";
import { isRetyped } from "../field-rows";
import { DEFAULT_START_MODE, FROM_BEGINNING, restartsTotals, startModeOf } from "../start";
import { outputsOf } from "../summary";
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
  const reasons = [...unnamedColumns(replacement), ...nullableKey(write)];
  reasons.push(...(cause || !from ? cannotBootstrap(replacement) : mayMeetOldRecords(replacement)));
  if (from) reasons.push(...evolutionReasons(from, write));
  else reasons.push(cost("reason/not-materialized-yet", {}));
  if (cause) {
    reasons.push(cost("reason/state-discarded", { construct: cause.construct }, cause));
    const mode = startModeOf(write);
    const place = write.node.find("StartMode");
    if (restartsTotals(mode))
      reasons.push(cost("reason/totals-restart", { mode }, { range: place?.range }));
  } else if (from && startModeOf(write) !== FROM_BEGINNING) {
    reasons.push(inFavour("reason/stateless", {}), inFavour("reason/old-rows-stay", {}));
  }

  const steps: Plan["steps"] = () => {
    const path =
      from?.node.get("Name").parts ?? freshPath(write, replacement, write.node.kind === "Insert");
    const own = write.node.find("StartMode")?.text ?? `START_MODE = ${DEFAULT_START_MODE}`;
    const last = [
      ...refreshOf(write, from).map(({ text }) => text),
      cause ? `START_MODE = ${FROM_BEGINNING}` : own,
    ];
    const query = queryText(write, { startOf: fromEarliest });
    const sql = scriptText(
      { creations: [createAsText(`${HEAD} ${quotePath(path)}`, write, path, query, last)] },
      replacement,
    );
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

function evolutionReasons(from: Write, write: Write): Reason[] {
  const table = from.target?.name ?? "";
  const before = new Map(outputsOf(from).map((column) => [column.name, column]));
  const after = outputsOf(write);
  const kept = new Set(after.map(({ name }) => name));
  const dropped = [...before.keys()].filter((name) => !kept.has(name));
  const doubtful = after.filter(({ name, type }) => {
    const was = before.get(name)?.type;
    return was ? isRetyped(was, type) : !type.nullable;
  });

  const unconfirmed = { unconfirmed: true } as const;
  const reasons = [inFavour("reason/same-topic", { table })];
  if (dropped.length > 0)
    reasons.push(against("reason/column-dropped", { table, columns: dropped }));
  if (!isSameSql(from.target?.distribution, write.target?.distribution)) {
    reasons.push(
      against("reason/distribution-fixed", {}, { range: write.target?.distribution?.range }),
    );
  }
  if (doubtful.length > 0) {
    const columns = doubtful.map(({ name }) => name);
    reasons.push(
      cost(
        "reason/evolution-undocumented",
        { columns },
        { ...unconfirmed, range: doubtful[0]?.range },
      ),
    );
  }
  if (from.target?.primaryKey?.join() !== write.target?.primaryKey?.join()) {
    reasons.push(cost("reason/key-undocumented", {}, unconfirmed));
  }
  if (isSameSql(from.query, write.query)) {
    reasons.push(cost("reason/same-definition", {}, unconfirmed));
  }
  return reasons;
}
