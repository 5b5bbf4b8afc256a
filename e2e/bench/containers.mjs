import avsc from "avsc";
import { order, ORDER_SCHEMAS } from "./inputs.mjs";

/** An avsc type whose longs are BigInts. */
export function avscType(text) {
  const long = avsc.types.LongType.__with({
    fromBuffer: (bytes) => bytes.readBigInt64LE(),
    toBuffer(value) {
      const bytes = Buffer.allocUnsafe(8);
      bytes.writeBigInt64LE(value);
      return bytes;
    },
    fromJSON: BigInt,
    toJSON: Number,
    isValid: (value) => typeof value === "bigint",
    compare: (a, b) => Math.sign(Number(a - b)),
  });
  return avsc.Type.forSchema(JSON.parse(text), { registry: { long }, wrapUnions: false });
}

const BLOCK = avsc.Type.forSchema({
  type: "record",
  fields: [
    { name: "count", type: "long" },
    { name: "data", type: "bytes" },
    { name: "sync", type: { type: "fixed", size: 16 } },
  ],
});
const METADATA = avsc.Type.forSchema({ type: "map", values: "bytes" });
const MAGIC = Buffer.from("Obj\x01");
const SYNC = Buffer.alloc(16, 7);
/** About the 64 kB at which Java Avro ends a block. */
const RECORDS_A_BLOCK = 625;

/** An uncompressed container of orders. */
export function orderContainer(count) {
  const type = avscType(ORDER_SCHEMAS[0]);
  const parts = [MAGIC, METADATA.toBuffer({ "avro.schema": Buffer.from(ORDER_SCHEMAS[0]) }), SYNC];
  for (let first = 0; first < count; first += RECORDS_A_BLOCK) {
    const length = Math.min(RECORDS_A_BLOCK, count - first);
    const records = Array.from({ length }, (_, at) => type.toBuffer(order(first + at)));
    parts.push(BLOCK.toBuffer({ count: length, data: Buffer.concat(records), sync: SYNC }));
  }
  return Buffer.concat(parts);
}

/** The bytes of an uncompressed container's records, one after another. */
export function recordBytesOf(container) {
  const parts = [];
  let offset = METADATA.decode(container, MAGIC.length).offset + SYNC.length;
  while (offset < container.length) {
    const block = BLOCK.decode(container, offset);
    parts.push(block.value.data);
    offset = block.offset;
  }
  return Buffer.concat(parts);
}
