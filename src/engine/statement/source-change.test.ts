import { describe, expect, test } from "vitest";
import { registryExample } from "../rules/example";
import { analyse } from "../testing/statements";
import { registryToStatement } from "./carry";

const ID = "id STRING NOT NULL";
const table = (columns, rest = "") => `CREATE TABLE t (${columns}) ${rest};`;
const change = (before, after, texts) =>
  analyse({
    catalog: table(before),
    newCatalog: table(after),
    old: "CREATE TABLE o AS SELECT * FROM t",
    ...texts,
  });
const rulesOf = ({ findings }) =>
  findings.map(({ rule, path }) => `${rule.replace("statement/", "")} ${path}`);
const avro = (...fields) => ({
  text: JSON.stringify({ type: "record", name: "BikeTrip", fields }),
});

test("a new column is ignored, and `*` is expanded only for a statement created now", async () => {
  const report = await change(ID, `${ID}, km INT`);
  expect(report).toMatchObject({ verdict: "keeps-running", risk: "none" });
  expect(rulesOf(report)).toEqual(["column-ignored t.km", "output-frozen o"]);
  expect(report.old.columns.map(({ name }) => name)).toEqual(["id"]);
  expect(report.new.columns.map(({ name }) => name)).toEqual(["id", "km"]);
  const [{ before, after }] = report.records;
  expect([Object.keys(before), Object.keys(after)]).toEqual([["id", "km"], ["id"]]);
});

test.each([
  // Before, after, level: the registry accepts, the statement runs on, a new one bootstraps.
  [`${ID}, km INT`, ID, "FULL", true, true, true],
  [`${ID}, km INT`, "km INT", "BACKWARD", true, false, true],
  [`${ID}, km INT`, "km INT", "FULL", false, false, true],
  [ID, `${ID}, km INT NOT NULL`, "FORWARD", true, true, false],
  [ID, `${ID}, km INT NOT NULL`, "BACKWARD", false, true, false],
  ["km INT", "km BIGINT", "BACKWARD_TRANSITIVE", true, false, true],
  ["km INT NOT NULL", "km INT", "BACKWARD", true, false, true],
  ["km INT", "km STRING", "NONE", true, false, false],
  ["a ROW<x INT NOT NULL, y INT>", "a ROW<y INT>", "BACKWARD", true, false, true],
  ["a ARRAY<ROW<x INT>>", "a ARRAY<ROW<x INT, y INT>>", "FULL", true, true, true],
])("(%s) to (%s) under %s", async (before, after, mode, accepted, keepsRunning, bootstraps) => {
  const { sources, records, verdict } = await change(before, after, { mode });
  expect(sources).toEqual([{ table: "t", changed: true, accepted, keepsRunning, bootstraps }]);
  expect(verdict).toBe(keepsRunning ? "keeps-running" : "breaks");
  expect(records.some(({ status }) => status === "fails")).toBe(!keepsRunning);
});

test.each([
  ["SELECT km FROM t", "changes-data"],
  ["SELECT id FROM t WHERE km > 1", "changes-data"],
  ["SELECT id FROM (SELECT * FROM t)", "none"],
])("a column that goes harms %s as %s", async (old, risk) => {
  const report = await change(`${ID}, km INT`, ID, { old });
  expect(report.risk).toBe(risk);
  expect(report.records[0].after).toMatchObject({ km: null });
});

test("every statement that reads the table is to be upgraded first, and no other", async () => {
  const old = `CREATE TABLE a AS SELECT km FROM t;
    SET 'client.statement-name' = 'second'; CREATE TABLE b AS SELECT km FROM t;
    CREATE TABLE c AS SELECT * FROM a;`;
  const report = await change(`${ID}, km INT`, "km INT", { old });
  expect(rulesOf(report)).toEqual(["source-breaks t.id", "upgrade-first t"]);
  expect(report.findings[1].params.statements).toEqual(["CREATE TABLE a", "second"]);
});

