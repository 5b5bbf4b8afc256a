import type { Construct } from "../format/statement-report";
import { jsonataRule } from "./example";
import { rule } from "./rule";
import { EVOLUTION, FLINK_UPGRADES, optionsExample, statementExample } from "./statement-examples";

const KAFKA = "'connector' = 'kafka', 'format' = 'avro-confluent'";
const COPY = "INSERT INTO log SELECT * FROM trips";

const DOWN = jsonataRule("down", "DOWNGRADE", "{'km': distance}");

function recordWith(field: string): string {
  return JSON.stringify({ type: "record", name: "Trip", fields: [{ name: field, type: "int" }] });
}

/** Where the answer ends: what was not checked, and the platform that it is not for. */
export const statementLimitRules = {
  "statement/format-unchecked": rule<{ table: string; format: string }>({
    risk: "unknown",
    source: EVOLUTION,
    example: optionsExample("'value.format' = 'json-registry'", "SELECT id FROM trips"),
  }),
  "statement/rules-unchecked": rule<{ table: string }>({
    risk: "unknown",
    source: EVOLUTION,
    example: statementExample({
      catalog: "",
      old: "SELECT km FROM trips;",
      mode: "NONE",
      subjects: [
        {
          table: "trips",
          versions: [
            { text: recordWith("km") },
            { text: recordWith("distance"), ruleSet: { migrationRules: [DOWN] } },
          ],
        },
      ],
    }),
  }),
  "statement/other-unchecked": rule({
    risk: "unknown",
    source: EVOLUTION,
    example: statementExample({
      old: `${COPY};\nSELECT id FROM trips;`,
      new: `${COPY} WHERE km > 0;\nSELECT id FROM trips;`,
    }),
  }),
  "statement/answer-for-cloud": rule<{ connectors: string[] }>({
    risk: "none",
    warning: true,
    source: FLINK_UPGRADES,
    example: optionsExample(KAFKA, "SELECT id FROM trips"),
  }),
  "statement/savepoint-at-risk": rule<{ construct: Construct }>({
    risk: "unknown",
    source: FLINK_UPGRADES,
    example: optionsExample(KAFKA, "SELECT DISTINCT * FROM trips"),
  }),
};
