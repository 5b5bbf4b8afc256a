import type { Strategy, StrategyFit, StrategyId } from "../../format/statement-report";
import { isMaterialized } from "../../sql/write";
import { carryOffsets } from "./carry-offsets";
import { fromTimestamp } from "./from-timestamp";
import { inPlace } from "./in-place";
import { materializedTable } from "./materialized-table";
import { newTable } from "./new-table";
import { against, type Plan, type Replacement } from "./plan";

const PLANNERS: [StrategyId, (replacement: Replacement) => Plan][] = [
  ["materialized-table", materializedTable],
  ["new-table", newTable],
  ["from-timestamp", fromTimestamp],
  ["carry-offsets", carryOffsets],
  ["in-place", inPlace],
];

/** These do not make it worth leaving the topic. */
const SMALL_COSTS = new Set(["reason/columns-added", "reason/negative-offsets"]);

const WORST_FIRST: StrategyFit[] = ["does-not-fit", "has-cost", "fits"];

export function rateStrategies(replacement: Replacement): Strategy[] {
  const [refusal] = replacement.refusals;
  const common = refusal ? [against("reason/cannot-plan", {}, refusal)] : [];
  return PLANNERS.map(([id, planner]) => {
    const plan = planner(replacement);
    const reasons = [...common, ...plan.reasons];
    const all = WORST_FIRST.flatMap((each) => reasons.filter(({ fit }) => fit === each));
    const fit = all[0]?.fit ?? "fits";
    if (fit !== "does-not-fit") return { id, fit, reasons: all, steps: plan.steps() };
    // What it would cost no longer matters.
    return { id, fit, reasons: all.filter((reason) => reason.fit === fit), steps: [] };
  });
}

/**
 * A materialized table is best evolved as one. Otherwise, going on in the same topic beats all
 * reprocessing, and a new table beats the rest because its result is right for any query.
 */
export function recommend(
  strategies: Strategy[],
  { old, next }: Replacement,
): StrategyId | undefined {
  const carrying = strategies.find(({ id }) => id === "carry-offsets");
  const keepsTopic = !carrying?.reasons.some(
    ({ id, fit }) => fit !== "fits" && !SMALL_COSTS.has(id),
  );
  const preferred: (StrategyId | false)[] = [
    [...old.writes, ...next.writes].some(isMaterialized) && "materialized-table",
    keepsTopic && "carry-offsets",
    "new-table",
    "carry-offsets",
    "from-timestamp",
  ];
  const usable = strategies.filter(({ fit }) => fit !== "does-not-fit").map(({ id }) => id);
  return preferred.find((id): id is StrategyId => id !== false && usable.includes(id));
}
