import type { StateSample } from "../../engine";
import type { Scenario } from "../../engine/format/scenario";
import { shownStateId } from "../../display/listed-states";
import type { Result } from "./results";

/** The savepoint's records, if those are the ones that a result shows. */
export function shownSample({ report, scenario, stored }: Result): StateSample | undefined {
  if (report.kind !== "state" || scenario.kind !== "state" || report.recordsGenerated)
    return undefined;
  const shown = shownStateId(report);
  const areTyped = scenario.records?.trim() && (scenario.recordsOf ?? shown) === shown;
  return areTyped ? undefined : stored?.find(({ state }) => state === shown);
}

/** The only way by which stored values get into a scenario. Their keys stay out even so. */
export function withStoredValues(scenario: Scenario, { state, records }: StateSample): Scenario {
  if (scenario.kind !== "state") return scenario;
  const lines = records.flatMap(({ text }) => (text === undefined ? [] : `${text}\n`));
  return { ...scenario, state, recordsOf: state, records: lines.join("") };
}
