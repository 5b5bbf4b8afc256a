import type { StatementReport } from "../format/statement-report";

// Changes whose replacement SQL is planned by Flink, in e2e/cases/statement-replacements.jsonl.

export interface Change {
  name: string;
  texts: { catalog: string; old: string; new: string; offsets?: string };
  /** The table that the replacement must write, as Flink describes it. */
  sink: { columns: string[]; key?: string[]; distribution?: string };
}

const RIDES =
  "CREATE TABLE rides (rider_id STRING NOT NULL, km INT NOT NULL, fare DECIMAL(8, 2), dock STRING);";
const KEY = "PRIMARY KEY (rider) NOT ENFORCED";
const BUCKETS = "DISTRIBUTED BY HASH (rider) INTO 4 BUCKETS";
const KEYED = { key: ["rider"], distribution: "DISTRIBUTED BY HASH(`rider`) INTO 4 BUCKETS" };
const RIDER = "rider STRING NOT NULL";

function totals(columns: string): string {
  return `${RIDES} CREATE TABLE totals (${columns}, ${KEY}) ${BUCKETS};`;
}

function sums(list: string): string {
  return `INSERT INTO totals SELECT rider_id, ${list} FROM rides GROUP BY rider_id`;
}

const TOTALS = { catalog: totals("rider STRING, total INT"), old: sums("SUM(km)") };
const LOG = `${RIDES} CREATE TABLE far_log (rider STRING, distance INT);`;
const LOGGED = { columns: ["rider STRING", "distance INT"] };
const SESSION = `USE CATALOG examples;
USE marketplace;
CREATE TEMPORARY VIEW docked AS SELECT * FROM rides WHERE dock IS NOT NULL;
CREATE TEMPORARY VIEW far AS SELECT rider_id, km FROM docked WHERE km > 9;`;
const FAR = "INSERT INTO far_log SELECT rider_id, km FROM far";
const COPY = "INSERT INTO far_log SELECT rider_id, km FROM rides";

export const CHANGES: Change[] = [
  {
    name: "column-added",
    texts: { ...TOTALS, new: sums("SUM(km), COUNT(*) AS n") },
    sink: { ...KEYED, columns: [RIDER, "total INT", "n BIGINT"] },
  },
  {
    name: "column-inserted",
    texts: { ...TOTALS, new: sums("COUNT(*) AS n, SUM(km)") },
    sink: { ...KEYED, columns: [RIDER, "total INT", "n BIGINT"] },
  },
  {
    name: "sink-has-the-column",
    texts: {
      ...TOTALS,
      catalog: totals("rider STRING, total INT, n BIGINT"),
      new: sums("SUM(km), COUNT(*) AS n"),
    },
    sink: { ...KEYED, columns: [RIDER, "total INT", "n BIGINT"] },
  },
  {
    name: "column-dropped",
    texts: {
      catalog: totals("rider STRING, total INT, n BIGINT"),
      old: sums("SUM(km), COUNT(*)"),
      new: sums("COUNT(*)"),
    },
    sink: { ...KEYED, columns: [RIDER, "n BIGINT"] },
  },
  {
    name: "column-retyped",
    texts: { ...TOTALS, new: sums("SUM(CAST(km AS BIGINT))") },
    sink: { ...KEYED, columns: [RIDER, "total BIGINT"] },
  },
  {
    name: "decimal-mean-added",
    texts: { ...TOTALS, new: sums("SUM(km), AVG(fare) AS usual") },
    sink: { ...KEYED, columns: [RIDER, "total INT", "usual DECIMAL(38, 6)"] },
  },
  {
    name: "type-not-inferred",
    texts: { ...TOTALS, new: sums("SUM(km), SUM(fare * 2) AS twice") },
    sink: { ...KEYED, columns: [RIDER, "total INT", "twice DECIMAL(38, 2)"] },
  },
  {
    name: "computed-column",
    texts: {
      ...TOTALS,
      catalog: totals("rider STRING, total BIGINT COMMENT 'in km', metres AS total * 1000"),
      new: sums("SUM(km), COUNT(*) AS n"),
    },
    sink: { ...KEYED, columns: [RIDER, "total BIGINT", "metres BIGINT", "n BIGINT"] },
  },
  {
    name: "nullable-key",
    texts: {
      catalog: TOTALS.catalog,
      old: "INSERT INTO totals SELECT dock, SUM(km) FROM rides GROUP BY dock",
      new: "INSERT INTO totals SELECT dock, SUM(km), COUNT(*) AS n FROM rides GROUP BY dock",
    },
    sink: { ...KEYED, columns: [RIDER, "total INT", "n BIGINT"] },
  },
  {
    name: "session",
    texts: { catalog: LOG, old: `${SESSION}\n${FAR}`, new: `${SESSION}\n${FAR} WHERE km < 500` },
    sink: LOGGED,
  },
  {
    name: "session-of-the-old-script",
    texts: { catalog: LOG, old: `${SESSION}\n${FAR}`, new: `${FAR} WHERE km < 500` },
    sink: LOGGED,
  },
  {
    name: "wrapped-offsets",
    texts: {
      catalog: LOG,
      old: COPY,
      new: `${COPY} WHERE km > 9`,
      offsets: "rides: partition:0,offset:23;partition:1,off\n  set:-1;partition:2,offset:7",
    },
    sink: LOGGED,
  },
];

/**
 * Each strategy's SQL as a scenario that Flink 2.2 can plan. It has no Confluent materialized table,
 * so a CREATE TABLE AS stands in, and a step that adds columns to the sink is taken as done.
 */
export function replacementsOf(
  { name, texts, sink }: Change,
  { strategies }: StatementReport,
): { id: string; scenario: object }[] {
  return strategies.flatMap(({ id, steps }) => {
    const added = steps.some((step) => step.id === "step/register-columns");
    const alteration = added ? ` ALTER TABLE totals ADD ${sink.columns.at(-1)};` : "";
    return steps
      .flatMap(({ sql }) => sql ?? [])
      .map((sql, index) => ({
        id: `replacement/${name}/${id}${index === 0 ? "" : `-${index + 1}`}`,
        scenario: {
          version: 1,
          kind: "statement",
          catalog: texts.catalog + alteration,
          old: sql.replace("OR ALTER MATERIALIZED ", "").replace(/\nSTART_MODE = \w+/, ""),
        },
      }));
  });
}
