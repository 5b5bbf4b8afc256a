import { expect, test } from "vitest";
import { runQuery } from "./run-query";

const t = [
  { k: "a", n: 1 },
  { k: "a", n: 5 },
  { k: "b", n: 9 },
  { k: "b", n: null },
];

test.each([
  ["n > 1", [5, 9]],
  ["5 >= t.n", [1, 5]],
  ["NOT (n = 5)", [1, 9]],
  ["n NOT BETWEEN -1 AND 5 OR n IS NULL", [9, null]],
  ["k <> 'a' AND n IS NOT NULL", [9]],
])("WHERE %s", (condition, kept) => {
  expect(runQuery(`SELECT n FROM t WHERE ${condition}`, { t }).flat()).toEqual(kept);
});

test("aggregates pass over NULL, and HAVING filters the groups", () => {
  const sql = "INSERT INTO u SELECT k, SUM(n), COUNT(n), COUNT(*) FROM t GROUP BY k";
  expect(runQuery(`${sql} HAVING MIN(n) > 1`, { t })).toEqual([["b", 9, 1, 2]]);
  expect(runQuery("SELECT AVG(n), MAX(n) FROM t", { t })).toEqual([[5, 9]]);
});

test.each([
  "SELECT n FROM t LIMIT 1",
  "SELECT DISTINCT k FROM t",
  "SELECT SUM(DISTINCT n) FROM t",
  "SELECT n FROM t, t AS u",
  "SELECT n FROM (SELECT n FROM t)",
  "SELECT n FROM t WHERE n + 1 > 2",
  "SELECT n FROM other",
])("%s is not run", (sql) => {
  expect(runQuery(sql, { t })).toBeUndefined();
});
