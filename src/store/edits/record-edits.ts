import { stringifyJson, viewToJson } from "../../engine";
import type { Scenario } from "../../engine/format/scenario";
import { currentSheet, editScenario, scenarioOf } from "../workspace/playground";
import { shownStateId } from "../../display/listed-states";
import { useResults, type ListedRecord } from "../results/results";

/** With no text, the engine makes records up again. */
export function setRecords(text: string): void {
  const records = text === "" ? undefined : text;
  editScenario(withRecordsPinned({ ...currentSheet().scenario, records }));
}

/** Types the generated records in, as something to start from. */
export function adoptRecords(records: ListedRecord[]): void {
  const lines = records.flatMap(({ view }) =>
    view ? `${stringifyJson(viewToJson(view.before))}\n` : [],
  );
  setRecords(lines.join(""));
}

/** Records belong to the state that was open when they were first typed, and fit no other. */
export function withRecordsPinned<S extends Scenario>(scenario: S): S {
  if (scenario.kind !== "state") return scenario;
  const shown = shownStateId(useResults.getState().result?.report);
  const recordsOf = scenario.records ? (scenario.recordsOf ?? shown) : undefined;
  return { ...scenario, recordsOf };
}

export function giveRecordsTo(stateId: string): void {
  editScenario({ ...scenarioOf("state"), recordsOf: stateId });
}
