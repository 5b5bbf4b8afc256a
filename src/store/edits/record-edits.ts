import { stringifyJson, viewToJson } from "../../engine";
import { currentSheet, editScenario } from "../workspace/playground";
import type { ListedRecord } from "../results/results";

/** With no text, the engine makes records up again. */
export function setRecords(text: string): void {
  editScenario({ ...currentSheet().scenario, records: text === "" ? undefined : text });
}

/** Types the generated records in, as something to start from. */
export function adoptRecords(records: ListedRecord[]): void {
  const lines = records.flatMap(({ view }) =>
    view ? `${stringifyJson(viewToJson(view.before))}\n` : [],
  );
  setRecords(lines.join(""));
}
