import { expect, test } from "vitest";
import { stringifyJson } from "../../../util/json";
import { positionAt } from "../../../format/source";
import { order } from "../../../rules/java-examples";
import { ask } from "../../testing/ask";

async function read(type, json) {
  const text = order(`public ${type} x;`, "public enum Kind { A }");
  const [result] = (await ask(text, text, { records: `{"x": ${json}}` })).records;
  return result;
}

test.each([
  ["long", "9007199254740993", "9007199254740993"],
  ["long", '"42"', "42"],
  ["int", "1.0", "1"],
  ["Object", "1.0", "1.0"],
  ["double", "3", "3.0"],
  ["float", "0.1", "0.1"],
  ["Double", '"NaN"', '"NaN"'],
  ["BigDecimal", '"12.50"', "12.50"],
  ["Date", '"2024-02-29"', "1709164800000"],
  ["java.sql.Timestamp", '"2024-02-29 10:00:00.5"', "1709200800500"],
  ["Instant", '"2024-02-29T11:00+01:00"', '"2024-02-29T10:00:00Z"'],
  ["LocalDate", '"2024-02-29"', '"2024-02-29"'],
  ["byte[]", "[1, -1]", '"Af8="'],
  ["Map<Integer, Kind>", '{"7": "A"}', '{"7":"A"}'],
  ["Optional<String>", '"a"', '"a"'],
  ["Set<String>", '["b", "a"]', '["a","b"]'],
])("a %s may be typed as %s", async (type, json, expected) => {
  expect(stringifyJson((await read(type, json)).after.x)).toBe(expected);
});

test.each([
  ["int", "null", "x"],
  ["int", "2147483648", "x"],
  ["int", "1.5", "x"],
  ["String", "5", "x"],
  ["Kind", '"a"', "x"],
  ["Instant", '"2023-02-30T00:00:00Z"', "x"],
  ["List<Long>", '["many"]', "x[]"],
  ["Tuple2<String, Long>", '{"f0": "a", "f1": null}', "x.f1"],
  ["Tuple1<String>", '{"first": "a"}', "x.first"],
])("a %s cannot be %s", async (type, json, path) => {
  expect(await read(type, json)).toMatchObject({ status: "invalid", error: { params: { path } } });
});

test("a bad record is named by its line, and the others are read, with defaults", async () => {
  const records = '{"id": 1}\n{"id": "one"}\n{}\n';
  const report = await ask(order(), order(), { records });
  expect(report.records.map(({ after }) => after)).toEqual([{ id: 1 }, undefined, { id: 0 }]);
  expect(positionAt(records, report.diagnostics[0].range.start).line).toBe(2);
  expect(report.risk).toBe("none");
});
