import { detectFormat } from "../format/detect-language";
import type { RegistryScenario, SchemaVersion, VersionPair } from "../format/registry-scenario";
import { NEWEST_FLINK } from "../format/choices";
import type { StateScenario, StateSide } from "../format/state-scenario";

// The same two schemas, asked about in the other workspace. Nothing here loads a parser.

/** The pair as Flink state: the writer wrote the savepoint, and the reader restores it. */
export function registryToState(scenario: RegistryScenario, pair: VersionPair): StateScenario {
  const side = (index: number): StateSide => {
    const { text = "", type, references = [] } = scenario.versions[index] ?? {};
    const others = references.map((reference) => ({ name: reference.name, text: reference.text }));
    const files = [{ name: `v${index + 1}.avsc`, text }, ...others];
    return { format: "avro", files, type, flink: NEWEST_FLINK };
  };
  return {
    version: 1,
    kind: "state",
    old: side(pair.writer),
    new: side(pair.reader),
    role: "value",
    backend: "rocksdb",
    records: scenario.records,
  };
}

/** The two sides as a subject's versions, unless one is Java. `types` are the roots analysed. */
export function stateToRegistry(
  scenario: StateScenario,
  types: { old?: string; new?: string } = {},
): RegistryScenario | undefined {
  const isAvro = ({ format, files }: StateSide): boolean =>
    (format ?? detectFormat(files)) === "avro";
  if (!isAvro(scenario.old) || !isAvro(scenario.new)) return undefined;
  return {
    version: 1,
    kind: "registry",
    mode: "BACKWARD",
    versions: [versionOf(scenario.old, types.old), versionOf(scenario.new, types.new)],
    records: scenario.records,
  };
}

function versionOf({ files, type: chosen }: StateSide, analysed?: string): SchemaVersion {
  const name = /\w+$/.exec(chosen ?? analysed ?? "")?.[0] ?? "";
  const definition = new RegExp(String.raw`"name"\s*:\s*"(?:[\w.]*\.)?${name}"|record\s+${name}\b`);
  const main = (name && files.find(({ text }) => definition.test(text))) || files[0];
  const references = files.filter((file) => file !== main);
  return {
    text: main?.text ?? "",
    type: chosen,
    references: references.length > 0 ? references : undefined,
  };
}
