import type { AvroSchema, AvroValue } from "../../../avro";
import { branchPath, elementPath } from "../../../avro/paths";
import { labelOf } from "../../../avro/schema";
import { branchOf, mapValues, valueAt, type UnionValue } from "../../../avro/values/value";
import { fieldPath } from "../../../format/field-map";
import type { AvroClass } from "../../../format/state-scenario";
import { convert, DOUBLE, floatValue, integerValue, LONG } from "../../../jvm/value";
import { EXCEPTIONS, indexOutOfBounds } from "../exceptions";
import { Failure } from "../failure";
import type { Serializer } from "../../source/serializer";

// Flink's AvroSerializer resolves schemas only when it reads into a generated class. Any other
// record is read as it was written, and then written with the new schema by position: no names,
// no aliases and no defaults.

const NUMBERS = ["int", "long", "float", "double"] as const;

export function isWrittenByPosition(was: Serializer, is: Serializer): boolean {
  if (was.kind !== "avro" || is.kind !== "avro") return false;
  return (
    was.avroClass === "generic" ||
    is.avroClass === "generic" ||
    labelOf(was.schema) !== labelOf(is.schema)
  );
}

export function isNumber(
  schema: AvroSchema,
): schema is AvroSchema & { kind: (typeof NUMBERS)[number] } {
  return NUMBERS.some((kind) => kind === schema.kind);
}

/** The type that takes a value of `from`, or the exception. A union wants the very same type. */
export function targetFor(from: AvroSchema, to: AvroSchema): AvroSchema | string {
  if (to.kind === "union") {
    const branch = to.branches[to.indexes.get(labelOf(from)) ?? -1];
    return branch ?? "org.apache.avro.UnresolvedUnionException: Not in union";
  }
  if (to.kind === "null" || to.kind === from.kind || (isNumber(from) && isNumber(to))) return to;
  if (to.kind === "enum") return `org.apache.avro.AvroTypeException: value is not a ${to.name}`;
  return from.kind === "null" ? EXCEPTIONS.nullPointer : EXCEPTIONS.classCast;
}

function noSuchPosition(position: number, count: number, avroClass: AvroClass): string {
  return avroClass === "generic"
    ? indexOutOfBounds(position, count)
    : `java.lang.IndexOutOfBoundsException: Invalid index: ${position}`;
}

/** What Java's `GenericDatumWriter` makes of a value of another schema. Throws a `Failure`. */
export function writeByPosition(
  from: AvroSchema,
  to: AvroSchema,
  value: AvroValue,
  path: string,
  avroClass: AvroClass,
): AvroValue {
  if (from.kind === "union") {
    const union = value as UnionValue;
    return writeByPosition(branchOf(from, union), to, union.value, path, avroClass);
  }
  const target = targetFor(from, to);
  if (typeof target === "string") throw new Failure("write", path, target);
  if (to.kind === "union") {
    const inner = writeByPosition(from, target, value, branchPath(path, to, target), avroClass);
    return { branch: to.branches.indexOf(target), value: inner };
  }
  if (to.kind === "record" && from.kind === "record") {
    return to.fields.map(({ name, type, position }) => {
      const source = from.fields[position];
      const at = fieldPath(path, name);
      if (!source)
        throw new Failure("write", at, noSuchPosition(position, from.fields.length, avroClass));
      return writeByPosition(source.type, type, valueAt(value, position), at, avroClass);
    });
  }
  if ("element" in to && "element" in from) {
    const write = (item: AvroValue): AvroValue =>
      writeByPosition(from.element, to.element, item, elementPath(path, to), avroClass);
    return to.kind === "array" ? (value as AvroValue[]).map(write) : mapValues(value, write);
  }
  if (to.kind === "enum" && !to.ordinals.has(value as string))
    throw new Failure("write", path, EXCEPTIONS.nullPointer);
  if (to.kind === "fixed") {
    const bytes = value as Uint8Array;
    if (bytes.length < to.size)
      throw new Failure("write", path, "java.lang.IndexOutOfBoundsException");
    return bytes.slice(0, to.size);
  }
  if (isNumber(to)) return castNumber(value as number | bigint, to.kind);
  return to.kind === "null" ? null : value;
}

/** As Java's `intValue()`, `longValue()` and so on. */
function castNumber(number: number | bigint, name: (typeof NUMBERS)[number]): number | bigint {
  const boxed =
    typeof number === "bigint" ? integerValue(number, LONG) : floatValue(number, DOUBLE);
  const cast = convert(boxed, { kind: "primitive", name });
  const value = cast?.kind === "integer" || cast?.kind === "float" ? cast.value : number;
  return name === "long" ? BigInt(value) : Number(value);
}
