import { SpanWriter, type Encoded, type SpanRole } from "../../util/bytes";
import { fieldPath } from "../../format/field-map";
import { branchPath, elementPath } from "../paths";
import type { AvroSchema } from "../schema";
import { scalarBytes, type CODECS } from "./codecs";
import { utf8Bytes } from "./text";
import { branchOf, valueAt, type AvroValue, type MapValue, type UnionValue } from "./value";

/** How an encoding writes numbers. The parts of a value come in the same order in each. */
export interface NumberEncoding {
  /** A length, an enum's symbol and a union's branch are written as an `int`. */
  scalar(kind: keyof typeof CODECS, value: AvroValue): Iterable<number>;
  /** The number of items in a block. */
  count(items: number): Iterable<number>;
}

const ZIGZAG: NumberEncoding = { scalar: scalarBytes, count: (items) => scalarBytes("int", items) };

/** Avro's binary encoding, each run of bytes labelled with its field. */
export function encodeAvroValue(schema: AvroSchema, value: AvroValue, path: string): Encoded {
  const out = new SpanWriter();
  new AvroEncoder(out, ZIGZAG).value(schema, value, path);
  return out.finish();
}

/** The same bytes, without the labels. */
export function avroBytes(schema: AvroSchema, value: AvroValue): Uint8Array {
  return encodeAvroValue(schema, value, "").data;
}

export class AvroEncoder {
  constructor(
    private readonly out: SpanWriter,
    private readonly numbers: NumberEncoding,
  ) {}

  value(schema: AvroSchema, value: AvroValue, path: string): void {
    switch (schema.kind) {
      case "null":
        return;
      case "string":
      case "bytes":
        return this.sized(value as string | Uint8Array, path);
      case "fixed":
        return this.out.write(path, "value", value as Uint8Array);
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
        return this.out.write(path, "value", this.numbers.scalar(schema.kind, value));
    }
  }

  private int(value: number, path: string, role: SpanRole): void {
    this.out.write(path, role, this.numbers.scalar("int", value));
  }

  private sized(content: string | Uint8Array, path: string): void {
    const bytes = utf8Bytes(content);
    this.int(bytes.length, path, "length");
    this.out.write(path, "value", bytes);
  }

  /** All elements in one block, then the empty block that ends the container. */
  private block<Item>(items: Item[], path: string, writeItem: (item: Item) => void): void {
    if (items.length > 0) this.out.write(path, "length", this.numbers.count(items.length));
    items.forEach(writeItem);
    this.out.write(path, "length", this.numbers.count(0));
  }
}
