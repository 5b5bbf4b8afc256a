import { expect, test } from "vitest";
import { field, record } from "../../rules/avro-examples";
import { nested, order } from "../../rules/java-examples";
import { ask, rulesOf } from "../testing/ask";

const GENERIC = { both: { avroClass: "generic" } };
const person = (...names) =>
  record(
    "Person",
    names.map((name) => field(name, "string")),
  );
const ribbons = ({ fields }) =>
  fields.children.map((row) => [row.old?.name, row.new?.name, row.outcome, row.risk]);

test("the field that stops a key's restore is shown as its cause", async () => {
  const key = (type) => record("Key", [field("id", "long"), field("amount", type)]);
  const report = await ask(key("int"), key("long"), { role: "key" });
  expect(ribbons(report)).toEqual([
    ["id", "id", "kept", "none"],
    ["amount", "amount", "incompatible", "fails"],
  ]);
  expect(rulesOf(report)).toEqual(["key/changed"]);
});

test("a GenericRecord's ribbons go where its values go", async () => {
  const records = '{"first": "a", "middle": "b", "last": "c"}';
  const report = await ask(person("first", "middle", "last"), person("first", "last"), {
    ...GENERIC,
    records,
  });
  expect(report.records[0].after).toEqual({ first: "a", last: "b" });
  expect(ribbons(report)).toEqual([
    ["first", "first", "kept", "none"],
    ["middle", "last", "reinterpreted", "changes-data"],
    ["last", undefined, "dropped", "changes-data"],
  ]);
  expect(rulesOf(report)).toEqual([
    "generic-record/value-misplaced",
    "generic-record/value-dropped",
  ]);
  expect(report.headline.params).toEqual({ fields: 2 });
  expect(report.steps.at(-1).detail.params.isByPosition).toBe(true);
});

test("two swapped fields of a GenericRecord swap their values", async () => {
  const report = await ask(person("first", "last"), person("last", "first"), GENERIC);
  expect(ribbons(report).map(([from, to]) => `${from}>${to}`)).toEqual([
    "first>last",
    "last>first",
  ]);
  expect(report.records[0].status).toBe("changed");
});

test("where the headline says that nobody can tell, so does a step", async () => {
  const { risk, steps } = await ask(person("first", "last"), person("first"), {
    ...GENERIC,
    backend: "heap",
  });
  expect(risk).toBe("unknown");
  expect(steps.filter(({ status }) => status === "uncertain").map(({ id }) => id)).toEqual([
    "read",
  ]);
});

test("a subclass's field that is retyped as it moves up is told, though the superclass only gains one", async () => {
  const before = order(nested("Gift extends Order", "public int wraps;"));
  const after = order("public String wraps;", nested("Gift extends Order"));
  expect(rulesOf(await ask(before, after, { both: { type: "Order" } }))).toContain(
    "subclass/changed",
  );
});

test("a value under Kryo whose class has no source is not shown as kept", async () => {
  const parcel = order("public java.util.ArrayList<Parcel> parcels;");
  const { records } = await ask(parcel, parcel, { records: '{"parcels": [{"weight": 1}]}' });
  expect(records[0].status).toBe("unknown");
});

test.each([
  [undefined, "incompatible"],
  [true, "incompatible"],
  [false, "unverifiable"],
])("with flinkAvro %s, a Kryo upgrade beside an Avro class is %s", async (flinkAvro, verdict) => {
  const traced = order("public java.util.UUID trace;");
  const files = [
    { name: "Order.java", text: traced },
    { name: "p.avsc", text: JSON.stringify(person("name")) },
  ];
  const options = {
    both: { files: flinkAvro ? files.slice(0, 1) : files, flinkAvro },
    old: { flink: "1.20" },
  };
  expect((await ask(traced, traced, options)).verdict).toBe(verdict);
});
