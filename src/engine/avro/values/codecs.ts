import type { Type } from "avsc";
import avsc from "avsc/etc/browser/avsc-types.js";
import { Buffer } from "buffer";
import { fitsBits, type AvroValue } from "./value";

// avsc reads and writes every scalar. The walk over a value is ours, because each run of bytes is
// labelled with its field, and because avsc refuses or loses names that Java's Avro accepts.

/** avsc's own long is a double, and flips the sign of some values that a double does hold. */
const long = avsc.types.LongType.__with({
  fromBuffer: (bytes: Buffer) => bytes.readBigInt64LE(0),
  toBuffer(value: bigint) {
    const bytes = Buffer.alloc(8);
    bytes.writeBigInt64LE(value, 0);
    return bytes;
  },
  fromJSON: BigInt,
  toJSON: String,
  isValid: (value: unknown) => typeof value === "bigint",
  compare: (a: bigint, b: bigint) => Math.sign(Number(a - b)),
});

export const CODECS = {
  boolean: avsc.Type.forSchema("boolean"),
  int: avsc.Type.forSchema("int"),
  long,
  float: avsc.Type.forSchema("float"),
  double: avsc.Type.forSchema("double"),
} satisfies Record<string, Type>;

/** The same memory as a `Buffer`, which is all that avsc takes. */
export function asBuffer(bytes: Uint8Array): Buffer {
  return Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length);
}

/** Room for any scalar, used again and again: making a buffer costs more than filling it. */
const SCRATCH = Buffer.alloc(10);

/** The bytes are valid until the next call. */
export function scalarBytes(kind: keyof typeof CODECS, value: AvroValue): Uint8Array {
  // A long that fits an int has the same bytes, which avsc writes far sooner.
  const isSmall = typeof value === "bigint" && fitsBits(value, 32);
  const length = isSmall
    ? CODECS.int.encode(Number(value), SCRATCH)
    : CODECS[kind].encode(value, SCRATCH);
  return SCRATCH.subarray(0, length);
}
