import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { messageText } from "../../i18n/dictionary";
import { en } from "../../i18n/en";
import { LIMITS } from "../format/limits";
import { loadCases } from "../testing/cases";
import { evaluate } from "../testing/engine";
import { analyse, statement, TRIPS } from "../testing/statements";

const catalog = `${TRIPS}
CREATE TABLE v_bikes (id STRING, parts ARRAY<STRING>, \`order\` ROW<n INT>);
CREATE TABLE log (id STRING);
CREATE VIEW ids AS SELECT id FROM trips;`;

/** The fault stands between « and ». */
describe.each([
  ["SELECT trips.*«,»\nFROM trips", "sql/trailing-comma"],
  ["SELECT «order».* FROM v_bikes", "sql/reserved-word"],
  ["SELECT b.«order» FROM v_bikes b", "sql/reserved-word"],
  ["SELECT 1 FROM trips t JOIN log FOR «SYSTEM» TIME AS OF t.started ON TRUE", "sql/system-time"],
  ["EXECUTE STATEMENT SET BEGIN INSERT INTO log SELECT id FROM «trips»\nEND;", "sql/missing"],
  [
    "CREATE TABLE t «PRIMARY KEY (trips.id)» AS SELECT id FROM trips",
    "sql/key-outside-parentheses",
  ],
  ["CREATE TABLE t (PRIMARY KEY («trips.id») NOT ENFORCED) AS TABLE trips", "sql/qualified-key"],
  ["CREATE TABLE t («PRIMARY KEY (id)») AS SELECT id FROM trips", "sql/key-enforced"],
  ["SELECT trips.«$rowtime» FROM trips", "sql/dollar-after-dot"],
  ["SELECT id FROM trips WHERE phase «!=» NULL", "sql/wrong-operator"],
  ["SELECT «bikes».id FROM v_bikes", "sql/unknown-qualifier"],
  ["SELECT p FROM v_bikes AS b CROSS JOIN UNNEST(«v_bikes».parts) AS u (p)", "sql/hidden-by-alias"],
  ["SELECT id FROM trips WHERE phase = «docked»", "sql/unknown-column"],
  ["SELECT id FROM «bikes»", "sql/unknown-table"],
  ["SELECT «id» FROM trips, log", "sql/ambiguous-column"],
  ["SELECT id FROM trips «WHERE»", "sql/unexpected-end"],
  ["SELECT «FROM» trips", "sql/unexpected"],
  ["SELECT id FROM trips WHERE km > «>» 1", "sql/unexpected"],
  ["SELECT id FROM trips WHERE phase = «'»open", "sql/unclosed"],
  ["SELECT id «/»* FROM trips", "sql/unclosed"],
  ['SELECT id FROM trips WHERE phase = «"»open"', "sql/double-quote"],
  ["SELECT id FROM trips WHERE phase = «‘»open’", "text/curly-quote"],
  ["SELECT id FROM trips t «/*+» OPTIONS('a' = 'b') */", "sql/misplaced-hint"],
  ["SELECT id FROM ids «/*+ OPTIONS('a' = 'b') */»", "sql/hint-on-view"],
  ["SELECT id FROM trips GROUP BY id «WHERE» km > 1", "sql/clause-order"],
  ["SELECT «km» FROM trips GROUP BY id", "sql/not-grouped"],
  ["SELECT id FROM trips WHERE «SUM(km)» > 1", "sql/misplaced-aggregate"],
  ["SELECT id FROM trips ORDER BY «km»", "sql/not-a-time"],
  ["SELECT * FROM TUMBLE(TABLE trips, DESCRIPTOR(«km»), INTERVAL '1' DAY)", "sql/not-a-time"],
  ["SELECT * FROM «TUMBLE(TABLE trips, INTERVAL '1' DAY)»", "sql/window-arguments"],
  ["SELECT id FROM log UNION ALL «SELECT id, km FROM trips»", "sql/column-count"],
  ["INSERT INTO «log» SELECT id, km FROM trips", "sql/insert-count"],
  ["INSERT INTO «ids» SELECT id FROM trips", "sql/not-a-table"],
  ["SELECT * FROM trips, UNNEST(«km»)", "sql/not-a-collection"],
  ["SELECT «km.*» FROM trips", "sql/not-a-row"],
  ["SELECT `order`.«m» FROM v_bikes", "sql/unknown-field"],
  ["SELECT 1 FROM log, «log»", "sql/duplicate-alias"],
  ["SELECT SUM(km) OVER «w» FROM trips", "sql/unknown-window"],
  ["SELECT «*»", "sql/star-without-from"],
  ["SELECT CAST(km AS «LONG») FROM trips", "sql/unknown-type"],
  ["CREATE TABLE t (a INT, «a» INT); SELECT 1", "sql/duplicate-column"],
  ["CREATE TABLE t («a»); SELECT 1", "sql/missing-type"],
  ["«SET 'a' = 'b'»;", "sql/no-statement"],
])("%s", (marked, id) => {
  test(`is ${id}, placed and worded`, async () => {
    const old = marked.replace(/[«»]/g, "");
    const { verdict, diagnostics } = await evaluate(statement({ catalog, old }));
    const range = { input: "old", start: marked.indexOf("«"), end: marked.indexOf("»") - 1 };
    expect({ verdict, first: diagnostics[0] }).toMatchObject({
      verdict: "invalid",
      first: { id, range },
    });
    expect(messageText(en, diagnostics[0])).not.toContain("undefined");
  });
});

