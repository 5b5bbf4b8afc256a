import { avroTypeName, defaultOf, type AvroSchema, type AvroValue, type Field } from "../avro";
import { utf8Text } from "../avro/values/text";
import { branchOf, valueAt, type MapValue, type UnionValue } from "../avro/values/value";
import { boxedName, isPrimitiveName } from "../jvm/types";
import {
  booleanValue,
  byteArray,
  floatValue,
  integerValue,
  STRING,
  textValue,
  type Instance,
  type JavaValue,
} from "../jvm/value";
import { BYTES, once, type Shape, type ShapeField } from "./shape";

const MAP_KEY: Shape = { kind: "scalar", className: STRING, label: "string", nullable: false };

export function avroShape(schema: AvroSchema): Shape {
  const base = { label: avroTypeName(schema), nullable: schema.kind === "null", schema };
  switch (schema.kind) {
    case "record": {
      const fields = once(() => schema.fields.map(shapeField));
      return { ...base, kind: "object", name: schema.fullName, id: schema.fullName, fields };
    }
    case "enum":
      return { ...base, kind: "enum", name: schema.fullName, constants: schema.symbols };
    case "array":
      return { ...base, kind: "sequence", container: "list", element: avroShape(schema.element) };
    case "map":
      return { ...base, kind: "map", key: MAP_KEY, value: avroShape(schema.element) };
    case "union": {
      const union = { label: base.label, nullable: schema.indexes.has("null") };
      const options = schema.branches
        .filter(({ kind }) => kind !== "null")
        .map((branch) => ({ ...avroShape(branch), inUnion: true }));
      const [only, ...others] = options;
      if (only && others.length === 0) return { ...only, ...union };
      return { ...union, kind: "choice", options };
    }
    default:
      return { ...base, kind: "scalar", className: scalarClass(schema) };
  }
}

function shapeField(field: Field): ShapeField {
  const start = (): JavaValue | undefined => {
    const value = field.default && defaultOf(field);
    return value === undefined ? undefined : exportedAvro(field.type, value);
  };
  return { name: field.name, aliases: field.aliases, shape: avroShape(field.type), start };
}

function scalarClass({ kind }: AvroSchema): string {
  if (isPrimitiveName(kind)) return boxedName({ kind: "primitive", name: kind });
  if (kind === "null") return "java.lang.Void";
  return kind === "string" ? STRING : BYTES;
}

/** An Avro value as the export leaves it: of Java's types, with logical types raw. */
export function exportedAvro(schema: AvroSchema, value: AvroValue): JavaValue {
  switch (schema.kind) {
    case "null":
      return null;
    case "record": {
      const fields = schema.fields.map(({ name, type, position }): [string, JavaValue] => [
        name,
        exportedAvro(type, valueAt(value, position)),
      ]);
      return { kind: "object", className: schema.fullName, fields: new Map(fields) };
    }
    case "enum":
      return { kind: "enum", className: schema.fullName, name: value as string };
    case "array": {
      const items = (value as AvroValue[]).map((item) => exportedAvro(schema.element, item));
      return { kind: "sequence", className: "java.util.ArrayList", items };
    }
    case "map": {
      const entries = [...(value as MapValue)].map(([key, entry]): [JavaValue, JavaValue] => [
        textValue(key),
        exportedAvro(schema.element, entry),
      ]);
      return { kind: "map", className: "java.util.LinkedHashMap", entries };
    }
    case "union": {
      const union = value as UnionValue;
      return exportedAvro(branchOf(schema, union), union.value);
    }
    case "boolean":
      return booleanValue(value as boolean);
    case "int":
    case "long":
      return integerValue(BigInt(value as number | bigint), scalarClass(schema));
    case "float":
    case "double":
      return floatValue(value as number, scalarClass(schema));
    case "string":
      return textValue(utf8Text(value as string | Uint8Array));
    default:
      return byteArray(value as Uint8Array);
  }
}

/** The way back, for what has no parts. */
export function avroScalar(schema: AvroSchema, value: Instance): AvroValue | undefined {
  if (value.kind === "integer") return schema.kind === "int" ? Number(value.value) : value.value;
  if (value.kind === "enum") return value.name;
  if (value.kind === "sequence") {
    return Uint8Array.from(value.items, (byte) =>
      byte?.kind === "integer" ? Number(byte.value) : 0,
    );
  }
  const isScalar = value.kind === "boolean" || value.kind === "float" || value.kind === "text";
  return isScalar ? value.value : undefined;
}
