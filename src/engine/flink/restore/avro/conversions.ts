import type { AvroSchema, AvroValue } from "../../../avro";
import { meaningOf } from "../../../avro/meaning";
import { branchPath, elementPath } from "../../../avro/paths";
import { utf8Text } from "../../../avro/values/text";
import { branchOf, mapValues, valueAt, type UnionValue } from "../../../avro/values/value";
import { fieldPath } from "../../../format/field-map";
import { Failure } from "../failure";

const SECONDS_A_DAY = 86_400n;

/** A generated class holds some logical types as Java objects, which not every raw value makes. */
export function throughGeneratedClass(
  schema: AvroSchema,
  value: AvroValue,
  path: string,
): AvroValue {
  if (schema.kind === "record") {
    return schema.fields.map(({ name, type, position }) =>
      throughGeneratedClass(type, valueAt(value, position), fieldPath(path, name)),
    );
  }
  if ("element" in schema) {
    const convert = (item: AvroValue): AvroValue =>
      throughGeneratedClass(schema.element, item, elementPath(path, schema));
    return schema.kind === "array"
      ? (value as AvroValue[]).map(convert)
      : mapValues(value, convert);
  }
  if (schema.kind === "union") {
    const union = value as UnionValue;
    const branch = branchOf(schema, union);
    const at = branchPath(path, schema, branch);
    return { ...union, value: throughGeneratedClass(branch, union.value, at) };
  }

  const meaning = schema.props.has("logicalType") ? meaningOf(schema) : undefined;
  if (meaning?.kind === "time") {
    const time = BigInt(value as number | bigint);
    const isOfDay = time >= 0n && time < SECONDS_A_DAY * 10n ** BigInt(meaning.digits);
    if (!isOfDay)
      throw new Failure("read", path, "java.time.DateTimeException: Invalid value for NanoOfDay");
  }
  const isUuid = meaning?.kind === "uuid" && schema.kind === "string";
  return isUuid ? asUuid(utf8Text(value as string | Uint8Array), path) : value;
}

/** `UUID.fromString` takes groups that are too short, and writes them back padded. */
function asUuid(text: string, path: string): string {
  if (text.length > 36 || !/^[\da-f]+(-[\da-f]+){4}$/.test(text.toLowerCase())) {
    const exception = `java.lang.IllegalArgumentException: Invalid UUID string: ${text.slice(0, 40)}`;
    throw new Failure("read", path, exception);
  }
  const groups = text.toLowerCase().split("-");
  return [8, 4, 4, 4, 12]
    .map((width, at) => groups[at]?.padStart(width, "0").slice(-width))
    .join("-");
}
