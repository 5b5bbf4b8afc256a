import { expect, test } from "vitest";
import { nodeToJson } from "./node";
import { parseRecords } from "./records";

/** Each record's value, or the id of its problem. */
function split(text, arrayIsRecord = false) {
  return Array.from(
    parseRecords({ input: "records", fileIndex: 0, name: "", text }, arrayIsRecord),
    (record) => (record.node ? nodeToJson(record.node) : record.problem.id),
  );
}

test.each([
  ["JSON Lines", '{"a": 1}\r\n\r\n{"a": 2}\r\n'],
  ["an array", '[{"a": 1},\n {"a": 2}]'],
  ["pretty-printed objects", '{\n  "a": 1\n}\n{\n  "a": 2\n}'],
  ["objects with commas between", '{"a": 1}, {"a": 2},'],
  ["an array with a trailing comma", '[\n  {"a": 1},\n  {"a": 2},\n]'],
  ["a fence", '```json\n{"a": 1}\n{"a": 2}\n```'],
])("%s", (_, text) => {
  expect(split(text)).toEqual([{ a: 1 }, { a: 2 }]);
});

test("a lone array is one record where records are arrays", () => {
  expect(split("[1, 2]", true)).toEqual([[1, 2]]);
  expect(split("[1]\n[2]")).toEqual([[1], [2]]);
});

test.each([
  ['{"a": 1}\n{"a": }\n{"a": 3}', "json/unexpected"],
  ['{"a": 1}\n{"a": 2\n{"a": 3}', "json/unexpected-end"],
  ['{"a": 1}\n{\n  "a": 2,\n}\n{"a": 3}', "json/trailing-comma"],
  ['[\n  {"a": 1},\n  {"a": 2],\n  {"a": 3}\n]', "json/unexpected"],
  ['[\n  {"a": 1},\n  {"a": two},\n  {"a": 3}\n]', "json/unexpected"],
])("a bad record does not hide the others: %j", (text, id) => {
  expect(split(text)).toEqual([{ a: 1 }, id, { a: 3 }]);
});
