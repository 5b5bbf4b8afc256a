import { isNamed, meaningOf, type AvroSchema, type Field } from "../../avro";
import { refuse } from "../../format/diagnostic";
import { textOf } from "../../json/node";
import { LONGEST, sqlType, withNullable, type RowField, type SqlType } from "../types";

// Confluent's documented mapping from Avro to SQL. The `flink.` properties are those with which
// Flink notes, in a schema that it registers, what Avro cannot express.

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

/** `open` are the records that the type stands in. Throws an `InputError`. */
export function typeFromAvro(schema: AvroSchema, open: AvroSchema[] = []): SqlType {
  if (schema.kind !== "union") return withNullable(bareType(schema, open), schema.kind === "null");
  const branches = schema.branches.filter(({ kind }) => kind !== "null");
  const nullable = branches.length < schema.branches.length;
  const [only] = branches;
  if (only && branches.length === 1) return withNullable(typeFromAvro(only, open), nullable);
  const fields = branches.map((branch) => ({
    name: branchName(branch, branches),
    type: withNullable(typeFromAvro(branch, open), true),
    range: branch.range,
  }));
  return { name: "ROW", nullable, fields };
}

/** Branches that share a short name go by their full names. */
function branchName(branch: AvroSchema, branches: AvroSchema[]): string {
  if (!isNamed(branch)) return branch.kind;
  const namesakes = branches.filter((other) => isNamed(other) && other.name === branch.name);
  return namesakes.length > 1 ? branch.fullName : branch.name;
}

function bareType(schema: AvroSchema, open: AvroSchema[]): SqlType {
  switch (schema.kind) {
    case "record": {
      if (open.includes(schema))
        refuse(schema.range, "sql/recursive-schema", { name: schema.name });
      const fieldOf = ({ name, type, range }: Field): RowField => {
        return { name, range, type: typeFromAvro(type, [...open, schema]) };
      };
      return { ...sqlType("ROW"), fields: schema.fields.map(fieldOf) };
    }
    case "array": {
      const element = typeFromAvro(schema.element, open);
      const entry = isMapEntry(schema.element) ? element.fields : undefined;
      const [key, value] = ["key", "value"].map((name) => entry?.find((it) => it.name === name));
      if (key && value) return mapType(schema, key.type, value.type);
      return { ...sqlType("ARRAY"), parts: [element] };
    }
    case "map": {
      const key = withNullable(sqlType("STRING"), false);
      return mapType(schema, key, typeFromAvro(schema.element, open));
    }
    default:
      return logicalType(schema) ?? plainType(schema);
  }
}

/** Kafka Connect writes a map whose keys are not strings as an array of these. */
function isMapEntry(schema: AvroSchema): boolean {
  const isNamedSo = isNamed(schema) && schema.name === "MapEntry";
  return isNamedSo || textOf(schema.props.get("connect.internal.type")) === "MapEntry";
}

/** A multiset is written as a map from each element to its count. */
function mapType(schema: AvroSchema, key: SqlType, value: SqlType): SqlType {
  if (textOf(schema.props.get("flink.type")) === "multiset")
    return { ...sqlType("MULTISET"), parts: [key] };
  return { ...sqlType("MAP"), parts: [key, value] };
}

function logicalType(schema: AvroSchema): SqlType | undefined {
  const meaning = meaningOf(schema);
  if (meaning?.kind === "decimal") return sqlType("DECIMAL", meaning.precision, meaning.scale);
  if (!meaning || !schema.props.has("logicalType")) return undefined;
  if (meaning.kind === "date") return sqlType("DATE");
  if (!("digits" in meaning) || meaning.digits > 6) return undefined;
  const precision = numberProp(schema, "flink.precision") ?? meaning.digits;
  if (meaning.kind === "time") return meaning.digits === 3 ? sqlType("TIME", precision) : undefined;
  return sqlType(meaning.kind === "timestamp" ? "TIMESTAMP_LTZ" : "TIMESTAMP", precision);
}

function plainType(schema: AvroSchema): SqlType {
  if (schema.kind === "fixed") return sqlType("BINARY", schema.size);
  const longest = numberProp(schema, "flink.maxLength") ?? LONGEST;
  if (longest < LONGEST && schema.kind === "bytes") return sqlType("VARBINARY", longest);
  if (longest < LONGEST && schema.kind === "string") {
    return sqlType(numberProp(schema, "flink.minLength") === longest ? "CHAR" : "VARCHAR", longest);
  }
  const small = SMALL_INTEGERS.get(textOf(schema.props.get("connect.type")) ?? "");
  return sqlType((schema.kind === "int" && small) || (PLAIN.get(schema.kind) ?? "ANY"));
}

function numberProp({ props }: AvroSchema, name: string): number | undefined {
  const node = props.get(name);
  return node?.kind === "number" ? Number(node.text) : undefined;
}
