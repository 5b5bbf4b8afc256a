import type { Reason } from "../../format/statement-report";
import { takesOnlyInserts } from "../../sql/catalog/connector";
import {
  against,
  cannotBootstrap,
  cost,
  inFavour,
  step,
  type Plan,
  type Replacement,
} from "./plan";
import { intoSameSinks, registerColumns, takeovers, type Takeover } from "./same-sinks";
import { fromEarliest, scriptText } from "./script";

/** The new statement reprocesses everything, and overwrites the old rows key by key. */
export function inPlace(replacement: Replacement): Plan {
  const all = takeovers(replacement);
  if (!all) return { reasons: [against("reason/no-table", {})], steps: () => [] };

  const reasons = [
    ...cannotBootstrap(replacement),
    ...all.flatMap((takeover) => [keyReason(takeover), ...takeover.reasons]),
    cost("reason/meaning-unchecked", {}),
    cost("reason/consumers-tolerate", {}),
  ];
  const steps: Plan["steps"] = () => {
    const sql = scriptText(intoSameSinks(all, { startOf: fromEarliest }), replacement);
    const tables = [...new Set(all.map(({ table }) => table.name))];
    return [
      ...registerColumns(all),
      step("step/stop-old", { name: replacement.old.name }),
      step("step/start-in-place", { tables }, sql),
      step("step/catch-up", {}),
    ];
  };
  return { reasons, steps };
}

function keyReason({ table, write }: Takeover): Reason {
  const { name, primaryKey, range } = table;
  if (!primaryKey) return against("reason/no-key", { table: name }, { range });
  if (takesOnlyInserts(table)) return against("reason/appends", { table: name }, { range });
  const wanted = write.target?.primaryKey ?? primaryKey;
  if (wanted.toSorted().join() !== primaryKey.toSorted().join()) {
    return against("reason/key-changed", { from: primaryKey, to: wanted }, write.target);
  }
  return inFavour("reason/has-key", { table: name, columns: primaryKey });
}
