import type { Buffer } from "buffer";
import { refuse } from "../../format/diagnostic";
import { fieldPath } from "../../format/field-map";
import { LIMITS } from "../../format/limits";
import { branchPath, elementPath } from "../paths";
import type { AvroSchema } from "../schema";
import { asBuffer, CODECS } from "./codecs";
import { stringValue, utf8Text } from "./text";
import { fitsBits, type AvroValue, type MapValue } from "./value";

/** Nulls and empty records take no bytes, so a few bytes can claim billions of them. */
const VALUES_PER_BYTE = 16;
const FREE_VALUES = 2 * LIMITS.fields;

/** Reads Avro's binary encoding. Throws an `InputError`, without a range, that names the field. */
export class Decoder {
  position = 0;
  private readonly bytes: Buffer;
  private valuesLeft: number;

  constructor(bytes: Uint8Array) {
    this.bytes = asBuffer(bytes);
    this.valuesLeft = FREE_VALUES + VALUES_PER_BYTE * bytes.length;
  }

  get remaining(): number {
    return this.bytes.length - this.position;
  }

  value(schema: AvroSchema, path: string, depth = 0): AvroValue {
    if (depth > LIMITS.depth) refuse(undefined, "limit/depth", { limit: LIMITS.depth });
    if (--this.valuesLeft < 0)
      refuse(undefined, "limit/values", { limit: FREE_VALUES, perByte: VALUES_PER_BYTE });
    switch (schema.kind) {
      case "null":
        return null;
      case "int": {
        const long = this.long(path);
        return fitsBits(long, 32) ? Number(long) : badBytes(path);
      }
      case "bytes":
        return this.sized(path);
      case "string":
        return stringValue(this.sized(path));
      case "fixed":
        return this.take(schema.size, path);
      case "enum":
        return schema.symbols[Number(this.long(path))] ?? badBytes(path);
      case "record":
        return schema.fields.map(({ name, type }) =>
          this.value(type, fieldPath(path, name), depth + 1),
        );
      case "array": {
        const items: AvroValue[] = [];
        const inner = elementPath(path, schema);
        this.blocks(path, () => items.push(this.value(schema.element, inner, depth + 1)));
        return items;
      }
      case "map": {
        const inner = elementPath(path, schema);
        return this.map(path, () => this.value(schema.element, inner, depth + 1));
      }
      case "union": {
        const branch = Number(this.long(path));
        const type = schema.branches[branch] ?? badBytes(path);
        return { branch, value: this.value(type, branchPath(path, schema, type), depth) };
      }
      default:
        return this.scalar(schema.kind, path);
    }
  }

  long(path: string): bigint {
    return this.scalar("long", path) as bigint;
  }

  take(length: number, path: string): Uint8Array {
    if (length < 0 || length > this.remaining) badBytes(path);
    this.position += length;
    return new Uint8Array(this.bytes.subarray(this.position - length, this.position));
  }

  sized(path: string): Uint8Array {
    return this.take(Number(this.long(path)), path);
  }

  map(path: string, readValue: () => AvroValue): MapValue {
    const entries: MapValue = new Map();
    this.blocks(path, () => entries.set(utf8Text(this.sized(path)), readValue()));
    return entries;
  }

  private scalar(kind: keyof typeof CODECS, path: string): AvroValue {
    const { value, offset } = CODECS[kind].decode(this.bytes, this.position);
    if (offset < 0) badBytes(path);
    this.position = offset;
    return value as AvroValue;
  }

  private blocks(path: string, readItem: () => void): void {
    for (let count = this.long(path); count !== 0n; count = this.long(path)) {
      // A negative count is followed by the block's size in bytes.
      if (count < 0n) this.long(path);
      for (let left = Math.abs(Number(count)); left > 0; left--) readItem();
    }
  }
}

function badBytes(path: string): never {
  return refuse(undefined, "avro/bad-bytes", { path });
}
