import { Inflate } from "fflate";
import { Decompress } from "fzstd";
import { compress, uncompress } from "snappyjs";
import { joinBytes } from "../../util/byte-stream";
import { toHex } from "../../util/bytes";
import { LIMITS } from "../../format/limits";

type Transform = (block: Uint8Array) => Uint8Array | Promise<Uint8Array>;

export interface Codec {
  /** Throws on a block that is damaged, or that unpacks to more than all records may take. */
  unpack: Transform;
  pack?: Transform;
}

const CHECKSUM_LENGTH = 4;
const INFLATE_SLICE = 16_384;

export const BLOCK_CODECS = new Map<string, Codec>([
  ["null", { unpack: (block) => block, pack: (block) => block }],
  ["deflate", { unpack: inflate, pack: deflate }],
  ["snappy", { unpack: unsnap, pack: (block) => joinBytes([compress(block), crc32(block)]) }],
  ["zstandard", { unpack: unzstd }],
]);

/**
 * Python's Avro leaves three bytes after the stream, which a browser's `DecompressionStream` refuses.
 * The block goes in by slices, so that one that unpacks to far too much is stopped early.
 */
function inflate(block: Uint8Array): Uint8Array {
  const output = new BoundedBytes();
  const stream = new Inflate((chunk) => output.add(chunk));
  for (let at = 0; at < block.length; at += INFLATE_SLICE) {
    stream.push(block.subarray(at, at + INFLATE_SLICE), at + INFLATE_SLICE >= block.length);
  }
  return output.bytes();
}

async function deflate(block: Uint8Array): Promise<Uint8Array> {
  const plain = new Blob([new Uint8Array(block)]).stream();
  const packed = new Response(plain.pipeThrough(new CompressionStream("deflate-raw")));
  return new Uint8Array(await packed.arrayBuffer());
}

function unsnap(block: Uint8Array): Uint8Array {
  const bytes = uncompress(block.subarray(0, -CHECKSUM_LENGTH), LIMITS.recordsSize);
  const checksum = block.subarray(-CHECKSUM_LENGTH);
  if (toHex(crc32(bytes)) !== toHex(checksum)) throw new Error("The checksum does not match");
  return bytes;
}

function unzstd(block: Uint8Array): Uint8Array {
  const output = new BoundedBytes();
  new Decompress((chunk) => output.add(chunk.slice())).push(block, true);
  return output.bytes();
}

const CRC_TABLE = Int32Array.from({ length: 256 }, (_, byte) => {
  let crc = byte;
  for (let bit = 0; bit < 8; bit++) crc = (crc >>> 1) ^ (crc & 1 ? 0xedb88320 : 0);
  return crc;
});

/** Big-endian, as it follows a Snappy block. */
function crc32(bytes: Uint8Array): Uint8Array {
  let crc = -1;
  for (const byte of bytes) crc = (crc >>> 8) ^ (CRC_TABLE[(crc ^ byte) & 0xff] as number);
  return Uint8Array.of(~crc >> 24, ~crc >> 16, ~crc >> 8, ~crc);
}

class BoundedBytes {
  private readonly chunks: Uint8Array[] = [];
  private length = 0;

  add(chunk: Uint8Array): void {
    this.length += chunk.length;
    if (this.length > LIMITS.recordsSize) throw new RangeError("The block is too large");
    this.chunks.push(chunk);
  }

  bytes(): Uint8Array {
    return joinBytes(this.chunks);
  }
}
