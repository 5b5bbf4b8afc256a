import { describe, expect, test } from "vitest";
import { loadCases } from "../../testing/cases";
import { CHANGES, replacementsOf } from "../../testing/replacements";
import { analyse, TRIPS } from "../../testing/statements";

const strategyOf = ({ strategies }, id) => strategies.find((each) => each.id === id);
const reasonsOf = (report, id) => strategyOf(report, id).reasons.map((it) => it.id);
const sqlOf = (report, id) => strategyOf(report, id).steps.flatMap(({ sql }) => sql ?? []);
const rulesOf = ({ findings }) => findings.map(({ rule, path }) => `${rule} ${path}`.trim());
const textsOf = (name) => CHANGES.find((change) => change.name === name).texts;

describe("on Flink's planner", () => {
  const recorded = new Map(loadCases("statement-replacements.jsonl").map((it) => [it.id, it]));

  test.each(CHANGES)("$name: every strategy writes the table that is meant", async (change) => {
    const replacements = replacementsOf(change, await analyse(change.texts));
    expect(replacements.length).toBeGreaterThan(3);
    for (const { id, scenario } of replacements) {
      expect(scenario, `${id} must be recorded again`).toEqual(recorded.get(id)?.scenario);
      const { columns, ...keys } = recorded.get(id).observed.sink;
      const { columns: meant, ...meantKeys } = change.sink;
      expect(keys, id).toEqual(meantKeys);
      if (id.endsWith("column-dropped/in-place"))
        expect(columns).toEqual(meant.toSpliced(1, 0, "total INT"));
      // In a table that is created from a query, Flink puts computed columns first.
      else if (id.endsWith("computed-column/materialized-table"))
        expect(columns.toSorted()).toEqual(meant.toSorted());
      else expect(columns, id).toEqual(meant);
    }
  });
});

describe("an INSERT that gains a column", () => {
  test.each(["column-added", "column-inserted"])("%s loses no other", async (name) => {
    const report = await analyse(textsOf(name));
    expect(rulesOf(report).filter((rule) => rule.includes("output"))).toEqual([
      "statement/output-added totals.n",
    ]);
    expect(report.recommended).toBe("new-table");
  });

  test.each([
    ["rider STRING, total INT, n BIGINT", "SUM(km), COUNT(*)"],
    ["rider STRING, n BIGINT, total INT", "COUNT(*), SUM(km)"],
  ])("leaves the old statement valid once the sink is (%s)", async (columns, list) => {
    const texts = textsOf("column-added");
    const catalog = texts.catalog.replace("rider STRING, total INT", columns);
    const report = await analyse({ ...texts, catalog, new: texts.old.replace("SUM(km)", list) });
    expect(report.old.plannable).toBe(true);
    expect(report.diagnostics).toMatchObject([
      { id: "statement/sink-grew", params: { columns: ["n"] } },
    ]);
    expect(rulesOf(report)).toEqual(["statement/immutable", "statement/output-added totals.n"]);
  });

  test("gets no CREATE TABLE AS that Flink would refuse for its nullable key", async () => {
    const texts = textsOf("nullable-key");
    expect(reasonsOf(await analyse(texts), "materialized-table")).toEqual(["reason/nullable-key"]);
    const untyped = await analyse({
      ...texts,
      new: texts.new.replace("COUNT(*)", "mystery(dock)"),
    });
    expect(strategyOf(untyped, "new-table").reasons).toMatchObject([
      { params: { untyped: ["n"] } },
    ]);
  });
});

test.each([
  // The sink's DDL, the new statement, and what its replacement has.
  [
    "(id STRING, km INT) COMMENT 'far' WITH ('connector' = 'jdbc', 'table-name' = 'log')",
    "INSERT INTO log /*+ OPTIONS('a' = 'b') */ SELECT id, km, phase FROM trips",
    [
      "COMMENT 'far'",
      "'table-name' = 'log_v2'",
      "INTO log_v2 /*+ OPTIONS('a' = 'b') */ (id, km, phase)",
    ],
  ],
  [
    "(id STRING, km INT); ALTER TABLE log ADD DISTRIBUTION BY (id) INTO 2 BUCKETS",
    "INSERT INTO log SELECT id, SUM(km) FROM trips GROUP BY id",
    ["\nDISTRIBUTED BY (id) INTO 2 BUCKETS", "'changelog.mode' = 'retract'"],
  ],
  [
    "(id STRING, km INT, m AS km * 1000, at_time TIMESTAMP_LTZ(3) METADATA FROM 'timestamp' VIRTUAL)",
    "INSERT INTO log SELECT id FROM trips",
    ["(\n  id STRING,\n  at_time TIMESTAMP_LTZ(3) METADATA FROM 'timestamp' VIRTUAL\n)"],
  ],
])("the successor of log %s", async (ddl, next, parts) => {
  const catalog = `${TRIPS} CREATE TABLE log ${ddl};`;
  const report = await analyse({
    catalog,
    old: "INSERT INTO log SELECT id, km FROM trips",
    new: next,
  });
  for (const part of parts) expect(sqlOf(report, "new-table")[0]).toContain(part);
});