test("the records that the user types are read with the snapshot", async () => {
  const { records } = await change(ID, `${ID}, km INT`, {
    records: '{"id": "a", "km": 3}\n{"km": 1}',
  });
  expect(records).toMatchObject([{ status: "changed", after: { id: "a" } }, { status: "invalid" }]);
});

describe("with Avro versions", () => {
  const id = { name: "id", type: "string" };
  const versions = [
    avro(id),
    avro(id, { name: "tier", type: "string", default: "free" }),
    avro(id, { name: "tier", type: "string" }),
  ];
  const of = (subject, mode) =>
    analyse({ catalog: "", subjects: [{ table: "t", ...subject }], mode, old: "SELECT * FROM t" });

  test("BACKWARD lets through a history that no statement can bootstrap from", async () => {
    const report = await of({ versions }, "BACKWARD");
    expect(report.sources).toMatchObject([
      { accepted: true, keepsRunning: true, bootstraps: false },
    ]);
    expect(report.findings[0].params).toMatchObject({ path: "t.tier", versions: ["v1"] });
    expect(report.strategies[1]).toMatchObject({ id: "new-table", fit: "does-not-fit" });
    expect((await of({ versions }, "BACKWARD_TRANSITIVE")).sources[0].accepted).toBe(false);
  });

  test("a version between the snapshot and the newest breaks it too", async () => {
    const report = await of({ versions: [avro(id), avro(), avro(id)], createdWith: 0 }, "NONE");
    expect(report.verdict).toBe("breaks");
  });

  test("a new enum symbol breaks it, although the column is a STRING on both sides", async () => {
    const phases = (...symbols) =>
      avro({ name: "phase", type: { type: "enum", name: "P", symbols } });
    const report = await of({ versions: [phases("A"), phases("A", "B")] });
    expect(report.findings[0]).toMatchObject({ path: "t.phase", params: { cause: "symbol" } });
  });

  test("a pair from the registry becomes a statement on the older version", async () => {
    const registry = registryExample("FULL", ...versions.map(({ text }) => text));
    const report = await analyse(
      registryToStatement(registry, { reader: 1, writer: 0 }, "a.BikeTrip"),
    );
    expect(rulesOf(report)).toEqual([
      "column-ignored bike_trip.tier",
      "output-frozen bike_trip_copy",
    ]);
  });
});

