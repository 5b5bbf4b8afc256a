import { expect, test } from "vitest";
import { nodeToJson } from "./node";
import { parseJson } from "./reader";
import { stringifyJson } from "../util/json";

const parse = (text) => parseJson({ input: "records", fileIndex: 0, name: "", text });

function faultIn(text) {
  try {
    parse(text);
  } catch ({ diagnostics: [{ id, range }] }) {
    return [id, text.slice(range.start, range.end)];
  }
  throw new Error("It parses");
}

test.each([
  '{"id":9007199254740993,"price":12.50,"tiny":1e-400}',
  '{"__proto__":{"constructor":[null,true,"é\\n"]}}',
])("%s comes back digit for digit", (text) => {
  expect(stringifyJson(nodeToJson(parse(text)))).toBe(text);
});

test("comments are passed over, and of two equal keys the last counts", () => {
  expect(nodeToJson(parse('/* a */ {"a": 1, // b\n "a": "//"}'))).toEqual({ a: "//" });
});

test("each value knows where it stood", () => {
  const text = '\ufeff{"a": [1, {"b": 2}] }';
  const { start, end } = parse(text).members.get("a").items[1].range;
  expect(text.slice(start, end)).toBe('{"b": 2}');
});

test.each([
  ["", "json/empty", ""],
  ["[1, 2,]", "json/trailing-comma", ","],
  ['{"a": 1} x', "json/trailing-text", "x"],
  ['{"a": [1', "json/unexpected-end", "1"],
  ['{"a" 1}', "json/unexpected", "1"],
  ['{"a": 1 "b": 2}', "json/unexpected", '"b"'],
  ["{a: 1}", "json/unexpected", "a"],
  ["{'a': 1}", "json/single-quote", "'a'"],
  ["{“a”: 1}", "text/curly-quote", "“a”"],
  ['"a\\q"', "json/bad-string", '"a\\q"'],
  ["007", "json/bad-number", "0"],
])("%s is refused with its cause", (text, id, at) => {
  expect(faultIn(text)).toEqual([id, at]);
});

test("nesting has a limit", () => {
  expect(parse("[".repeat(256) + "]".repeat(256)).kind).toBe("array");
  expect(faultIn("[".repeat(20_000))[0]).toBe("limit/depth");
});
