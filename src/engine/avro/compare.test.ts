import { describe, expect, test } from "vitest";
import { toHex } from "../util/bytes";
import { allRows } from "../format/field-map";
import { enumOf, field, record } from "../rules/avro-examples";
import { compareAvro, describeAvro, encodeAvroValue, sampleAvroValue } from "./index";
import { refusal, schema } from "./testing/fixtures";

const compare = (writer, reader, options) => compareAvro(schema(writer), schema(reader), options);
const rowsOf = (root) =>
  allRows(root).map((row) => `${row.old?.path ?? "-"} ${row.outcome} ${row.new?.path ?? "-"}`);
const findingsOf = ({ findings }) => findings.map(({ rule, path }) => `${rule} ${path}`);

describe("the field map", () => {
  test("sees through nullable unions, enters containers, and ends at recursion", () => {
    const text = "record N { N? next; array<L> lines; map<int> by; } record L { int qty; }";
    const paths = allRows(compare(text, text, { path: "node" }).fields).map((row) => row.new.path);
    expect(paths).toEqual(
      ["", ".next", ".lines", ".lines[]", ".lines[].qty", ".by", ".by{value}"].map(
        (p) => `node${p}`,
      ),
    );
  });

  test("keeps a dropped field in its place, and lists what is inside added and dropped ones", () => {
    const { fields } = compare(
      "record R { int a; In gone; int b; } record In { int x; }",
      "record R { int a; long b; array<int> fresh = []; }",
    );
    expect(rowsOf(fields).slice(1)).toEqual([
      "a kept a",
      "gone dropped -",
      "gone.x dropped -",
      "b promoted b",
      "- added fresh",
      "- added fresh[]",
    ]);
  });

  test("has one side for a schema without a counterpart", () => {
    const rows = describeAvro(schema("record R { R? next; int a; }"), "r", "new", "opaque");
    expect(rowsOf(rows)).toEqual(["- opaque r", "- opaque r.next", "- opaque r.a"]);
  });
});

describe("findings", () => {
  test("name the field at fault inside a union", () => {
    const events = "record R { union { Paid, Sent } event; } record Sent { int at; }";
    const result = compare(`${events} record Paid {}`, `${events} record Paid { long cents; }`);
    expect(result.problems).toEqual(["MISSING_UNION_BRANCH"]);
    expect(findingsOf(result)).toEqual(["avro/missing-default event.Paid.cents"]);
  });

  test("show what a hidden rename loses", () => {
    const { findings } = compare("record R { string city; }", "record R { string? town = null; }");
    expect(findings).toMatchObject([
      { rule: "avro/rename-loses-data", params: { before: '"Oslo"', after: "null" } },
    ]);
  });

  test("count an added field as harmless in both directions, and a removed one in neither", () => {
    const [short, long] = ["record R { int a; }", "record R { int a; int b = 0; }"];
    const risk = (writer, reader, versions) =>
      compare(writer, reader, { versions }).findings[0].risk;
    expect(risk(short, long, { writer: 1, reader: 2 })).toBe("none");
    expect(risk(long, short, { writer: 2, reader: 1 })).toBe("none");
    expect(risk(long, short, { writer: 1, reader: 2 })).toBe("changes-data");
    expect(risk(short, long, { writer: 2, reader: 1 })).toBe("changes-data");
  });

  const decimal = (precision, scale) => ({
    type: "bytes",
    logicalType: "decimal",
    precision,
    scale,
  });
  const millis = { type: "long", logicalType: "timestamp-millis" };
  test.each([
    [decimal(9, 2), decimal(12, 2), []],
    [decimal(2, 5), decimal(2, 6), []],
    [{ type: "long", "connect.name": "io.debezium.time.Timestamp" }, millis, []],
    [{ type: "string", logicalType: "uuid" }, { type: "string" }, []],
    [decimal(9, 2), { type: "string" }, ["avro/logical-type-changed "]],
    [{ type: "long" }, millis, ["avro/logical-type-changed "]],
    [millis, { ...millis, logicalType: "local-timestamp-millis" }, ["avro/logical-type-changed "]],
  ])("follow the meaning from %j to %j", (writer, reader, expected) => {
    expect(findingsOf(compare(writer, reader))).toEqual(expected);
  });
});

test("a bad default fails every record, even in a branch that the decoder only tries", () => {
  const union = (more) =>
    record("R", [
      field("u", [record("A", [field("s", enumOf("S", ["X"]), more)]), record("B", []), "null"]),
    ]);
  const reader = union({ default: "x" });
  reader.fields[0].type.push("int");
  const result = compare(union({}), reader);
  expect(result.compatible).toBe(true);
  expect(result.read([{ branch: 2, value: null }]).error.exception).toMatch(/NullPointerException/);
  expect(findingsOf(result)).toContain("avro/no-decoder ");
});

test("a failed read has Java's exception", () => {
  const result = compare("record R { int a; }", "record R { int a; int b; }");
  expect(result.read([1]).error).toEqual({
    id: "avro/unreadable",
    params: { path: "b" },
    exception: "org.apache.avro.AvroTypeException: Found R, expecting R, missing required field b",
  });
});

test("bytes are labelled with their field and their part in it", () => {
  const type = schema("record R { string? note; array<int> sizes; }");
  const { data, spans } = encodeAvroValue(type, [{ branch: 1, value: "hi" }, [1]], "");
  expect(spans.map((s) => `${s.path} ${s.role} ${toHex(data.slice(s.start, s.end))}`)).toEqual([
    "note branch 02",
    "note length 04",
    "note value 6869",
    "sizes length 02",
    "sizes[] value 02",
    "sizes length 00",
  ]);
});

test("a type without values has no sample", () => {
  expect(sampleAvroValue(schema("record R { R again; }"), 0)).toBeUndefined();
  expect(sampleAvroValue(schema("record R { R? again; }"), 0)).toEqual([
    { branch: 0, value: null },
  ]);
});

describe("limits", () => {
  const chain = (length, body) =>
    Array.from({ length }, (_, n) => `record R${n} { ${body(`R${n + 1}`)} }`).join("\n") +
    `record R${length} { int leaf = 0; }`;
  const refusedWith = (text) => refusal(() => compare(text, text))[0]?.id;

  test("refuse records that each hold the next twice", () => {
    expect(refusedWith(chain(40, (next) => `${next} a; ${next} b;`))).toBe("limit/fields");
    expect(refusedWith(chain(40, (next) => `${next} a = {}; ${next} b = {};`))).toBe(
      "limit/fields",
    );
  });

  test("allow 256 levels and no more", () => {
    expect(refusedWith(chain(255, (next) => `${next}? a;`))).toBeUndefined();
    expect(refusedWith(chain(256, (next) => `${next}? a;`))).toBe("limit/depth");
  });
});