describe("what it takes", () => {
  const TIMED = `${ID}, ts TIMESTAMP(3)`;
  const WATERMARK = "WATERMARK FOR ts AS ts - INTERVAL '1' SECOND";
  const KEY = "PRIMARY KEY (id) NOT ENFORCED";

  test.each([
    [
      table(TIMED),
      table(`${TIMED}, ${WATERMARK}`),
      "watermark",
      `ALTER TABLE t MODIFY ${WATERMARK};`,
    ],
    [table(`${TIMED}, ${WATERMARK}`), table(TIMED), "watermark", "ALTER TABLE t DROP WATERMARK;"],
    [table(ID), table(`${ID}, ${KEY}`), "primary-key", `ALTER TABLE t ADD ${KEY};`],
    [table(`${ID}, ${KEY}`), table(ID), "primary-key", "ALTER TABLE t DROP PRIMARY KEY;"],
    [table(ID), table(ID, "WITH ('a' = 'it''s')"), "option", "ALTER TABLE t SET ('a' = 'it''s');"],
    [table(ID, "WITH ('a' = 'b')"), table(ID), "option", "ALTER TABLE t RESET ('a');"],
    [
      table(ID),
      table(`${ID}, up AS UPPER(id)`),
      "derived-column",
      "ALTER TABLE t ADD up AS UPPER(id);",
    ],
    [table(`${ID}, \`day\` AS 1`), table(ID), "derived-column", "ALTER TABLE t DROP `day`;"],
  ])("%s to %s is an ALTER TABLE", async (catalog, newCatalog, aspect, sql) => {
    const old = "SELECT id FROM t";
    const report = await analyse({ catalog, newCatalog, old });
    expect(report.differences).toMatchObject([{ aspect, remedy: "alter-table", sql }]);
    expect(rulesOf(report)).toEqual(["change-not-picked-up t"]);
    // Run on the old tables, the SQL leaves no difference.
    expect((await analyse({ catalog: catalog + sql, newCatalog, old })).differences).toEqual([]);
  });

  const catalog = `${table(ID)} CREATE FUNCTION f AS 'A'; CREATE VIEW v AS SELECT f(id) AS id FROM t;`;
  const old = "SET 'sql.state-ttl' = '1h'; CREATE TABLE o AS SELECT id FROM v";

  test.each([
    [{ newCatalog: catalog.replace("'A'", "'B'") }, "function", "new-statement", "keeps-running"],
    [
      { newCatalog: catalog.replace("FROM t", "FROM t WHERE TRUE") },
      "view",
      "new-statement",
      "keeps-running",
    ],
    [
      { newCatalog: catalog.replace(") ;", ") DISTRIBUTED INTO 2 BUCKETS;") },
      "distribution",
      "new-table",
      "keeps-running",
    ],
    [
      { newCatalog: `${catalog} ALTER TABLE o SET ('a' = 'b')` },
      "option",
      "alter-table",
      "keeps-running",
    ],
    [{ reassign: ["compute-pool"] }, "compute-pool", "stop-and-resume", "keeps-running"],
    [
      { new: `SET 'client.service-account' = 'sa-1'; ${old}` },
      "principal",
      "stop-and-resume",
      "keeps-running",
    ],
    [{ new: old.replace("1h", "2h") }, "property", "new-statement", "needs-new-statement"],
    [{ new: `${old} WHERE id <> ''` }, "query", "new-statement", "needs-new-statement"],
    [{ new: old.replace("TABLE o", "TABLE p") }, "table-name", "new-table", "needs-new-statement"],
  ])("%j", async (texts, aspect, remedy, verdict) => {
    expect(await analyse({ catalog, old, ...texts })).toMatchObject({
      verdict,
      differences: [{ aspect, remedy }],
    });
  });

  test("layout, comments, quotes and keyword case are no difference", async () => {
    const reworded = "set 'sql.state-ttl'='1h';\ncreate table `o` as -- why\n select `id` from v;";
    expect(await analyse({ catalog, old, new: reworded })).toMatchObject({
      verdict: "unchanged",
      findings: [],
    });
  });

  test.each([
    ["SELECT ARRAY[1] AS a", "SELECT ARRAY[2] AS a"],
    ["SELECT -1 AS a", "SELECT +1 AS a"],
    ["SELECT 1 + 2 * 3 AS a", "SELECT (1 + 2) * 3 AS a"],
    ["SELECT 1 < 2 AS a", "SELECT 1 <= 2 AS a"],
    ["SELECT 'a' AS a", "SELECT 'A' AS a"],
    ["SELECT INTERVAL '1' DAY AS a", "SELECT INTERVAL -'1' DAY AS a"],
    ["SELECT COUNT(*) AS a FROM t", "SELECT COUNT(id) AS a FROM t"],
    ["SELECT t.id FROM t, t u", "SELECT t.id FROM t LEFT JOIN t u ON TRUE"],
    ...[
      ["A+ B", "A* B"],
      ["A{2,} B", "A{,2} B"],
    ].map((patterns) =>
      patterns.map(
        (it) =>
          `SELECT * FROM t MATCH_RECOGNIZE (MEASURES 1 AS a PATTERN (${it}) DEFINE A AS TRUE)`,
      ),
    ),
  ])("%s differs from %s", async (before, after) => {
    expect((await analyse({ catalog, old: before, new: after })).verdict).toBe(
      "needs-new-statement",
    );
  });
});
