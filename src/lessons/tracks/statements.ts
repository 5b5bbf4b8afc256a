import type { StatementScenario } from "../../engine/format/statement-scenario";
import { allOf, not } from "../goals/combine";
import { stores } from "../goals/records";
import { givesRowsOf, replacement, says } from "../goals/statements";
import { lesson } from "../lesson";
import { avroField, avroRecord, optionalField } from "../scenarios";

type Texts = Partial<StatementScenario> & { old: string };

function trips(...more: string[]): string {
  const columns = ["dock STRING NOT NULL", "km DOUBLE", ...more];
  return `CREATE TABLE trips (\n  ${columns.join(",\n  ")}\n);\n`;
}

function statement(texts: Texts): StatementScenario {
  return { version: 1, kind: "statement", mode: "FULL", catalog: trips(), ...texts };
}

/** The start and the solution, which differ from the running statement's scenario as given. */
function task(
  given: Texts,
  start: Partial<Texts>,
  solution: Partial<Texts>,
): { start: StatementScenario; solution: StatementScenario } {
  return {
    start: statement({ ...given, ...start }),
    solution: statement({ ...given, ...solution }),
  };
}

function named(name: string, ...lines: string[]): string {
  return `SET 'client.statement-name'\n  = '${name}';\n\n${lines.join("\n")}\n`;
}

function timed(seconds: number): string {
  const watermark = `WATERMARK FOR ended AS\n    ended - INTERVAL '${seconds}' SECOND`;
  return trips("ended TIMESTAMP_LTZ(3)", watermark);
}

function tripVersions(...fields: string[]): Partial<Texts> {
  const km = avroField("km", "double");
  const texts = [avroRecord("Trip", km, BIKE), avroRecord("Trip", km, ...fields)];
  return { subjects: [{ table: "trips", versions: texts.map((text) => ({ text })) }] };
}

const BIKE = avroField("bike", "string");
const DOCKS = "\nCREATE TABLE docks (\n  dock STRING,\n  city STRING\n);\n";
const LONG_TRIPS = "SELECT *\nFROM trips\nWHERE km > 10;";
const TOTALS = "SELECT dock, SUM(km) AS km\nFROM trips\nGROUP BY dock;";
const MENDED = TOTALS.replace("GROUP", "WHERE km < 500\nGROUP");
const KEYED = "CREATE TABLE totals (\n  PRIMARY KEY (dock) NOT ENFORCED\n) AS";
const KEYED_V2 = KEYED.replace("totals", "totals_v2");
const CARRY_OVER = "SET 'sql.tables.initial-offset-from'\n  = 'totals-v1';\n";
const EVOLVING = "CREATE OR ALTER\nMATERIALIZED TABLE totals";

const STARTS_LATE = /scan\.startup\.mode'\s*=\s*'(?!earliest)/;

/** Some lie on each side of both limits that the tasks name, 10 km and 500 km. */
const DISTANCES = [0.5, 9.5, 10, 10.5, 42, 499, 501, 9000];
const TRIPS = DISTANCES.map((km, index) => ({
  dock: index % 2 === 0 ? "harbour" : "station",
  km,
  voucher: `V${index}`,
}));

const totalsGoodTrips = allOf(givesRowsOf(MENDED, { trips: TRIPS }), not(says(STARTS_LATE)));

export const STATEMENT_LESSONS = {
  "select-star": lesson({
    ...task(
      {
        newCatalog: trips("voucher STRING"),
        old: named("long-v1", "CREATE TABLE long_trips AS", LONG_TRIPS),
      },
      {},
      { new: named("long-v2", "CREATE TABLE long_trips_v2 AS", LONG_TRIPS) },
    ),
    answer: "none",
    rule: "statement/output-frozen",
    goals: {
      name: replacement(
        (next, old) => next.name !== old.name && next.sinks[0]?.table !== old.sinks[0]?.table,
      ),
      voucher: replacement(({ columns = [] }) =>
        columns.some(({ from }) => from.includes("trips.voucher")),
      ),
      rows: givesRowsOf("SELECT dock, km FROM trips WHERE km > 10", { trips: TRIPS }),
    },
  }),
  snapshot: lesson({
    ...task(
      {
        catalog: timed(5) + DOCKS,
        old: named(
          "cities-v1",
          "CREATE TABLE city_trips AS",
          "SELECT d.city, t.km\nFROM trips t\nJOIN docks d ON t.dock = d.dock;",
        ),
      },
      { newCatalog: timed(60) },
      { newCatalog: timed(60) + DOCKS },
    ),
    answer: "fails",
    rule: "statement/topic-deleted",
    goals: {
      watermark: ({ scenario, report }) =>
        scenario.kind === "statement" &&
        report.kind === "statement" &&
        report.differences.some(({ aspect }) => aspect === "watermark") &&
        /INTERVAL\s+('60'\s+SECOND|'1'\s+MINUTE)/i.test(scenario.newCatalog ?? ""),
    },
  }),
  "upgrade-first": lesson({
    ...task(
      {
        mode: "BACKWARD_TRANSITIVE",
        catalog: "",
        old: named("miles-v1", "CREATE TABLE miles AS", "SELECT km / 1.609 AS miles\nFROM trips;"),
      },
      tripVersions(optionalField("dock")),
      tripVersions(BIKE, optionalField("dock")),
    ),
    answer: "fails",
    rule: "statement/upgrade-first",
    goals: { dock: stores("trips.dock", /STRING/i) },
  }),
  "carry-offsets": lesson({
    ...task(
      { old: named("totals-v1", KEYED, TOTALS) },
      { new: named("totals-v2", CARRY_OVER, KEYED_V2, MENDED) },
      { new: named("totals-v2", KEYED_V2, MENDED) },
    ),
    answer: "fails",
    rule: "statement/offsets-without-state",
    tolerates: "statement/immutable",
    goals: { filter: totalsGoodTrips },
  }),
  "in-place": lesson({
    ...task(
      { old: named("totals-v1", KEYED, TOTALS) },
      {
        new: named(
          "totals-v2",
          "INSERT INTO totals",
          MENDED.replace("AS km", "AS km,\n  COUNT(*) AS trips"),
        ),
      },
      { new: named("totals-v2", "INSERT INTO totals", MENDED) },
    ),
    answer: "fails",
    rule: "statement/insert-miscounts",
    tolerates: "statement/immutable",
    goals: {
      filter: totalsGoodTrips,
      table: replacement(({ sinks }) => sinks.some(({ table }) => table === "totals")),
    },
  }),
  "materialized-table": lesson({
    ...task(
      { old: `${EVOLVING} AS\n${TOTALS}\n` },
      { new: `${EVOLVING}\nAS\n${MENDED}\n` },
      { new: `${EVOLVING}\nSTART_MODE = FROM_BEGINNING\nAS\n${MENDED}\n` },
    ),
    answer: "changes-data",
    rule: "statement/totals-restart",
    tolerates: "statement/immutable",
    goals: {
      filter: totalsGoodTrips,
      table: says(/\bMATERIALIZED\s+TABLE\s+`?totals\b/i),
    },
  }),
};
