import type { Level, MigrationRule, RegistryScenario } from "../../engine/format/registry-scenario";
import { allOf } from "../goals/combine";
import { carries, forOldConsumers, lacks, stores, storesAny } from "../goals/records";
import { lesson } from "../lesson";
import { avroField, avroRecord, optionalField } from "../scenarios";

const WEIGHT = avroField("weight", "int");
const GRAMS = avroField("grams", "int");
const CARRIER = avroField("carrier", "string", '"default": "post"');
const NOTE = optionalField("note");

function shipment(...fields: string[]): string {
  return avroRecord("Shipment", avroField("id", "string"), ...fields);
}

/** Each version is given by the fields that it has besides `id`. */
function history(mode: Level, ...versions: string[][]): RegistryScenario {
  const texts = versions.map((fields) => ({ text: shipment(...fields) }));
  return { version: 1, kind: "registry", mode, versions: texts };
}

function renaming(mode: MigrationRule["mode"], from: string, to: string): MigrationRule {
  const expr = `{ "id": id, "${to}": ${from} }`;
  return { name: `to-${to}`, kind: "TRANSFORM", type: "JSONATA", mode, expr };
}

const IN_A_NEW_GROUP: RegistryScenario = {
  ...history("FULL"),
  compatibilityGroup: "major",
  versions: [
    { text: shipment(WEIGHT) },
    {
      text: shipment(GRAMS),
      metadata: { properties: { major: "2" } },
      ruleSet: {
        migrationRules: [
          renaming("UPGRADE", "weight", "grams"),
          renaming("DOWNGRADE", "grams", "weight"),
        ],
      },
    },
  ],
};

const TEXT = /\bstring\b/;

export const REGISTRY_LESSONS = {
  "topics-and-versions": lesson({
    start: history("BACKWARD", [WEIGHT], [avroField("weight", "string")]),
    solution: history("BACKWARD", [WEIGHT], [avroField("weight", "double")]),
    answer: "fails",
    rule: "avro/type-changed",
    goals: { fractions: stores("weight", /\bdouble\b/) },
  }),
  backward: lesson({
    start: history("BACKWARD", [], [avroField("note", '["null", "string"]')]),
    solution: history("BACKWARD", [], [NOTE]),
    answer: "fails",
    rule: "avro/nullable-without-default",
    goals: { note: stores("note", TEXT) },
  }),
  "forward-and-full": lesson({
    start: history("FULL", [WEIGHT], [avroField("weight", "long")]),
    solution: history("FULL", [WEIGHT], [WEIGHT, avroField("grams", "long", '"default": 0')]),
    answer: "fails",
    rule: "avro/type-changed",
    goals: { wide: storesAny(/\blong\b/), weight: carries("weight") },
  }),
  transitive: lesson({
    start: history("BACKWARD", [], [CARRIER], [avroField("carrier", "string"), NOTE]),
    solution: history("BACKWARD_TRANSITIVE", [], [CARRIER], [CARRIER, NOTE]),
    answer: "none",
    rule: "registry/older-version-unreadable",
    frees: "level",
    goals: {
      level: ({ report }) =>
        report.kind === "registry" &&
        (report.mode === "BACKWARD_TRANSITIVE" || report.mode === "FULL_TRANSITIVE"),
      fields: allOf(stores("carrier", TEXT), stores("note", TEXT)),
    },
  }),
  "migration-rules": lesson({
    start: history("FULL", [WEIGHT], [GRAMS]),
    solution: IN_A_NEW_GROUP,
    answer: "fails",
    rule: "avro/rename-without-alias",
    goals: {
      up: allOf(carries("weight", "grams"), lacks("weight")),
      down: forOldConsumers(carries("grams", "weight")),
    },
  }),
};
