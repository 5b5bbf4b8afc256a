import fc from "fast-check";
import { expect, test } from "vitest";
import { tokenize } from "../sql/parse/parsers";
import { loadCases } from "../testing/cases";
import { evaluate } from "../testing/engine";
import { analyse, statement } from "../testing/statements";

const CATALOG = `CREATE TABLE t (s STRING, n INT, ts TIMESTAMP(3), WATERMARK FOR ts AS ts - INTERVAL '5' SECOND);
  CREATE TABLE log (s STRING, n INT);`;
const WINDOW =
  "SELECT COUNT(*) AS n FROM TABLE(TUMBLE(TABLE t, DESCRIPTOR(ts), INTERVAL '1' HOUR)) GROUP BY window_start, window_end";
const MATCH =
  "SELECT * FROM t MATCH_RECOGNIZE (ORDER BY ts MEASURES a.s AS x AFTER MATCH SKIP PAST LAST ROW PATTERN (a{1,2} b) DEFINE a AS s = 'a', b AS s = 'b')";
const FRESH = "CREATE MATERIALIZED TABLE m FRESHNESS = INTERVAL '10' SECOND AS SELECT s FROM t";
const INSERT = "INSERT INTO log SELECT s, n FROM t";

/** As in the recorded cases, keywords are in upper case and names are not. */
const OWN = [
  WINDOW,
  MATCH,
  FRESH,
  `USE CATALOG c; USE d; SET 'a' = 'b'; ${INSERT}`,
  "INSERT INTO d.log /*+ OPTIONS('a' = 'b') */ (s) SELECT s FROM t; SELECT -n FROM t",
  "CREATE TABLE d.o (s STRING COMMENT 'x') COMMENT 'y' DISTRIBUTED BY HASH (s) INTO 2 BUCKETS AS SELECT s FROM t",
  "CREATE TEMPORARY VIEW v AS SELECT EXTRACT(HOUR FROM ts) AS h, FLOOR(ts TO DAY) AS d, CURRENT_DATE AS e FROM t; SELECT h FROM v",
].map((old) => statement({ catalog: CATALOG, old }));
const RECORDED = ["statement-sql.jsonl", "statement-sql-more.jsonl"]
  .flatMap(loadCases)
  .filter((each) => each.expect.old)
  // Flink names a column for a bare CURRENT_DATE as it is spelled, so there its case does count.
  .filter((each) => !each.expect.old.columns?.some(({ name }) => /^current_/i.test(name)))
  .map(({ scenario }) => scenario);

const scenarios = fc.oneof(
  fc.constantFrom(...OWN),
  fc.constantFrom(...RECORDED),
  fc.constantFrom(...RECORDED),
);
const choices = fc.array(fc.nat(), { minLength: 16, maxLength: 16 });
const SETTINGS = { seed: 18, numRuns: 250 };
const GAPS = [" ", "\n", "\r\n\t", "\u00a0", "\u3000", " /* a - 1, (b) */ ", " -- it's -1;\n"];
/** Names that some recorded cases write in upper case. */
const IS_NAME = /^(.|EXPR\$\d+|UP|DOWN|KEY|VALUE|ORDINALITY|DATA|TIMECOL|SIZE|SLIDE|STEP|GAP)$/;

function answerOf({ verdict, risk, old, recommended, findings }) {
  const { plannable, stateful, updating, columns, sources } = old;
  const rules = findings.map(({ rule }) => rule);
  return { verdict, risk, plannable, stateful, updating, columns, sources, recommended, rules };
}

function restyled(sql, picks) {
  const pieces = tokenize(sql).tokens.map(({ kind, text }, index) => {
    const pick = picks[index % picks.length];
    const isKeyword = kind === "Word" && text === text.toUpperCase() && !IS_NAME.test(text);
    return (isKeyword && pick % 2 === 0 ? text.toLowerCase() : text) + GAPS[pick % GAPS.length];
  });
  return pieces.join("");
}

test("layout, comments and keyword case never change an answer", async () => {
  const holds = async (scenario, picks) => {
    const plain = answerOf(await analyse(scenario));
    const other = restyled(scenario.old, picks);
    expect(plain.verdict).toBe("unchanged");
    expect(answerOf(await analyse({ ...scenario, new: other })), other).toEqual(plain);
    expect(answerOf(await analyse({ ...scenario, old: other })), other).toEqual(plain);
  };
  await fc.assert(fc.asyncProperty(scenarios, choices, holds), SETTINGS);
});

const SWAPS = [
  ["=", "<>", "<", "<=", ">", ">="],
  ["+", "-", "*", "/"],
  ["AND", "OR"],
  ["LEFT", "RIGHT", "FULL"],
  ["ASC", "DESC"],
  ["SECOND", "MINUTE", "HOUR", "DAY"],
  ["INTO", "OVERWRITE"],
  ["MIN", "MAX", "SUM"],
];

function changed({ kind, text }) {
  if (kind === "String") return `${text.slice(0, -1)}0'`;
  if (kind === "Number") return `1${text}`;
  const swaps = SWAPS.find((each) => each.includes(text));
  if (swaps) return swaps[(swaps.indexOf(text) + 1) % swaps.length];
  return kind === "Word" && text !== text.toUpperCase() ? `${text}_2` : undefined;
}

test("a changed token is never unchanged", async () => {
  let valid = 0;
  const holds = async (scenario, [pick]) => {
    const { old } = scenario;
    const tokens = tokenize(old).tokens.filter((token) => changed(token) !== undefined);
    const token = tokens[pick % tokens.length];
    const other = old.slice(0, token.start) + changed(token) + old.slice(token.end);
    const { verdict } = await evaluate({ ...scenario, new: other });
    if (verdict !== "invalid") valid++;
    expect(verdict, other).not.toBe("unchanged");
  };
  await fc.assert(fc.asyncProperty(scenarios, choices, holds), SETTINGS);
  expect(valid).toBeGreaterThan(SETTINGS.numRuns / 4);
});

test.each([
  [WINDOW, "TUMBLE", "tumble", "unchanged"],
  [WINDOW, "'1' HOUR", "'1' /* one */ HOUR", "unchanged"],
  [MATCH, "} b", "} /* then */ b", "unchanged"],
  [FRESH, "SECOND", "HOUR", "needs-new-statement"],
  [FRESH, /MATERIALIZED (.*) FRESHNESS.*SECOND/, "$1", "needs-new-statement"],
  [INSERT, "INTO", "OVERWRITE", "needs-new-statement"],
  [INSERT, "log", "other.log", "needs-new-statement"],
  [INSERT, "INSERT INTO log", "", "needs-new-statement"],
  ["SELECT s FROM t WHERE s = '张 三'", "张 三", "张\u3000三", "needs-new-statement"],
])("%s with %s as %s is %s", async (old, part, other, verdict) => {
  const report = await analyse({ catalog: CATALOG, old, new: old.replace(part, other) });
  expect(report.verdict).toBe(verdict);
});

test("a change to an earlier statement of the script is not green", async () => {
  const old = `${INSERT}; SELECT s FROM t`;
  const report = await analyse({ catalog: CATALOG, old, new: old.replace("n FROM", "-n FROM") });
  expect(report).toMatchObject({ risk: "unknown", headline: { id: "statement/other-changed" } });
});
