import type { Level, RegistryScenario } from "../core/registry-scenario";
import { NEWEST_FLINK, type StateScenario, type StateSide } from "../core/state-scenario";

type SideOptions = Partial<Omit<StateSide, "files">>;

interface StateOptions extends Partial<Pick<StateScenario, "role" | "backend" | "records">> {
  both?: SideOptions;
  old?: SideOptions;
  new?: SideOptions;
}

/** A scenario with one file on each side, Java or Avro. */
export function stateExample(
  oldText: string,
  newText: string,
  options: StateOptions = {},
): StateScenario {
  const side = (text: string, own?: SideOptions): StateSide => ({
    files: [{ name: text.trimStart().startsWith("{") ? "example.avsc" : "Example.java", text }],
    flink: NEWEST_FLINK,
    ...options.both,
    ...own,
  });
  return {
    version: 1,
    kind: "state",
    old: side(oldText, options.old),
    new: side(newText, options.new),
    role: options.role ?? "value",
    backend: options.backend ?? "rocksdb",
    records: options.records,
  };
}

export function registryExample(mode: Level, ...texts: string[]): RegistryScenario {
  return { version: 1, kind: "registry", mode, versions: texts.map((text) => ({ text })) };
}
