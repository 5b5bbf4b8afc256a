import { NEWEST_FLINK } from "../../engine";
import type { Risk } from "../../engine/format/risk";
import type { Scenario } from "../../engine/format/scenario";
import type { StateScenario, StateSide } from "../../engine/format/state-scenario";

export interface Example<S extends Scenario = Scenario> {
  /** What it is there to show. A test holds it to this. */
  risk: Risk;
  scenario: S;
}

interface Change extends Partial<Pick<StateScenario, "role" | "backend" | "records">> {
  fileName: string;
  oldText: string;
  /** The same as `oldText` if absent. */
  newText?: string;
  old?: Partial<StateSide>;
  new?: Partial<StateSide>;
}

export function stateChange(risk: Risk, change: Change): Example<StateScenario> {
  const { fileName, oldText, newText = oldText, records } = change;
  const { role = "value", backend = "rocksdb" } = change;
  const side = (text: string, options?: Partial<StateSide>): StateSide => ({
    files: [{ name: fileName, text }],
    flink: NEWEST_FLINK,
    ...options,
  });
  const sides = { old: side(oldText, change.old), new: side(newText, change.new) };
  return { risk, scenario: { version: 1, kind: "state", ...sides, role, backend, records } };
}

/** A record schema laid out as people write one: a field on each line. */
export function avroRecord(name: string, ...fields: string[]): string {
  return `{
  "type": "record",
  "name": "${name}",
  "namespace": "com.example",
  "fields": [
${fields.map((field) => `    ${field}`).join(",\n")}
  ]
}
`;
}
