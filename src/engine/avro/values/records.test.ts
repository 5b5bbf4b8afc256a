import { describe, expect, test } from "vitest";
import { schema, sources } from "../testing/fixtures";
import { readAvroRecords } from "./records";
import { quoteValue } from "./view";

/** Each record as a sentence would quote it, or the id and the field of its fault. */
function read(type, text) {
  const parsed = schema(type);
  return readAvroRecords(sources(text)[0], parsed).map(({ value, problem }) =>
    problem ? `${problem.id} ${problem.params.path ?? ""}`.trim() : quoteValue(parsed, value),
  );
}

describe("logical types, as people write them", () => {
  test.each([
    ["date", '"2023-11-14"', "2023-11-14"],
    ["date", "-1", "1969-12-31"],
    ["date", '"2023-02-30"', "record/wrong-value"],
    ["time_ms", '"09:30:05.25"', "09:30:05.250"],
    ["timestamp_ms", '"2023-11-14 10:30:00+0100"', "2023-11-14T09:30:00Z"],
    ["timestamp_ms", '"1969-12-31T23:59:59.999Z"', "1969-12-31T23:59:59.999Z"],
    ["timestamp_ms", '"2023-11-14T09:30:00.0001Z"', "record/wrong-value"],
    [
      '@logicalType("timestamp-nanos") long',
      "1699954200000000001",
      "2023-11-14T09:30:00.000000001Z",
    ],
    ["local_timestamp_ms", '"2023-11-14T09:30"', "2023-11-14T09:30:00"],
    ["decimal(9,2)", "12.5", "12.50"],
    ["decimal(9,2)", '"-1.28"', "-1.28"],
    ["decimal(9,2)", '"\\u0004â"', "12.50"],
    ["decimal(9,2)", "12.505", "record/wrong-value"],
    ["decimal(30,2)", "1234567890123456789012.34", "1234567890123456789012.34"],
  ])("%s takes %s", (type, text, expected) => {
    expect(read(`schema ${type};`, text)).toEqual([expected]);
  });
});

describe("unions", () => {
  const type = "record R { union { null, A, shop.B, float, long } u; } record A { int a = 0; }";
  const both = `${type} @namespace("shop") record B { int b; }`;

  test("take bare values, and wrappers by full or short name", () => {
    const values = ['{"b":1}', '{"B":{"b":1}}', '{"shop.B":{"b":1}}', "7", "7.5"];
    expect(read(both, values.map((value) => `{"u":${value}}`).join("\n"))).toEqual([
      ...Array(3).fill('{"u":{"shop.B":{"b":1}}}'),
      '{"u":{"long":7}}',
      '{"u":{"float":7.5}}',
    ]);
  });

  test("blame the field inside a wrapper", () => {
    expect(read(both, '{"u":{"shop.B":{"b":"x"}}}')).toEqual(["record/wrong-value u.B.b"]);
  });

  test("nested deeply do not take exponential time", () => {
    const nested =
      "schema A; record A { union { null, A, B } n; } record B { union { null, A, B } n; }";
    const [only] = read(nested, `${'{"n":'.repeat(100)}true${"}".repeat(100)}`);
    expect(only).toMatch(/^record\/wrong-value/);
  });
});

test("unknown keys and fractions are read as Avro 1.11 reads them, with warnings", () => {
  const [record] = readAvroRecords(sources('{"a":1.5,"z":0}')[0], schema("record R { int a; }"));
  expect(record.value).toEqual([1]);
  expect(record.warnings.map(({ id }) => id)).toEqual(["avro/unknown-key", "avro/fraction-cut"]);
});

test("a lone array is one record only where it cannot be a list of them", () => {
  expect(read("schema array<int>;", "[1, 2]")).toEqual(["[1,2]"]);
  expect(read("schema array<int>;", "[]")).toEqual(["[]"]);
  expect(read("schema array<int>;", "[[1], [2]]")).toEqual(["[1]", "[2]"]);
});

describe("bytes", () => {
  const type = "record R { long id; string name; }";

  test.each([
    "0e06416461",
    "0E 06 41 64 61",
    "0x0e, 0x06, 0x41, 0x64, 0x61",
    "\\x0e\\x06\\x41\\x64\\x61",
    "00 00 00 00 2a 0e 06 41 64 61",
    "c301 0102030405060708 0e06416461",
    "DgZBZGE=",
    "AAAAACoOBkFkYQ==",
  ])("%s", (text) => {
    expect(read(type, text)).toEqual(['{"id":7,"name":"Ada"}']);
  });

  test("a bad line does not hide the others", () => {
    expect(read(type, "0200\r\n0e0641\r\n\r\n020000\r\n?\r\n0400")).toEqual([
      '{"id":1,"name":""}',
      "avro/bad-bytes name",
      "avro/bytes-left",
      "avro/not-bytes",
      '{"id":2,"name":""}',
    ]);
  });

  test("a header is taken for one even where it also decodes as fields", () => {
    const both = "record R { int n; float x; string s; }";
    expect(read(both, "0000000001 0a 00002041 00")).toEqual(['{"n":5,"x":10.0,"s":""}']);
    expect(read(both, "00 00002041 00")).toEqual(['{"n":0,"x":10.0,"s":""}']);
  });

  test("digits are a number where the schema is one", () => {
    expect(read('"long"', "1234")).toEqual(["1234"]);
  });

  test("a few bytes cannot claim billions of nulls", () => {
    expect(read("record R { array<null> a; }", "feffffffff0100")).toEqual([
      expect.stringMatching(/^limit\/values/),
    ]);
  });
});
