import type { AvroSchema, AvroValue } from "../../../avro";
import { stringValue, utf8Text } from "../../../avro/values/text";
import { LIMITS } from "../../../format/limits";
import { Misread, type ByteReader } from "./byte-io";

/** As Flink's `DataInputDecoder`, which has numbers at their full width. Throws `Misread`. */
export function readAvroState(bytes: ByteReader, schema: AvroSchema, depth = 0): AvroValue {
  if (depth > LIMITS.depth) throw new Misread("java.lang.StackOverflowError");
  const read = (inner: AvroSchema): AvroValue => readAvroState(bytes, inner, depth + 1);
  const sized = (): Uint8Array => bytes.take(bytes.int32());
  const blocks = <Item>(readItem: () => Item): Item[] => {
    const all: Item[][] = [];
    for (let count = bytes.varint(); count !== 0; count = bytes.varint()) {
      all.push(bytes.repeat(count, readItem));
    }
    return all.flat();
  };

  switch (schema.kind) {
    case "null":
      return null;
    case "boolean":
      return bytes.flag();
    case "int":
      return bytes.int32();
    case "long":
      return bytes.int(8);
    case "float":
    case "double":
      return bytes.float(schema.kind === "float" ? 4 : 8);
    case "string":
      return stringValue(sized());
    case "bytes":
      return sized();
    case "fixed":
      return bytes.take(schema.size);
    case "enum":
      return [...schema.ordinals.keys()][bytes.int32()] ?? outOfBounds();
    case "record":
      return schema.fields.map(({ type }) => read(type));
    case "array":
      return blocks(() => read(schema.element));
    case "map":
      return new Map(blocks(() => [utf8Text(sized()), read(schema.element)] as const));
    case "union": {
      const branch = bytes.int32();
      return { branch, value: read(schema.branches[branch] ?? outOfBounds()) };
    }
  }
}

function outOfBounds(): never {
  throw new Misread("java.lang.ArrayIndexOutOfBoundsException");
}
