import { labelOf, type AvroSchema, type Field, type RecordSchema } from "../../avro";
import type { JsonNode } from "../../json/node";
import type { SourceRange } from "../../format/source";
import { ANY, sqlType, withNullable, type RowField, type SqlType } from "../types";
import { physicalColumns, type Table } from "./table";

// Confluent's documented mapping from SQL to Avro. The schema's ranges point into the DDL.

type Scalar = "boolean" | "int" | "long" | "float" | "double" | "bytes" | "string";
type Props = Record<string, string | number>;

const PLAIN = new Map<string, [Scalar, Props?]>([
  ["BOOLEAN", ["boolean"]],
  ["TINYINT", ["int", { "connect.type": "int8" }]],
  ["SMALLINT", ["int", { "connect.type": "int16" }]],
  ["INT", ["int"]],
  ["BIGINT", ["long"]],
  ["FLOAT", ["float"]],
  ["DOUBLE", ["double"]],
  ["CHAR", ["string"]],
  ["VARCHAR", ["string"]],
  ["STRING", ["string"]],
  ["DATE", ["int", { logicalType: "date" }]],
  ["TIME", ["int", { logicalType: "time-millis" }]],
]);

/** The schema of a table's records: its subject's own, or the one that its DDL registers. */
export function schemaOf(table: Table): AvroSchema {
  return table.schema ?? record(table.name, physicalColumns(table), table.range);
}

function record(name: string, members: RowField[], range: SourceRange): RecordSchema {
  const fields = members.map((member, position): Field => ({
    name: member.name,
    position,
    type: avroOf(member.type, `${name}_${member.name}`, member.range),
    default: member.type.nullable ? { kind: "null", range: member.range } : undefined,
    aliases: [],
    order: "ascending",
    props: new Map(),
    range: member.range,
  }));
  const fieldsByName = new Map(fields.map((field) => [field.name, field]));
  return { kind: "record", ...named(name, range), isError: false, fields, fieldsByName };
}

function named(
  name: string,
  range: SourceRange,
): Pick<RecordSchema, "name" | "fullName" | "aliases" | "props" | "range"> {
  return { name, fullName: name, aliases: [], props: new Map(), range };
}

function avroOf(type: SqlType, name: string, range: SourceRange): AvroSchema {
  const bare = bareAvro(type, name, range);
  if (!type.nullable) return bare;
  const branches: AvroSchema[] = [{ kind: "null", props: new Map(), range }, bare];
  const indexes = new Map(branches.map((branch, index) => [labelOf(branch), index]));
  return { kind: "union", branches, indexes, props: new Map(), range };
}

function bareAvro(type: SqlType, name: string, range: SourceRange): AvroSchema {
  if (type.fields) return record(name, type.fields, range);
  if (type.name === "BINARY")
    return { kind: "fixed", ...named(name, range), size: type.size?.[0] ?? 1 };
  if (!type.parts) return scalar(type, range);

  const [key = ANY, value = withNullable(sqlType("INT"), false)] = type.parts;
  const base = { props: new Map(), range };
  if (type.name === "ARRAY") return { kind: "array", element: avroOf(key, name, range), ...base };
  if (PLAIN.get(key.name)?.[0] === "string") {
    return { kind: "map", element: avroOf(value, name, range), ...base };
  }
  const entry = [
    { name: "key", type: key, range },
    { name: "value", type: value, range },
  ];
  return { kind: "array", element: record(name, entry, range), ...base };
}

function scalar(type: SqlType, range: SourceRange): AvroSchema {
  const [kind, given = {}] = PLAIN.get(type.name) ?? sized(type);
  const props = Object.entries(given).map(([key, value]): [string, JsonNode] => [
    key,
    typeof value === "string"
      ? { kind: "string", value, range }
      : { kind: "number", text: String(value), range },
  ]);
  return { kind, props: new Map(props), range };
}

/** A type without a mapping, such as an interval, is taken for bytes. */
function sized({ name, size: [precision = 6, scale = 0] = [] }: SqlType): [Scalar, Props?] {
  const unit = precision > 3 ? "micros" : "millis";
  if (name === "DECIMAL") return ["bytes", { logicalType: "decimal", precision, scale }];
  if (name === "TIMESTAMP_LTZ") return ["long", { logicalType: `timestamp-${unit}` }];
  return name === "TIMESTAMP" ? ["long", { logicalType: `local-timestamp-${unit}` }] : ["bytes"];
}