test.each([
  ["SELECT KM FROM trips", "There is no column `KM` here. Did you mean `km`?"],
  ["SELECT id FROM bikes", "There is no table `bikes`. Did you mean `v_bikes`?"],
  ["SELECT t.phsae FROM trips t", "`t` has no column `phsae`. Did you mean `phase`?"],
  ["SELECT (km + 1 AS far FROM trips", "A `)` is missing after `1`."],
  ["CREATE TABLE t (a INT b INT); SELECT 1", "A `,` is missing after `INT`."],
  ["SET 'a' = 'b'\nSELECT id FROM trips", "A `;` is missing after `'b'`."],
])("%s says what to do", async (old, sentence) => {
  const { diagnostics } = await evaluate(statement({ catalog, old }));
  expect(messageText(en, diagnostics[0])).toBe(sentence);
});

test("a comparison with NULL and a reserved alias are warnings", async () => {
  const { diagnostics } = await analyse({
    old: "SELECT km AS value FROM trips WHERE phase <> NULL",
  });
  expect(diagnostics.map(({ id }) => id)).toEqual(["sql/reserved-word", "sql/compared-with-null"]);
});

test("what comes along with a paste changes nothing", async () => {
  const { old } = await analyse({
    old: "\ufeff```sql\r\nSELECT\u00a0id\r\nFROM trips;\r\n```\r\n",
  });
  expect(old.columns).toMatchObject([{ name: "id", from: ["trips.id"] }]);
});

test("prose around a fence is skipped with a note", async () => {
  const old =
    "Here's the query:\n```sql\nSET 'a' = 'b'\n```\n```\nSELECT id FROM trips\n```\nThanks!";
  const { diagnostics } = await analyse({ old });
  expect(diagnostics.map(({ id, range }) => [id, old.slice(range.start, range.end)])).toEqual([
    ["text/outside-fence", "Here's the query:"],
    ["text/outside-fence", "Thanks!"],
  ]);
});

test.each(["张\u3000三", "a\u00a0b\u200b", "a\rb", "\n```\ncode\n```\n"])(
  "the literal %j is never altered",
  async (literal) => {
    const query = (text) => `SELECT\u3000id\u200bFROM trips -- c\rWHERE phase = '${text}'`;
    const report = await analyse({ old: query("张 三"), new: query(literal) });
    expect(report).toMatchObject({ verdict: "needs-new-statement", diagnostics: [] });
    expect(report.strategies[1].steps[0].sql).toContain(`'${literal}'`);
  },
);

