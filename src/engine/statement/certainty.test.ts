import { describe, expect, test } from "vitest";
import { analyse } from "../testing/statements";
import { registryToStatement } from "./carry";

// What the answer may be sure of, and what it must leave open.

const rulesOf = ({ findings }) => findings.map(({ rule }) => rule.replace("statement/", ""));
const strategyOf = ({ strategies }, id) => strategies.find((each) => each.id === id);
const change = (before, after, options = "", old = "CREATE TABLE o AS SELECT * FROM t") =>
  analyse({
    catalog: `CREATE TABLE t (id STRING, v ${before}) ${options && `WITH (${options})`};`,
    newCatalog: `CREATE TABLE t (id STRING, v ${after}) ${options && `WITH (${options})`};`,
    old,
  });

describe("a column whose bytes change their meaning", () => {
  test.each([
    ["DECIMAL(10, 2)", "DECIMAL(12, 4)"],
    ["DECIMAL(12, 2)", "DECIMAL(10, 2)"],
    ["TIMESTAMP(3)", "TIMESTAMP(6)"],
    ["ROW<a DECIMAL(10, 2)>", "ROW<a DECIMAL(12, 4)>"],
  ])("from %s to %s is not reprocessed", async (before, after) => {
    const report = await change(before, after);
    expect(report).toMatchObject({ risk: "changes-data", sources: [{ bootstraps: false }] });
    expect(rulesOf(report)).toContain("history-misread");
    for (const id of ["new-table", "materialized-table"]) {
      expect(strategyOf(report, id).fit).toBe("does-not-fit");
    }
  });

  test("does no harm to a query that does not use it", async () => {
    const report = await change("DECIMAL(10, 2)", "DECIMAL(12, 4)", "", "SELECT id FROM t");
    expect(report).toMatchObject({ risk: "none", recommended: "new-table" });
  });

  test("overflows if only the precision grows, and the history stays readable", async () => {
    const report = await change("DECIMAL(10, 2)", "DECIMAL(12, 2)");
    expect(report).toMatchObject({
      headline: { id: "statement/overflows" },
      sources: [{ bootstraps: true }],
    });
    expect(rulesOf(report)).toEqual(["decimal-overflows", "output-frozen"]);
  });
});

test.each([
  "'value.format' = 'json-registry'",
  "'value.format' = 'proto-registry'",
  "'connector' = 'kafka', 'format' = 'json'",
  "'connector' = 'kafka', 'format' = 'avro'",
  "'connector' = 'jdbc'",
])("a table with %s gets no verdict of Avro's", async (options) => {
  const report = await change("INT", "STRING", options);
  expect(report).toMatchObject({
    risk: "unknown",
    headline: { id: "statement/unchecked" },
    sources: [{ unchecked: true }],
    records: [],
  });
  expect(rulesOf(report).filter((rule) => rule !== "answer-for-cloud")).toEqual([
    "format-unchecked",
    "output-frozen",
  ]);
  expect(await change("INT", "INT", options)).toMatchObject({ verdict: "unchanged", findings: [] });
});

describe("with open-source connectors", () => {
  const KAFKA = "'connector' = 'kafka', 'format' = 'avro-confluent'";
  const grow = (options, old) => change("INT", "INT, w INT", options, old);

  test("the answer names its platform, and a stateful statement's savepoint is in doubt", async () => {
    const stateless = await grow(KAFKA, "SELECT * FROM t");
    expect(stateless.risk).toBe("none");
    expect(rulesOf(stateless)).toContain("answer-for-cloud");
    expect(stateless.differences).toMatchObject([{ sql: "ALTER TABLE t ADD w INT;" }]);
    expect(await grow(KAFKA, "SELECT DISTINCT * FROM t")).toMatchObject({
      risk: "unknown",
      headline: { id: "statement/savepoint" },
    });
    expect((await grow("", "SELECT DISTINCT * FROM t")).risk).toBe("none");
  });

  test("only a topic is told where to start", async () => {
    const report = await analyse({
      catalog: `CREATE TABLE t (id STRING) WITH (${KAFKA}); CREATE TABLE d (id STRING) WITH ('connector' = 'jdbc');`,
      old: "SELECT t.id FROM t JOIN d ON d.id = t.id",
    });
    expect(strategyOf(report, "from-timestamp").steps[0].sql).toMatch(/FROM t \/\*\+[^]*JOIN d ON/);
  });

  test("dropping a table deletes no data", async () => {
    const catalog = `CREATE TABLE t (id STRING) WITH (${KAFKA});`;
    const report = await analyse({ catalog, newCatalog: "-- none", old: "SELECT id FROM t" });
    expect(report.verdict).toBe("keeps-running");
    expect(rulesOf(report)).toContain("cannot-recreate");
  });
});

