import type { StatementScenario } from "../format/statement-scenario";
import type { Citation } from "./rule";

const DOCS = "https://docs.confluent.io/cloud/current/flink";

function confluent(title: string, page: string): Citation {
  return { title: `Confluent: ${title}`, url: `${DOCS}/${page}.html` };
}

export const EVOLUTION = confluent(
  "Schema and Statement Evolution",
  "concepts/schema-statement-evolution",
);
export const DYNAMIC_TABLES = confluent("Tables and Topics", "concepts/dynamic-tables");
export const CARRY_OVER = confluent("Carry-over Offsets", "operate-and-deploy/carry-over-offsets");
export const CREATE_TABLE = confluent("CREATE TABLE", "reference/statements/create-table");
export const MATERIALIZED = confluent(
  "CREATE OR ALTER MATERIALIZED TABLE",
  "reference/statements/create-or-alter-materialized-table",
);

export const FLINK_UPGRADES: Citation = {
  title: "FLIP-190: Support Version Upgrades for Table API & SQL Programs",
  url: "https://cwiki.apache.org/confluence/pages/viewpage.action?pageId=191336489",
};

const COLUMNS = "id STRING NOT NULL, km INT";
const SINK = "CREATE TABLE log (id STRING, km INT);";

export function catalogOf(trips: string): string {
  return `CREATE TABLE trips ${trips};\n${SINK}`;
}

export function statementExample(changes: Partial<StatementScenario>): StatementScenario {
  const catalog = catalogOf(`(${COLUMNS})`);
  const old = "INSERT INTO log SELECT * FROM trips;";
  return { version: 1, kind: "statement", mode: "BACKWARD", catalog, old, ...changes };
}

/** `trips` is all that follows the table's name in its new DDL. */
export function sourceExample(
  trips: string,
  changes: Partial<StatementScenario> = {},
): StatementScenario {
  return statementExample({ newCatalog: catalogOf(trips), ...changes });
}

/** A query of the one column of `trips`, whose type changes. */
export function fareExample(from: string, to: string): StatementScenario {
  return statementExample({
    catalog: `CREATE TABLE trips (fare ${from});`,
    newCatalog: `CREATE TABLE trips (fare ${to});`,
    old: "SELECT fare FROM trips;",
  });
}

/** `trips` has these options, and gains a column. */
export function optionsExample(options: string, query: string): StatementScenario {
  return statementExample({
    catalog: `CREATE TABLE trips (${COLUMNS}) WITH (${options});`,
    newCatalog: `CREATE TABLE trips (${COLUMNS}, note STRING) WITH (${options});`,
    old: `${query};`,
  });
}

/** The same head, such as `CREATE TABLE t AS`, before two queries. */
export function queryExample(head: string, old: string, next: string): StatementScenario {
  return statementExample({ old: `${head} ${old};`, new: `${head} ${next};` });
}
