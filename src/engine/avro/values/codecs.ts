import type { Type } from "avsc";
import avsc from "avsc/etc/browser/avsc-types.js";
import { Buffer } from "buffer";
import { byteHex } from "../../util/bytes";
import { utf8Bytes } from "./text";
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
const SHORT_ASCII = /^[ -~]{0,40}$/;

export function scalarHex(kind: keyof typeof CODECS, value: AvroValue): string {
  // A long that fits an int has the same bytes, which avsc writes far sooner.
  const isSmall = typeof value === "bigint" && fitsBits(value, 32);
  const length = isSmall
    ? CODECS.int.encode(Number(value), SCRATCH)
    : CODECS[kind].encode(value, SCRATCH);
  let hex = "";
  for (let at = 0; at < length; at++) hex += byteHex(SCRATCH[at] as number);
  return hex;
}

/** Bytes, or a text's UTF-8. */
export function hexOf(content: string | Uint8Array): string {
  if (typeof content !== "string" || !SHORT_ASCII.test(content)) {
    return asBuffer(utf8Bytes(content)).toString("hex");
  }
  let hex = "";
  for (let at = 0; at < content.length; at++) hex += byteHex(content.charCodeAt(at));
  return hex;
}
