import { expect, test } from "vitest";
import { analyse, TRIPS } from "../testing/statements";

// Which statements the planner refuses is held by the recorded cases. This is what follows from it.

const catalog = `${TRIPS}
CREATE TABLE bikes (id STRING PRIMARY KEY NOT ENFORCED, km INT);
CREATE TABLE docks (id STRING, seen TIMESTAMP(3), WATERMARK FOR seen AS seen);`;

const PLAIN = "SELECT id, km FROM trips";
const runningSums = (table) =>
  `SELECT id, SUM(km) OVER (ORDER BY \`$rowtime\`) AS km FROM ${table}`;

/** The fault stands between « and ». */
test.each([
  ["SELECT «SUM(km) OVER (ORDER BY `$rowtime`)» AS km FROM bikes", "sql/needs-inserts"],
  ["SELECT 1 FROM trips t «JOIN docks d» ON t.started = d.seen", "sql/mixed-times"],
  [
    "SELECT 1 FROM trips t «JOIN bikes FOR SYSTEM_TIME AS OF t.started b» ON t.km = b.km",
    "sql/temporal-key",
  ],
  [
    "SELECT started FROM trips UNION ALL SELECT MAX(started) AS «latest» FROM trips",
    "sql/union-of-times",
  ],
  ["SELECT COUNT(*) FROM trips GROUP BY TUMBLE(«km», INTERVAL '1' DAY)", "sql/not-a-time"],
])("%s fails as a new statement, and no strategy is offered", async (marked, id) => {
  const report = await analyse({ catalog, old: PLAIN, new: marked.replace(/[«»]/g, "") });
  const range = { input: "new", start: marked.indexOf("«"), end: marked.indexOf("»") - 1 };
  expect(report.diagnostics).toMatchObject([{ id, range, severity: "warning" }]);
  expect(report.findings[0]).toMatchObject({ rule: "statement/cannot-plan", new: range });
  expect(report.risk).toBe("fails");
  expect(report.recommended).toBeUndefined();
  expect(report.strategies.flatMap(({ steps }) => steps)).toEqual([]);
});

test("a fault that the running statement has too is only a warning", async () => {
  const old = runningSums("bikes");
  const report = await analyse({ catalog, old, new: `${old} WHERE km > 0` });
  expect(report.diagnostics.map(({ id }) => id)).toEqual([
    "sql/needs-inserts",
    "sql/needs-inserts",
  ]);
  expect(report.risk).toBe("changes-data");
  expect(report.recommended).toBe("new-table");
});

test("a source that begins to update stops the same SQL from being created again", async () => {
  const table = "CREATE TABLE rides (id STRING NOT NULL, km INT);";
  const report = await analyse({
    catalog: table,
    newCatalog: `${table} ALTER TABLE rides SET ('changelog.mode' = 'retract');`,
    old: runningSums("rides"),
  });
  expect(report.verdict).toBe("keeps-running");
  expect([report.old.plannable, report.new.plannable]).toEqual([true, false]);
  expect(report.findings.map(({ rule }) => rule)).toContain("statement/cannot-recreate");
  expect(report.diagnostics.map(({ id }) => id)).toEqual(["sql/needs-inserts"]);
});

test("a table from Avro may have a key that its schema does not show", async () => {
  const text = '{"type": "record", "name": "Bike", "fields": [{"name": "id", "type": "string"}]}';
  const report = await analyse({
    subjects: [{ table: "bikes", versions: [{ text }] }],
    old: "SELECT 1 FROM trips t JOIN bikes FOR SYSTEM_TIME AS OF t.started b ON t.id = b.id",
  });
  expect(report.old.plannable).toBe(true);
});