const record = (name, fields) => ({
  type: "record",
  name,
  fields: Object.entries(fields).map(([field, type]) => ({ name: field, type })),
});
const version = (schema, more) => ({ text: JSON.stringify(schema), ...more });

describe("a table that is inferred from a subject", () => {
  const infer = (schemas, texts) =>
    analyse({
      catalog: "",
      subjects: [{ table: "t", versions: schemas.map((schema) => version(schema)) }],
      old: "SELECT * FROM t",
      ...texts,
    });
  const columnsOf = ({ old }) => old.columns.map(({ name }) => name).join();
  const envelope = (fields) =>
    record("Envelope", {
      before: ["null", record("Row", fields)],
      after: ["null", "Row"],
      op: "string",
    });
  const decimal = (scale) => ({ type: "bytes", logicalType: "decimal", precision: 9, scale });

  test.each([
    [record("A", { a: "int" }), "", "key,a"],
    [record("A", { key: "int" }), "", "key_key,key"],
    [record("A", { before: "int", after: "int", op: "string" }), "", "key,before,after,op"],
    [[record("A", { a: "int" }), record("B", { b: "int" })], "", "key,A,B"],
    [envelope({ a: "int" }), "", "key,a"],
    [
      envelope({ a: "int" }),
      "ALTER TABLE t SET ('value.format' = 'avro-registry')",
      "key,before,after,op",
    ],
  ])("%j, after %j, has %s", async (schema, catalog, columns) => {
    expect(columnsOf(await infer([schema], { catalog }))).toBe(columns);
  });

  test("can give its key another type", async () => {
    const { old } = await infer([record("A", { a: "int" })], {
      catalog: "ALTER TABLE t MODIFY `key` STRING",
    });
    expect(old.columns[0]).toMatchObject({ name: "key", type: "STRING" });
  });

  test.each([
    [(fare) => envelope({ fare }), "SELECT fare FROM t"],
    [(fare) => [record("A", { fare }), record("B", {})], "SELECT A.fare FROM t"],
    [(fare) => record("R", { u: ["int", record("A", { fare })] }), "SELECT u.A.fare FROM t"],
  ])("traces a misread value to the query (%#)", async (schemaOf, old) => {
    const report = await infer([schemaOf(decimal(2)), schemaOf(decimal(3))], { old });
    const misread = report.findings.filter(({ rule }) => rule === "statement/value-misread");
    expect(misread).toMatchObject([{ risk: "changes-data", params: { outputs: ["SELECT.fare"] } }]);
  });
});

describe("a pair that Registry accepts through a group", () => {
  const inGroup = (major) => ({ metadata: { properties: { major } } });
  const rule = (mode) => ({ name: mode, kind: "TRANSFORM", type: "JSONATA", mode, expr: "$" });
  const carried = (second) => {
    const versions = [
      version(record("Trip", { km: "int" }), inGroup("1")),
      version(record("Trip", { km: "string" }), second),
    ];
    const registry = { mode: "BACKWARD", compatibilityGroup: "major", versions };
    return analyse(registryToStatement(registry, { reader: 1, writer: 0 }, "Trip"));
  };

  test.each([
    [{}, false, "statement/rejected"],
    [inGroup("2"), true, "statement/breaks"],
    [{ ...inGroup("2"), ruleSet: { migrationRules: [rule("UPGRADE")] } }, true, "statement/breaks"],
    [
      { ...inGroup("2"), ruleSet: { migrationRules: [rule("UPGRADE"), rule("DOWNGRADE")] } },
      true,
      "statement/unchecked",
    ],
  ])("with %j is accepted: %s", async (second, accepted, id) => {
    expect(await carried(second)).toMatchObject({ sources: [{ accepted }], headline: { id } });
  });
});

test("the table that a search function asks is a source", async () => {
  const tables = (type) =>
    `CREATE TABLE t (id STRING); CREATE TABLE d (id STRING, v ${type}) WITH ('connector' = 'mongodb');`;
  const report = await analyse({
    catalog: tables("INT"),
    newCatalog: tables("STRING"),
    old: "SELECT * FROM t, LATERAL TABLE(VECTOR_SEARCH_AGG(d, DESCRIPTOR(v), id, 3))",
  });
  expect(report).toMatchObject({ risk: "unknown", old: { sources: ["d", "t"], stateful: false } });
});
