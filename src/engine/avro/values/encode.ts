import { SpanWriter, type Encoded, type SpanRole } from "../../util/bytes";
import { fieldPath } from "../../format/field-map";
import { branchPath, elementPath } from "../paths";
import type { AvroSchema } from "../schema";
import { scalarBytes } from "./codecs";
import { utf8Bytes } from "./text";
import { branchOf, valueAt, type AvroValue, type MapValue, type UnionValue } from "./value";

/** Avro's binary encoding, each run of bytes labelled with its field. */
export function encodeAvroValue(schema: AvroSchema, value: AvroValue, path: string): Encoded {
  const encoder = new Encoder();
  encoder.value(schema, value, path);
  return encoder.finish();
}

/** The same bytes, without the labels. */
export function avroBytes(schema: AvroSchema, value: AvroValue): Uint8Array {
  return encodeAvroValue(schema, value, "").data;
}

class Encoder extends SpanWriter {
  value(schema: AvroSchema, value: AvroValue, path: string): void {
    switch (schema.kind) {
      case "null":
        return;
      case "string":
      case "bytes":
        return this.sized(value as string | Uint8Array, path);
      case "fixed":
        return this.write(path, "value", value as Uint8Array);
      case "enum":
        return this.int(schema.ordinals.get(value as string) ?? 0, path, "value");
      case "record":
        return schema.fields.forEach(({ name, type, position }) => {
          this.value(type, valueAt(value, position), fieldPath(path, name));
        });
      case "array":
        return this.block(value as AvroValue[], path, (item) => {
          this.value(schema.element, item, elementPath(path, schema));
        });
      case "map":
        return this.block([...(value as MapValue)], path, ([key, entry]) => {
          this.sized(key, path);
          this.value(schema.element, entry, elementPath(path, schema));
        });
      case "union": {
        const union = value as UnionValue;
        const branch = branchOf(schema, union);
        this.int(union.branch, path, "branch");
        return this.value(branch, union.value, branchPath(path, schema, branch));
      }
      default:
        return this.write(path, "value", scalarBytes(schema.kind, value));
    }
  }

  private int(value: number, path: string, role: SpanRole): void {
    this.write(path, role, scalarBytes("int", value));
  }

  private sized(content: string | Uint8Array, path: string): void {
    const bytes = utf8Bytes(content);
    this.int(bytes.length, path, "length");
    this.write(path, "value", bytes);
  }

  /** All elements in one block, then the empty block that ends the container. */
  private block<Item>(items: Item[], path: string, writeItem: (item: Item) => void): void {
    if (items.length > 0) this.int(items.length, path, "length");
    items.forEach(writeItem);
    this.int(0, path, "length");
  }
}
