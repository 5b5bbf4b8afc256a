import { Buffer } from "buffer";
import { Decompress } from "fzstd";
import { uncompress } from "snappyjs";
import { LIMITS } from "../../core/limits";

/** Throws on a block that is damaged, or that unpacks to more than all records may take. */
export type Decompressor = (block: Uint8Array) => Uint8Array | Promise<Uint8Array>;

const CHECKSUM_LENGTH = 4;

export const DECOMPRESSORS = new Map<string, Decompressor>([
  ["null", (block) => block],
  ["deflate", inflate],
  ["snappy", (block) => uncompress(block.subarray(0, -CHECKSUM_LENGTH), LIMITS.recordsSize)],
  ["zstandard", unzstd],
]);

async function inflate(block: Uint8Array): Promise<Uint8Array> {
  const output = new Output();
  const stream = new Blob([block.slice()]).stream();
  const reader = stream.pipeThrough(new DecompressionStream("deflate-raw")).getReader();
  for (let next = await reader.read(); !next.done; next = await reader.read()) {
    output.add(next.value);
  }
  return output.bytes();
}

function unzstd(block: Uint8Array): Uint8Array {
  const output = new Output();
  new Decompress((chunk) => output.add(chunk.slice())).push(block, true);
  return output.bytes();
}

class Output {
  private readonly chunks: Uint8Array[] = [];
  private length = 0;

  add(chunk: Uint8Array): void {
    this.length += chunk.length;
    if (this.length > LIMITS.recordsSize) throw new RangeError("The block is too large");
    this.chunks.push(chunk);
  }

  bytes(): Uint8Array {
    return Buffer.concat(this.chunks);
  }
}
