import type {
  Level,
  MigrationRule,
  RegistryScenario,
  SchemaVersion,
} from "../../engine/format/registry-scenario";
import type { Risk } from "../../engine/format/risk";
import { avroRecord, type Example } from "./example";

function history(risk: Risk, mode: Level, ...texts: string[]): Example<RegistryScenario> {
  const versions = texts.map((text) => ({ text }));
  return { risk, scenario: { version: 1, kind: "registry", mode, versions } };
}

function shipment(...fields: string[]): string {
  const id = `{ "name": "id", "type": "long" }`;
  return avroRecord("Shipment", id, `{ "name": "city", "type": "string" }`, ...fields);
}

function sentAt(logicalType: string): string {
  return `{ "name": "sentAt",
      "type": { "type": "long", "logicalType": "${logicalType}" } }`;
}

function status(...symbols: string[]): string {
  return `{ "name": "status", "default": "PACKED",
      "type": { "type": "enum", "name": "Status",
                "symbols": ${JSON.stringify(symbols).replaceAll(",", ", ")} } }`;
}

function inGroup(major: string, weight: string, ...migrationRules: MigrationRule[]): SchemaVersion {
  const text = shipment(`{ "name": "${weight}", "type": "int" }`);
  return { text, metadata: { properties: { major } }, ruleSet: { migrationRules } };
}

function renaming(mode: MigrationRule["mode"], from: string, to: string): MigrationRule {
  const expr = `{ "id": id, "city": city, "${to}": ${from} }`;
  return { name: `${from}-to-${to}`, kind: "TRANSFORM", type: "JSONATA", mode, expr };
}

const GROUPS: RegistryScenario = {
  version: 1,
  kind: "registry",
  mode: "FULL",
  compatibilityGroup: "major",
  versions: [
    inGroup("1", "weight"),
    inGroup(
      "2",
      "grams",
      renaming("UPGRADE", "weight", "grams"),
      renaming("DOWNGRADE", "grams", "weight"),
    ),
  ],
};

export const REGISTRY_EXAMPLES = {
  transitive: history(
    "fails",
    "BACKWARD_TRANSITIVE",
    shipment(),
    shipment(`{ "name": "carrier", "type": "string", "default": "post" }`),
    shipment(`{ "name": "carrier", "type": "string" }`),
  ),
  "optional-field": history(
    "none",
    "FULL",
    shipment(),
    shipment(`{ "name": "note", "type": ["null", "string"], "default": null }`),
  ),
  "nullable-only": history(
    "fails",
    "BACKWARD",
    shipment(),
    shipment(`{ "name": "note", "type": ["null", "string"] }`),
  ),
  "new-symbol": history(
    "fails",
    "FULL",
    shipment(status("PACKED", "SENT")),
    shipment(status("PACKED", "SENT", "LOST")),
  ),
  "time-unit": history(
    "changes-data",
    "BACKWARD",
    shipment(sentAt("timestamp-millis")),
    shipment(sentAt("timestamp-micros")),
  ),
  groups: { risk: "none", scenario: GROUPS } satisfies Example,
};
