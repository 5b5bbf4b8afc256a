import { scannedTables } from "../../sql/write";
import { intoNewSinks, newSinkNames, newSinkReasons } from "./new-sinks";
import { cannotBootstrap, cost, inFavour, statefulCauses, step, switchOver } from "./plan";
import type { Plan, Replacement } from "./plan";
import { fromEarliest, scriptText } from "./script";

/** A second statement and table beside the old ones, from the earliest offset. */
export function newTable(replacement: Replacement): Plan {
  const tables = newSinkNames(replacement);
  const sources = scannedTables(replacement.next).map(({ name }) => name);
  const [cause] = statefulCauses(replacement.next);
  const reasons = [
    ...cannotBootstrap(replacement),
    cause
      ? inFavour("reason/state-rebuilt", { construct: cause.construct }, cause)
      : inFavour("reason/any-statement", {}),
    ...(sources.length > 0 ? [cost("reason/needs-history", { tables: sources })] : []),
    cost("reason/consumers-move", { tables }),
    ...newSinkReasons(replacement),
  ];
  const steps: Plan["steps"] = () => {
    const script = intoNewSinks(replacement, () => ({ startOf: fromEarliest }));
    return [
      step("step/start-new", {}, scriptText(script, replacement)),
      ...switchOver(tables, replacement),
    ];
  };
  return { reasons, steps };
}
