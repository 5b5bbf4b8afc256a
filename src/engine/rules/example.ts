import type { Level, MigrationRule, RegistryScenario } from "../format/registry-scenario";
import { fileNameFor } from "../format/detect-language";
import { NEWEST_FLINK } from "../format/choices";
import type { StateScenario, StateSide } from "../format/state-scenario";

interface StateOptions extends Partial<Pick<StateScenario, "role" | "backend" | "records">> {
  both?: Partial<StateSide>;
  old?: Partial<StateSide>;
  new?: Partial<StateSide>;
}

/** Source code, or an Avro schema as an object. */
type Content = string | object;

function textOf(content: Content): string {
  return typeof content === "string" ? content : JSON.stringify(content, null, 2);
}

/** A scenario with one file on each side. */
export function stateExample(
  before: Content,
  after: Content,
  options: StateOptions = {},
): StateScenario {
  const side = (text: string, own?: Partial<StateSide>): StateSide => ({
    files: [{ name: fileNameFor(text), text }],
    flink: NEWEST_FLINK,
    ...options.both,
    ...own,
  });
  return {
    version: 1,
    kind: "state",
    old: side(textOf(before), options.old),
    new: side(textOf(after), options.new),
    role: options.role ?? "value",
    backend: options.backend ?? "rocksdb",
    records: options.records,
  };
}

export function registryExample(mode: Level, ...texts: string[]): RegistryScenario {
  return { version: 1, kind: "registry", mode, versions: texts.map((text) => ({ text })) };
}

export function jsonataRule(
  name: string,
  mode: MigrationRule["mode"],
  expr: string,
): MigrationRule {
  return { name, kind: "TRANSFORM", type: "JSONATA", mode, expr };
}

/** The scenario with one more file on each side. */
export function withFile(scenario: StateScenario, name: string, content: Content): StateScenario {
  const text = textOf(content);
  const add = (side: StateSide): StateSide => ({ ...side, files: [...side.files, { name, text }] });
  return { ...scenario, old: add(scenario.old), new: add(scenario.new) };
}
