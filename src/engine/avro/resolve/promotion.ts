import type { AvroSchema } from "../schema";
import { stringValue, utf8Bytes, utf8Text } from "../values/text";
import { longToFloat, type AvroValue } from "../values/value";

type Kind = AvroSchema["kind"];

const PROMOTIONS: Partial<Record<Kind, Kind[]>> = {
  int: ["long", "float", "double"],
  long: ["float", "double"],
  float: ["double"],
  string: ["bytes"],
  bytes: ["string"],
};

export function promotes(writer: AvroSchema, reader: AvroSchema): boolean {
  return PROMOTIONS[writer.kind]?.includes(reader.kind) ?? false;
}

/** A scalar as the reader's type holds it, which is its own type or one that it promotes to. */
export function convertScalar(value: AvroValue, reader: AvroSchema): AvroValue {
  switch (reader.kind) {
    case "long":
      return BigInt(value as number | bigint);
    case "float":
      return typeof value === "bigint" ? longToFloat(value) : Math.fround(value as number);
    case "double":
      return Number(value);
    case "bytes":
      return utf8Bytes(value as string | Uint8Array);
    case "string":
      if (typeof value === "string") return value;
      return (isJavaString(reader) ? utf8Text : stringValue)(value as Uint8Array);
    default:
      return value;
  }
}

/** A `java.lang.String` cannot keep bytes that are not UTF-8, as Avro's own `Utf8` does. */
export function isJavaString({ props }: AvroSchema): boolean {
  const choice = props.get("avro.java.string");
  return choice?.kind === "string" && choice.value === "String";
}
