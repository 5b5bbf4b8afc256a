import { describe, expect, test } from "vitest";
import { analyse, TRIPS } from "../../testing/statements";

const FILTER = "SELECT id, km FROM trips";
const SUMS = "SELECT id, SUM(km) AS km FROM trips GROUP BY id";
const PLAIN = "CREATE TABLE o AS";
const KEYED = "CREATE TABLE o (PRIMARY KEY (id) NOT ENFORCED) AS";
const EVOLVE = "CREATE OR ALTER MATERIALIZED TABLE o AS";
const ACCOUNTS = "CREATE TABLE accounts (id STRING, tier INT, PRIMARY KEY (id) NOT ENFORCED);";

const replace = (head, before, after, texts) =>
  analyse({
    catalog: TRIPS + ACCOUNTS,
    old: `${head} ${before}`,
    new: `${head} ${after}`,
    ...texts,
  });
const edited = (query) => query.replace("FROM trips", "FROM trips WHERE km > 0");
const strategyOf = ({ strategies }, id) => strategies.find((each) => each.id === id);
const reasonsOf = (report, id) =>
  strategyOf(report, id).reasons.map((it) => it.id.replace("reason/", ""));
const sqlOf = (report, id) => strategyOf(report, id).steps.flatMap(({ sql }) => sql ?? []);
const windowed = (call) =>
  `SELECT window_start, COUNT(*) AS n FROM ${call.replace("(", "(TABLE trips, DESCRIPTOR(started), ")} GROUP BY window_start, window_end`;

test.each([
  [PLAIN, FILTER, "cost cost cost fits no", "carry-offsets"],
  [KEYED, FILTER, "cost cost cost no cost", "new-table"],
  [PLAIN, SUMS, "cost cost cost no no", "new-table"],
  [KEYED, SUMS, "cost cost cost no cost", "new-table"],
  [EVOLVE, FILTER, "fits cost cost fits no", "materialized-table"],
  [EVOLVE, SUMS, "cost cost cost no no", "materialized-table"],
  ["", FILTER, "cost cost cost cost no", "new-table"],
])("%s %s: %s", async (head, query, fits, recommended) => {
  const report = await replace(head, query, edited(query));
  const short = { fits: "fits", "has-cost": "cost", "does-not-fit": "no" };
  expect(report.strategies.map(({ fit }) => short[fit]).join(" ")).toBe(fits);
  expect(report.recommended).toBe(recommended);
  expect(report.risk).toBe(query === SUMS ? "changes-data" : "none");
  for (const { fit, steps } of report.strategies)
    expect(steps.length === 0).toBe(fit === "does-not-fit");
});

describe("a materialized table", () => {
  test.each([
    ["", true],
    ["START_MODE = FROM_NOW(INTERVAL '1' HOUR) ", true],
    ["START_MODE = RESUME_OR_FROM_TIMESTAMP('2026-01-01') ", true],
    ["START_MODE = FROM_BEGINNING ", false],
  ])("with %j restarts its totals: %s", async (mode, restarts) => {
    const next = `${EVOLVE.replace(/AS$/, `${mode}AS`)} ${edited(SUMS)}`;
    const report = await replace(EVOLVE, SUMS, SUMS, { new: next });
    expect(report.findings.some(({ rule }) => rule === "statement/totals-restart")).toBe(restarts);
    expect(sqlOf(report, "materialized-table")).toEqual([
      `CREATE OR ALTER MATERIALIZED TABLE o\nSTART_MODE = FROM_BEGINNING AS\n${edited(SUMS)};`,
    ]);
  });

  test("cannot drop a column, and a new type is unconfirmed", async () => {
    const dropped = await replace(EVOLVE, FILTER, "SELECT id FROM trips");
    expect(reasonsOf(dropped, "materialized-table")).toEqual(["column-dropped"]);
    const retyped = await replace(EVOLVE, FILTER, "SELECT id, CAST(km AS DOUBLE) AS km FROM trips");
    expect(strategyOf(retyped, "materialized-table").reasons[0]).toMatchObject({
      id: "reason/evolution-undocumented",
      unconfirmed: true,
    });
  });
});

test("a new table and its statement get the next free names", async () => {
  const head =
    "SET 'client.statement-name' = 'o-v1-1'; SET 'sql.state-ttl' = '1h'; CREATE TABLE `my o` AS";
  const catalog = `${TRIPS} CREATE TABLE \`my o_v2\` (a INT);`;
  expect(sqlOf(await replace(head, FILTER, SUMS, { catalog }), "new-table")).toEqual([
    `SET 'client.statement-name' = 'o-v1-2';\nSET 'sql.state-ttl' = '1h';\n\nCREATE TABLE \`my o_v3\` AS\n${SUMS};`,
  ]);
});