test("ALTER MATERIALIZED TABLE keeps the table's key, distribution and freshness", async () => {
  const report = await analyse({
    old: `CREATE MATERIALIZED TABLE o (PRIMARY KEY (id) NOT ENFORCED) DISTRIBUTED INTO 2 BUCKETS
      FRESHNESS = INTERVAL '1' HOUR AS SELECT id FROM trips`,
    new: "ALTER MATERIALIZED TABLE o WITH ('a' = 'b') START_MODE = FROM_BEGINNING AS SELECT id, km FROM trips",
  });
  expect(sqlOf(report, "materialized-table")[0]).toMatch(
    /PRIMARY KEY \(id\)[^]*INTO 2 BUCKETS\nWITH \('a' = 'b'\)\nFRESHNESS.*\nSTART_MODE = FROM_BEGINNING AS/,
  );
});

test("the session gets its USE, and only the temporary objects that are needed", async () => {
  const report = await analyse({
    catalog: `${TRIPS} ADD JAR 'f.jar'; CREATE TEMPORARY FUNCTION tidy AS 'Tidy';
      CREATE TEMPORARY VIEW spare AS SELECT 1; CREATE VIEW lasting AS SELECT id FROM trips;`,
    old: "USE a; CREATE TEMPORARY VIEW v AS SELECT TIDY(id) AS id FROM lasting; CREATE TABLE o AS SELECT id FROM v",
    new: "USE b; CREATE TABLE o AS SELECT id FROM v",
  });
  expect(report.differences).toMatchObject([{ name: "sql.current-database" }]);
  expect(sqlOf(report, "new-table")[0].split(";\n\n")).toEqual([
    "USE b",
    "ADD JAR 'f.jar'",
    "CREATE TEMPORARY FUNCTION tidy AS 'Tidy'",
    "CREATE TEMPORARY VIEW v AS SELECT TIDY(id) AS id FROM lasting",
    "CREATE TABLE o_v2 AS\nSELECT id FROM v;",
  ]);
});

describe("pasted offsets", () => {
  const LIST = "partition:0,offset:2345;partition:1,offset:-1;partition:2,offset:7";
  const old = "CREATE TABLE o AS SELECT id FROM trips";
  const carry = (offsets, texts) => analyse({ old, new: `${old} WHERE km > 0`, offsets, ...texts });

  test("keep every partition, wherever the line is wrapped", async () => {
    for (let at = "partition:".length; at < LIST.length; at++) {
      const wrapped = `${LIST.slice(0, at)}\r\n    ${LIST.slice(at)}`;
      const report = await carry(`latestOffsets:\n  trips: ${wrapped}\nlatestOffsetsTimestamp: 1`);
      expect(sqlOf(report, "carry-offsets")[0], wrapped).toContain(`'${LIST}'`);
    }
  });

  test.each([
    `trips: >-\n  ${LIST}\nphase: STOPPED`,
    `trips: "${LIST.replace(";", ";\\\n  ")}"`,
    `{"trips": "${LIST}", "other": "partition:0,offset:1"}`,
    `trips: ${LIST.replaceAll(/[,;:]/g, "$& ")};\n`,
  ])("%j is whole, and its negative offset is pointed out", async (offsets) => {
    const report = await carry(offsets);
    expect(sqlOf(report, "carry-offsets")[0]).toContain(`'${LIST}'`);
    expect(reasonsOf(report, "carry-offsets")).toContain("reason/negative-offsets");
    expect(report.recommended).toBe("carry-offsets");
  });

  test.each([
    ["trip: partition:0,offset:1", "statement/offsets-unmatched"],
    ["trips: partition:0,offset:1;partition:1,off", "statement/bad-partitions"],
    ["trips: partition:0,offset:1;parti", "statement/bad-partitions"],
    ["trips: partition:0,offset:1;partition:2,offset:1", "statement/bad-partitions"],
    ["trips: partition:0,offset:1;\n| partition:1,offset:1", "statement/bad-partitions"],
  ])("%j gives no SQL, which would write the history again", async (offsets, id) => {
    const report = await carry(offsets);
    expect(strategyOf(report, "carry-offsets")).toMatchObject({ fit: "does-not-fit", steps: [] });
    expect(report.diagnostics).toMatchObject([{ id }]);
  });

  test("must cover each source of a union", async () => {
    const union = `${old} UNION ALL SELECT id FROM walks`;
    const catalog = `${TRIPS} CREATE TABLE walks (id STRING);`;
    const report = await carry(`trips: ${LIST}`, {
      catalog,
      old: union,
      new: `${union} WHERE TRUE`,
    });
    expect(strategyOf(report, "carry-offsets").reasons).toMatchObject([
      { fit: "does-not-fit", params: { tables: ["walks"] } },
    ]);
  });
});