describe("limits", () => {
  const repeat = (count, make) => Array.from({ length: count }, (_, index) => make(index));
  const nested = (depth, open, core, close) => open.repeat(depth) + core + close.repeat(depth);
  const views = (count, body) =>
    `CREATE VIEW v0 AS SELECT id FROM trips;${repeat(count, (n) => `CREATE VIEW v${n + 1} AS ${body(`v${n}`)};`).join("")}`;

  test.each([
    ["parentheses", `SELECT ${nested(20_000, "(", "1", ")")}`, "limit/depth"],
    ["unclosed parentheses", `SELECT ${"(".repeat(20_000)}`, "limit/depth"],
    ["subqueries", nested(300, "SELECT * FROM (", "TABLE trips", ")"), "limit/depth"],
    ["NOT", `SELECT ${"NOT ".repeat(20_000)}TRUE`, "limit/depth"],
    ["CASE", `SELECT ${nested(5000, "CASE WHEN TRUE THEN ", "1", " END")}`, "limit/depth"],
    ["types", `SELECT CAST(NULL AS ${nested(5000, "ARRAY<", "INT", ">")})`, "limit/depth"],
    ["types by suffix", `SELECT CAST(NULL AS INT${" ARRAY".repeat(20_000)})`, "limit/depth"],
    ["views", `${views(300, (v) => `SELECT id FROM ${v}`)} TABLE v300`, "limit/depth"],
    ["a view of itself", "CREATE VIEW v AS TABLE v; TABLE v", "sql/view-reads-itself"],
    [
      "doubling views",
      `${views(40, (v) => `TABLE ${v} UNION ALL TABLE ${v}`)} TABLE v40`,
      "limit/sql-size",
    ],
    [
      "doubling rows",
      `${views(40, (v) => `SELECT ROW(id, id) AS id FROM ${v}`)} TABLE v40`,
      "limit/fields",
    ],
    [
      "columns",
      `CREATE TABLE t (${repeat(LIMITS.fields + 1, (n) => `c${n} INT`).join()}); TABLE t`,
      "limit/fields",
    ],
    ["size", " ".repeat(LIMITS.sourceSize + 1), "limit/source-size"],
  ])("too much of %s is refused", async (_what, old, id) => {
    expect((await evaluate(statement({ old }))).diagnostics).toMatchObject([{ id }]);
  });

  test.each([
    ["conditions", `SELECT id FROM trips WHERE ${repeat(5000, (n) => `km = ${n}`).join(" OR ")}`],
    ["branches", repeat(2000, () => "SELECT id FROM trips").join(" UNION ALL ")],
    ["rows", `VALUES ${repeat(5000, (n) => `(${n})`).join()}`],
    ["nesting", `SELECT ${nested(200, "(", "1", ")")}`],
  ])("a long list of %s is not", async (_what, old) => {
    expect((await analyse({ old })).old.columns).toHaveLength(1);
  });
});

test("cut-off and mutated SQL gets a report, and never an internal error", async () => {
  const scenarios = ["statement-sql.jsonl", "statement-sql-more.jsonl"]
    .flatMap(loadCases)
    .map(({ scenario }) => scenario);
  const tokensOf = (text) => text.split(/(?<=[\s(),.;])/);
  const pieces = [
    ...new Set(scenarios.flatMap(({ old }) => tokensOf(old))),
    "'",
    "`",
    "/*",
    "\0",
    "😀",
  ];
  const mutation = fc.record({
    scenario: fc.constantFrom(...scenarios),
    from: fc.constantFrom("old", "catalog"),
    isNew: fc.boolean(),
    at: fc.nat(500),
    removed: fc.constantFrom(0, 1, 1, 2, 3, Infinity),
    added: fc.array(fc.constantFrom(...pieces), { maxLength: 2 }),
  });
  await fc.assert(
    fc.asyncProperty(mutation, async ({ scenario, from, isNew, at, removed, added }) => {
      const tokens = tokensOf(scenario[from]);
      const text = tokens.toSpliced(at % tokens.length, removed, ...added).join("");
      const input = isNew ? { old: "new", catalog: "newCatalog" }[from] : from;
      const { diagnostics } = await evaluate({ ...scenario, [input]: text });
      expect(diagnostics.filter(({ id }) => id === "engine/internal-error")).toEqual([]);
    }),
    { seed: 6, numRuns: 1000 },
  );
});
