import { avro, java, migration, record } from "./case.mjs";

const millis = { type: "long", logicalType: "timestamp-millis" };
const micros = { type: "long", logicalType: "timestamp-micros" };
const status = (...symbols) => ({ type: "enum", name: "Status", symbols });
const hash = { type: "fixed", name: "Hash", size: 2 };

const BEFORE = {
  id: "int",
  amount: "float",
  at: millis,
  status: status("OPEN", "PAID"),
  lines: { type: "array", items: record("Line", { sku: "string" }) },
  extras: { type: "map", values: ["null", "int", "string"] },
  hash,
  raw: ["null", "bytes"],
};

const AFTER = {
  region: { field: { type: "string", default: "eu" } },
  id: "string",
  total: ["null", "double"],
  at: micros,
  status: status("PAID", "VOID", "OPEN"),
  lines: { type: "array", items: record("Position", { sku: "string" }) },
  extras: { type: "map", values: ["string", "long", "null"] },
  hash,
  raw: ["null", "bytes"],
};

const CHANGE = {
  fields: { "com.acme.Order.total": "amount" },
  records: [
    {
      id: 1,
      amount: 2.5,
      at: 1700000000123,
      status: "OPEN",
      lines: [{ sku: "a" }],
      extras: { a: { int: 1 }, b: { string: "x" }, c: null },
      hash: "\u0000ÿ",
      raw: { bytes: "é" },
    },
    { id: 2, amount: 0, at: -1, status: "PAID", lines: [], extras: {}, hash: "ab", raw: null },
  ],
};

function holding(schemaSide, count) {
  const holder = java([`public class Holder { public Order order; public ${count} count; }`]);
  return { ...holder, files: [...schemaSide.files, ...holder.files] };
}

export const AVRO_MIGRATIONS = [
  migration("avro-generated", {
    ...CHANGE,
    old: avro(BEFORE, { flink: "1.20" }),
    new: avro(AFTER),
  }),
  migration("avro-generic", {
    ...CHANGE,
    role: "list",
    old: avro(BEFORE, { avroClass: "generic" }),
    new: avro(AFTER, { avroClass: "generic" }),
  }),
  migration("avro-in-pojo", {
    role: "reducing",
    old: holding(avro({ id: "int" }), "int"),
    new: holding(avro({ id: "string" }), "long"),
    records: [
      { order: { id: 1 }, count: 1 },
      { order: null, count: 2 },
    ],
  }),
  migration("pojo-to-avro", {
    role: "map-value",
    old: java([
      "public class Order { public int id; public String note; public Status status; public List<String> tags; }",
      "public enum Status { OPEN, PAID }",
    ]),
    new: avro({
      id: "long",
      note: ["null", "string"],
      status: status("OPEN", "PAID"),
      tags: { type: "array", items: "string" },
    }),
    records: [
      { id: 1, note: "hi", status: "PAID", tags: ["a"] },
      { id: 2, note: null, status: "OPEN", tags: [] },
    ],
  }),
];
