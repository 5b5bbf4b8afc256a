import { sourcesOf } from "../../format/sources";
import type { Reason } from "../../format/statement-report";
import { changelogMode, hasOffsets } from "../../sql/catalog/connector";
import type { Table } from "../../sql/catalog/table";
import { scannedTables } from "../../sql/write";
import { offsetsOf, readOffsets, type TableOffsets } from "../offsets";
import { OFFSETS_FROM, SCAN_PREFIX } from "../start";
import { intoNewSinks, newSinkNames, newSinkReasons } from "./new-sinks";
import { against, cost, inFavour, mayMeetOldRecords, statefulCauses, step } from "./plan";
import type { Plan, Replacement } from "./plan";
import type { Rewrite } from "./query-text";
import { intoSameSinks, registerColumns, takeovers, type Takeover } from "./same-sinks";
import { scriptText, type Script } from "./script";

/** Stands where the SQL gives the running statement no name. */
const UNNAMED = "<name of the old statement>";

/** The new statement goes on where the old one stops. */
export function carryOffsets(replacement: Replacement): Plan {
  const { old, next, scenario, warnings } = replacement;
  const known = [...scannedTables(next), ...scannedTables(old)];
  const pasted = readOffsets(sourcesOf(scenario, "offsets")[0], known, warnings);
  const isByHand = pasted.length > 0;
  const same = continuedSinks(replacement);
  const tables = newSinkNames(replacement);

  const reasons = [...stateReasons(replacement), ...mayMeetOldRecords(replacement)];
  const sinks =
    same?.map(({ table }) => table) ?? next.writes.flatMap(({ target }) => target ?? []);
  for (const sink of new Set(sinks.filter((table) => changelogMode(table) === "upsert")))
    reasons.push(against("reason/upsert-sink", { table: sink.name }, sink));
  if (same) reasons.push(...same.flatMap((it) => it.reasons), inFavour("reason/old-rows-stay", {}));
  else reasons.push(cost("reason/starts-empty", { tables }), ...newSinkReasons(replacement));
  reasons.push(...startReasons(replacement, pasted));

  const steps: Plan["steps"] = () => {
    const startOf: Rewrite["startOf"] = ({ table }) => {
      const offsets = offsetsOf(table, pasted)?.list;
      if (offsets === undefined) return [];
      return [
        [`${SCAN_PREFIX}mode`, "specific-offsets"],
        [`${SCAN_PREFIX}specific-offsets`, offsets],
      ];
    };
    const script: Script = same
      ? intoSameSinks(same, { startOf })
      : intoNewSinks(replacement, () => ({ startOf }));
    const { name } = old;
    if (!isByHand) script.properties = [[OFFSETS_FROM, name ?? UNNAMED]];
    const sql = scriptText(script, replacement);
    const handOver = isByHand
      ? [step("step/stop-for-offsets", { name }), step("step/start-at-offsets", {}, sql)]
      : [step("step/start-waiting", { name }, sql), step("step/stop-old-in-time", { name })];
    return same
      ? [...registerColumns(same), ...handOver]
      : [...handOver, step("step/move-consumers", { tables })];
  };
  return { reasons, steps };
}

/** A source that the old statement read, and that gets no start, would be written a second time. */
function* startReasons({ old, next }: Replacement, pasted: TableOffsets[]): Generator<Reason> {
  const readBefore = new Set(scannedTables(old).map(({ name }) => name));
  const hasStart = (table: Table): boolean => {
    if (!hasOffsets(table)) return false;
    if (pasted.length === 0) return readBefore.has(table.name);
    return offsetsOf(table, pasted)?.list !== undefined;
  };
  const sources = scannedTables(next);
  const startless = sources.filter((table) => !hasStart(table)).map(({ name }) => name);
  const repeated = startless.filter((name) => readBefore.has(name));
  if (repeated.length > 0) {
    yield against("reason/no-offsets-for", { tables: repeated, wereRead: true });
    return;
  }

  for (const table of sources) {
    const { negativePartitions = [], range } = offsetsOf(table, pasted) ?? {};
    if (negativePartitions.length === 0) continue;
    const params = { table: table.name, partitions: negativePartitions.map(String) };
    yield cost("reason/negative-offsets", params, { range, unconfirmed: true });
  }
  if (startless.length > 0)
    yield cost("reason/no-offsets-for", { tables: startless, wereRead: false });
  if (pasted.length > 0) yield inFavour("reason/offset-meaning", {}, { unconfirmed: true });
}

/** The old tables, if the new statement is meant for them and can write to them. */
function continuedSinks(replacement: Replacement): Takeover[] | undefined {
  const all = takeovers(replacement);
  const goesOn = ({ write, table, reasons }: Takeover): boolean =>
    write.target?.name === table.name && reasons.every(({ fit }) => fit !== "does-not-fit");
  return all?.every(goesOn) ? all : undefined;
}

function stateReasons({ old, next }: Replacement): Reason[] {
  const causes = statefulCauses(next);
  const reasons = causes.map((cause) =>
    against("reason/state-lost", { construct: cause.construct }, cause),
  );
  if (causes.length > 0 && causes.every(({ construct }) => construct.endsWith("join"))) {
    reasons.push(against("reason/join-not-listed", {}, { unconfirmed: true }));
  }
  if (reasons.length > 0) return reasons;

  const [held] = statefulCauses(old);
  if (held) return [against("reason/old-state-lost", { construct: held.construct }, held)];
  const [window] = next.writes.flatMap(({ trace }) => trace.windows);
  if (!window) return [inFavour("reason/stateless", {})];
  return [cost("reason/window-listed", {}, { range: window.node.range, unconfirmed: true })];
}
