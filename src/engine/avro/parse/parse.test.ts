import { describe, expect, test } from "vitest";
import { field, record } from "../../rules/avro-examples";
import { schemasIdentical } from "../equality";
import { labelOf } from "../schema";
import { fixture, refusal, schema, sources } from "../testing/fixtures";
import { avroTypeName } from "../type-name";
import { parseAvro } from "./parse";

function faultIn(text) {
  const [{ id, range }] = refusal(() => schema(text));
  return [id, text.slice(range.start, range.end)];
}

const withField = (...parts) => JSON.stringify(record("R", [field("a", ...parts)]));

describe("a fault is named and marked", () => {
  test.each([
    [withField("String"), "avro/misspelled-type", '"String"'],
    [withField("array"), "avro/bare-complex-type", '"array"'],
    [withField({ type: ["null"] }), "avro/nested-type", '["null"]'],
    [withField(["int", "int"]), "avro/duplicate-branch", '"int"'],
    [withField("int", { default: "0" }), "avro/bad-default", '"0"'],
    [withField("int", { order: "up" }), "avro/bad-key", '"up"'],
    ['{"schemaType":"PROTOBUF","schema":"x"}', "avro/other-schema-type", '"PROTOBUF"'],
    [JSON.stringify({ schema: withField("Money") }), "avro/undefined-name", '\\"Money\\"'],
    [JSON.stringify({ schema: '{"type":"int",}' }), "json/trailing-comma", ","],
    ["record R { int a\n int b; }", "avro/idl-unexpected", "a"],
    ['fixed F(1); record R { @a("b") F? f; }', "avro/annotated-reference", "F"],
    ["record R { int a = 09; }", "json/unexpected", "09"],
    ["record R { Money a; }", "avro/undefined-name", "Money"],
    ["record R { string a = “x”; }", "text/curly-quote", "“x”"],
  ])("%s", (text, id, marked) => {
    const [foundId, foundText] = faultIn(text);
    expect(foundId).toBe(id);
    expect(foundText.slice(0, marked.length)).toBe(marked);
  });
});

test.each([
  ['{"type": "object", "properties": {"id": {"type": "integer"}}}', "JSON"],
  ['{"$schema": "http://json-schema.org/draft-07/schema#", "type": "string"}', "JSON"],
  ['{"type": "array", "items": {"type": "object"}}', "JSON"],
  ['{"oneOf": [{"$ref": "a.json"}]}', "JSON"],
  [JSON.stringify({ schema: '{"type": "object"}' }), "JSON"],
  ['// Orders\nsyntax = "proto3";\npackage shop;', "PROTOBUF"],
  ["enum Size { S = 0; }\nmessage Order {\n  int64 id = 1;\n}", "PROTOBUF"],
])("another format is named, and not taken for a mistake: %s", (text, format) => {
  expect(refusal(() => schema(text))).toMatchObject([
    { id: "avro/other-schema-type", params: { format } },
  ]);
});

test("a record that says `object` is still a mistake in Avro", () => {
  expect(faultIn('{"type": "object", "name": "R", "fields": []}')[0]).toBe("avro/misspelled-type");
});

test.each([
  ["0x1F", "31"],
  ["-0XffL", "-255"],
  ["017", "15"],
  ["0", "0"],
  ["0d", "0"],
  [".5", "0.5"],
  ["1.f", "1.0"],
])("IDL reads the number %s as %s", (literal, text) => {
  expect(schema(`record R { double a = ${literal}; }`).fields[0].default.text).toBe(text);
});

test("a protocol without types can be imported", () => {
  const files = sources(record("R", []), { protocol: "Bar", messages: {} });
  expect(parseAvro(files).first.name).toBe("R");
});

describe("what Avro 1.11 and 1.12 disagree on is accepted with a warning", () => {
  const inner = record("Inner", []);
  test.each([
    ["avro/later-branch-default", record("R", [field("a", ["int", "null"], { default: null })])],
    ["avro/used-before-defined", record("R", [field("a", "Inner"), field("b", inner)])],
    ["avro/defined-twice", record("R", [field("a", inner), field("b", inner)])],
    ["avro/bad-namespace", record("R", [], { namespace: "com.acme-corp" })],
    ["avro/dotted-alias", record("shop.R", [], { aliases: [".R"] })],
  ])("%s", (id, json) => {
    expect(parseAvro(sources(json)).warnings.map((warning) => warning.id)).toEqual([id]);
  });
});

test("all missing types are named at once", () => {
  const json = record("shop.R", [field("a", "Money"), field("b", ["geo.Point", "Money2"])]);
  const names = refusal(() => schema(json)).map(({ params }) => params.name);
  expect(names).toEqual(["shop.Money", "geo.Point", "shop.Money2"]);
});

test("files may repeat a type if they agree on it", () => {
  const money = record("Money", [field("cents", "long")]);
  const order = record("Order", [field("total", money)]);
  const parsed = parseAvro(sources(money, order));
  expect(parsed.roots.map(labelOf)).toEqual(["Order", "Money"]);
  expect(parsed.warnings).toEqual([]);
  expect(refusal(() => parseAvro(sources(record("Money", []), order)))[0].id).toBe(
    "avro/redefined",
  );
});

test("a protocol's types take its namespace", () => {
  const protocol = { protocol: "P", namespace: "shop", types: [record("Order", [])] };
  expect(labelOf(schema(protocol))).toBe("shop.Order");
});

describe("IDL", () => {
  test("gives the schema that Java makes of it", () => {
    const [idl, json] = ["avdl", "avsc"].map((end) => schema(fixture(`idl/every-form.${end}`)));
    expect(schemasIdentical(idl, json)).toBe(true);
  });

  test("keeps each field's range", () => {
    const text = fixture("idl/every-form.avdl");
    const { fields } = schema(text);
    const marked = fields.map(({ range }) => text.slice(range.start, range.end));
    expect(marked.map((name) => name.replaceAll("`", ""))).toEqual(fields.map(({ name }) => name));
  });

  test("passes over imports and messages", () => {
    const text = `protocol P { import idl "a;b.avdl"; record R { M? m; } R get(int id) throws E; }`;
    const { roots } = parseAvro(sources(text, record("M", [])));
    expect(roots.map(labelOf)).toEqual(["R", "M"]);
  });

  test("takes any type as the main schema", () => {
    expect(avroTypeName(schema("namespace a; schema array<R?>; record R {}"))).toBe("array<R?>");
  });
});
