import { stringifyJson, viewToJson } from "../../engine";
import type { Scenario } from "../../engine/format/scenario";
import { currentSheet, editScenario, scenarioOf } from "../workspace/playground";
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
  const report = useResults.getState().result?.report;
  const shown = report?.kind === "state" ? report.states?.find((state) => state.shown) : undefined;
  const recordsOf = scenario.records ? (scenario.recordsOf ?? shown?.id) : undefined;
  return { ...scenario, recordsOf };
}

export function giveRecordsTo(stateId: string): void {
  editScenario({ ...scenarioOf("state"), recordsOf: stateId });
}
