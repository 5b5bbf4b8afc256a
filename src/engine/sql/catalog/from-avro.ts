import { checkExpansion, isNamed, meaningOf, type AvroSchema, type Field } from "../../avro";
import { refuse } from "../../format/diagnostic";
import { sqlType, withNullable, type RowField, type SqlType } from "../types";
import { emptyTable, type Table } from "./table";

// Confluent's documented mapping from Avro to SQL.

const PLAIN = new Map([
  ["null", "NULL"],
  ["boolean", "BOOLEAN"],
  ["int", "INT"],
  ["long", "BIGINT"],
  ["float", "FLOAT"],
  ["double", "DOUBLE"],
  ["string", "STRING"],
  ["enum", "STRING"],
  ["bytes", "BYTES"],
]);

const SMALL_INTEGERS = new Map([
  ["int8", "TINYINT"],
  ["int16", "SMALLINT"],
]);

/** The table that Flink infers from a version of a topic's subject. Throws an `InputError`. */
export function tableFromAvro(name: string, schema: AvroSchema): Table {
  checkExpansion(schema);
  if (schema.kind !== "record") refuse(schema.range, "sql/schema-not-a-record", { table: name });
  const fields = typeOf(schema, []).fields ?? [];
  const columns = fields.map((field) => ({ ...field, kind: "physical" as const }));
  return { ...emptyTable([name], schema.range), columns, schema };
}

/** `open` are the records that the type stands in. */
function typeOf(schema: AvroSchema, open: AvroSchema[]): SqlType {
  if (schema.kind !== "union") return withNullable(bareType(schema, open), schema.kind === "null");
  const branches = schema.branches.filter(({ kind }) => kind !== "null");
  const nullable = branches.length < schema.branches.length;
  const [only] = branches;
  if (only && branches.length === 1) return withNullable(typeOf(only, open), nullable);
  const fields = branches.map((branch) => ({
    name: isNamed(branch) ? branch.name : branch.kind,
    type: withNullable(typeOf(branch, open), true),
    range: branch.range,
  }));
  return { name: "ROW", nullable, fields };
}

function bareType(schema: AvroSchema, open: AvroSchema[]): SqlType {
  switch (schema.kind) {
    case "record": {
      if (open.includes(schema))
        refuse(schema.range, "sql/recursive-schema", { name: schema.name });
      const fieldOf = ({ name, type, range }: Field): RowField => {
        return { name, range, type: typeOf(type, [...open, schema]) };
      };
      return { ...sqlType("ROW"), fields: schema.fields.map(fieldOf) };
    }
    case "array": {
      const element = typeOf(schema.element, open);
      const isEntry = isNamed(schema.element) && schema.element.name === "MapEntry";
      const entry = isEntry ? element.fields?.map(({ type }) => type) : undefined;
      if (entry?.length === 2) return { ...sqlType("MAP"), parts: entry };
      return { ...sqlType("ARRAY"), parts: [element] };
    }
    case "map": {
      const key = withNullable(sqlType("STRING"), false);
      return { ...sqlType("MAP"), parts: [key, typeOf(schema.element, open)] };
    }
    default:
      return logicalType(schema) ?? plainType(schema);
  }
}

function logicalType(schema: AvroSchema): SqlType | undefined {
  const meaning = meaningOf(schema);
  if (meaning?.kind === "decimal") return sqlType("DECIMAL", meaning.precision, meaning.scale);
  if (!meaning || !schema.props.has("logicalType")) return undefined;
  if (meaning.kind === "date") return sqlType("DATE");
  if (meaning.kind === "time" && meaning.digits === 3) return sqlType("TIME", 3);
  if (!("digits" in meaning) || meaning.digits > 6) return undefined;
  if (meaning.kind === "timestamp") return sqlType("TIMESTAMP_LTZ", meaning.digits);
  return meaning.kind === "local-timestamp" ? sqlType("TIMESTAMP", meaning.digits) : undefined;
}

function plainType(schema: AvroSchema): SqlType {
  if (schema.kind === "fixed") return sqlType("BINARY", schema.size);
  const hint = schema.props.get("connect.type");
  const small = hint?.kind === "string" ? SMALL_INTEGERS.get(hint.value) : undefined;
  return sqlType((schema.kind === "int" && small) || (PLAIN.get(schema.kind) ?? "ANY"));
}