describe("from a timestamp", () => {
  const restartAt = "2026-03-01 10:07:30";

  test.each([
    ["TUMBLE(INTERVAL '10' MINUTES)", "started >= TIMESTAMP '2026-03-01 10:10:00'"],
    ["TUMBLE(INTERVAL '30' SECOND)", "started >= TIMESTAMP '2026-03-01 10:07:30'"],
    ["TUMBLE(INTERVAL '1' DAY, INTERVAL '-2' HOUR)", "started >= TIMESTAMP '2026-03-01 22:00:00'"],
    ["TUMBLE(INTERVAL '1:30' HOUR TO MINUTE)", "started >= TIMESTAMP '2026-03-01 10:30:00'"],
    ["CUMULATE(INTERVAL '1' HOUR, INTERVAL '1' DAY)", "started >= TIMESTAMP '2026-03-02 00:00:00'"],
    [
      "HOP(INTERVAL '5' MINUTE, INTERVAL '1' HOUR)",
      "window_start >= TIMESTAMP '2026-03-01 10:10:00'",
    ],
  ])("%s is filtered by %s", async (call, filter) => {
    const report = await analyse({ old: windowed(call), restartAt });
    const [hinted, set] = sqlOf(report, "from-timestamp");
    expect(hinted).toContain("'scan.startup.timestamp-millis' = '1772359650000'");
    expect(set).toContain("SET 'sql.tables.scan.startup.timestamp-millis' = '1772359650000'");
    for (const sql of [hinted, set]) expect(sql).toContain(`WHERE ${filter} GROUP BY`);
  });

  test("a session has no boundary, and a total is partial", async () => {
    const session = await analyse({ old: windowed("SESSION(INTERVAL '5' MINUTE)") });
    expect(reasonsOf(session, "from-timestamp")).toContain("window-partial");
    expect(reasonsOf(await analyse({ old: SUMS }), "from-timestamp")).toContain("partial-state");
  });

  test("the table of a temporal join is still read whole", async () => {
    const query =
      "SELECT tier FROM trips t JOIN accounts FOR SYSTEM_TIME AS OF t.started a ON a.id = t.id";
    const scripts = sqlOf(await replace(PLAIN, query, query), "from-timestamp");
    expect(scripts).toHaveLength(1);
    expect(scripts[0]).toMatch(/trips \/\*\+[^]*JOIN accounts FOR/);
  });

  test.each(["yesterday", "2026-02-30", "2026-13-01"])("%s is no time", async (text) => {
    const { diagnostics } = await analyse({ old: FILTER, restartAt: text });
    expect(diagnostics).toMatchObject([{ id: "statement/bad-time" }]);
  });
});

describe("carrying offsets over", () => {
  const named = `SET 'client.statement-name' = 'o-v1'; ${PLAIN}`;

  test("names the old statement, and goes on in its table", async () => {
    const [sql] = sqlOf(await replace(named, FILTER, edited(FILTER)), "carry-offsets");
    expect(sql).toContain(
      "SET 'sql.tables.initial-offset-from' = 'o-v1';\n\nINSERT INTO o (id, km)",
    );
  });

  test.each([
    "status:\n  latestOffsets:\n    trips: partition:0,offset:23;partition:1,offset:65\n",
    '{"latest_offsets": {"env.cluster.trips": "partition:0,offset:23;partition:1,offset:65"}}',
    '"trips" = "partition:0,offset:23;partition:1,offset:65"',
  ])("turns %j into a hint", async (offsets) => {
    const report = await replace(named, FILTER, edited(FILTER), { offsets });
    const [sql] = sqlOf(report, "carry-offsets");
    expect(sql).toContain(
      "'scan.startup.specific-offsets' = 'partition:0,offset:23;partition:1,offset:65'",
    );
    expect(sql).not.toContain("initial-offset-from");
    expect(strategyOf(report, "carry-offsets").reasons.at(-1)).toMatchObject({ unconfirmed: true });
  });

  test.each([
    [FILTER, FILTER, { offsets: "other: partition:0,offset:1" }, "no-offsets-for"],
    [SUMS, FILTER, {}, "old-state-lost"],
    [FILTER, "SELECT t.id, u.km FROM trips t JOIN trips u ON t.id = u.id", {}, "join-not-listed"],
    [
      FILTER,
      "SELECT id, km FROM TUMBLE(TABLE trips, DESCRIPTOR(started), INTERVAL '1' DAY)",
      {},
      "window-listed",
    ],
    [FILTER, "SELECT id, phase AS km FROM trips", {}, "starts-empty"],
  ])("from %s to %s with %j: %s", async (before, after, texts, reason) => {
    const report = await replace(PLAIN, before, after, texts);
    expect(reasonsOf(report, "carry-offsets")).toContain(reason);
    expect(report.recommended).toBe("new-table");
  });
});

test.each([
  ["SELECT km, id FROM trips", "has-cost", "has-key"],
  ["SELECT id, km, phase FROM trips", "has-cost", "columns-added"],
  ["SELECT id FROM trips", "has-cost", "columns-null"],
  ["SELECT id, CAST(km AS BIGINT) AS km FROM trips", "does-not-fit", "type-differs"],
  ["SELECT id, mystery(km) AS km FROM trips", "has-cost", "type-unknown"],
  ["SELECT phase AS id, km FROM trips", "has-cost", "may-be-null"],
  ["SELECT id, phase AS km FROM trips", "does-not-fit", "type-differs"],
])("in place, %s is %s: %s", async (query, fit, reason) => {
  const report = await replace(KEYED, FILTER, query);
  expect(strategyOf(report, "in-place").fit).toBe(fit);
  expect(reasonsOf(report, "in-place")).toContain(reason);
});

test("in place, a DOUBLE is cast to the table's DECIMAL, at a cost", async () => {
  const as = (type) => `SELECT id, CAST(km AS ${type}) AS km FROM trips`;
  const report = await replace(KEYED, as("DECIMAL(10, 2)"), as("DOUBLE"));
  expect(strategyOf(report, "in-place").fit).toBe("has-cost");
  expect(reasonsOf(report, "in-place")).toContain("type-narrows");
});

test("after a source widens, the new table takes its types from the query", async () => {
  const tables = (type) => `CREATE TABLE rides (km ${type}); CREATE TABLE log (km INT);`;
  const report = await analyse({
    catalog: tables("INT"),
    newCatalog: tables("BIGINT"),
    old: "INSERT INTO log SELECT km FROM rides",
  });
  expect(report.findings.map(({ rule }) => rule)).toContain("statement/cannot-recreate");
  expect(sqlOf(report, "new-table")[0]).toContain("CREATE TABLE log_v2 (\n  km BIGINT\n);");
});
