import type { Risk } from "../../engine/format/risk";
import type { StatementScenario } from "../../engine/format/statement-scenario";
import { avroRecord, type Example } from "./example";

type Texts = Partial<StatementScenario> & { old: string };

function statement(risk: Risk, texts: Texts): Example<StatementScenario> {
  return { risk, scenario: { version: 1, kind: "statement", mode: "FULL", catalog: "", ...texts } };
}

function rides(...lines: string[]): string {
  return `CREATE TABLE rides (\n${lines.map((line) => `  ${line}`).join(",\n")}\n);\n`;
}

function named(name: string, sql: string): string {
  return `SET 'client.statement-name' = '${name}';\n\n${sql}\n`;
}

function watermark(seconds: number): string {
  return `WATERMARK FOR ended\n    AS ended - INTERVAL '${seconds}' SECOND`;
}

function roundFare(jar: string): string {
  return `CREATE FUNCTION round_fare AS 'com.example.Round'\nUSING JAR 'confluent-artifact://${jar}';\n`;
}

const COLUMNS = ["ride_id STRING NOT NULL", "station STRING", "km DOUBLE", "fare DECIMAL(6, 2)"];
const ENDED = "ended TIMESTAMP_LTZ(3)";
const TIMED = rides(...COLUMNS, ENDED, watermark(5));

const LONG_RIDES = named(
  "long-rides-v1",
  `CREATE TABLE long_rides AS
SELECT *, fare / km AS per_km
FROM rides
WHERE km > 10;`,
);

const HOURLY = `CREATE TABLE takings AS
SELECT window_start, station, SUM(fare) AS fares
FROM TUMBLE(
  TABLE rides, DESCRIPTOR(ended), INTERVAL '1' HOUR)
GROUP BY window_start, window_end, station;`;

const TOTALS = `SELECT station, SUM(km) AS km
FROM rides
WHERE station IS NOT NULL
GROUP BY station;`;

const MENDED_TOTALS = TOTALS.replace("NOT NULL", "NOT NULL\n  AND km < 500");
const KEYED = "CREATE TABLE distances (\n  PRIMARY KEY (station) NOT ENFORCED\n) AS";
const EVOLVING = "CREATE OR ALTER MATERIALIZED TABLE distances AS";

const RIDE_ID = '{ "name": "ride_id", "type": "string" }';
const BIKE = '{ "name": "bike", "type": "string" }';
const KM = '{ "name": "km", "type": "double" }';

export const SOURCE_CHANGE_EXAMPLES = {
  "star-is-frozen": statement("none", {
    catalog: rides(...COLUMNS),
    newCatalog: rides(...COLUMNS, "voucher STRING"),
    old: LONG_RIDES,
  }),
  "column-removed": statement("changes-data", {
    catalog: rides(...COLUMNS),
    newCatalog: rides(...COLUMNS.toSpliced(1, 1)),
    old: LONG_RIDES,
  }),
  "upgrade-first": statement("fails", {
    mode: "BACKWARD",
    subjects: [
      {
        table: "rides",
        versions: [
          { text: avroRecord("Ride", RIDE_ID, BIKE, KM) },
          { text: avroRecord("Ride", RIDE_ID, KM) },
        ],
      },
    ],
    old: named(
      "miles-v1",
      "CREATE TABLE miles AS\nSELECT ride_id, km / 1.609 AS miles\nFROM rides;",
    ),
  }),
  "snapshot-kept": statement("none", {
    catalog: `${TIMED}\n${roundFare("cfa-100")}`,
    newCatalog: `${rides(...COLUMNS, ENDED, watermark(60))}\n${roundFare("cfa-101")}`,
    old: named(
      "takings-v1",
      HOURLY.replace("SUM(fare)", "\n  round_fare(SUM(fare))").replace(" \n", "\n"),
    ),
  }),
};

export const QUERY_CHANGE_EXAMPLES = {
  "fix-a-filter": statement("none", {
    catalog: rides(...COLUMNS),
    old: LONG_RIDES,
    new: LONG_RIDES.replace("km > 10", "km > 10\n  AND fare > 0"),
  }),
  "change-a-window": statement("changes-data", {
    catalog: TIMED,
    old: named("takings-v1", HOURLY),
    new: named("takings-v2", HOURLY.replace("AS fares", "AS fares,\n  COUNT(*) AS rides")),
  }),
  "fix-a-total": statement("changes-data", {
    catalog: rides(...COLUMNS),
    old: named("distances-v1", `${KEYED}\n${TOTALS}`),
    new: named("distances-v2", `${KEYED}\n${MENDED_TOTALS}`),
  }),
  "totals-restart": statement("changes-data", {
    catalog: rides(...COLUMNS),
    old: `${EVOLVING}\n${TOTALS}\n`,
    new: `${EVOLVING}\n${MENDED_TOTALS}\n`,
  }),
};
