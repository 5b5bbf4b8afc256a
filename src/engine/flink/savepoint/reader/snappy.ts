import { uncompress } from "snappyjs";
import { ByteStream } from "../../../util/byte-stream";
import { expectThat } from "./ranges";

const FRAMES = { compressed: 0, plain: 1, firstSkippable: 0x80 };
const CHECKSUM_SIZE = 4;
const LARGEST_BLOCK = 64 * 1024;

/** Snappy's framing format. Like Flink, it does not verify the checksums. Throws `Misread`. */
export async function* unsnap(chunks: AsyncIterable<Uint8Array>): AsyncGenerator<Uint8Array> {
  const stream = new ByteStream(chunks);
  while (!(await stream.atEnd())) {
    const [type = 0, low = 0, middle = 0, high = 0] = await stream.take(4);
    const size = low | (middle << 8) | (high << 16);
    const frame = await stream.take(size);
    expectThat(frame.length === size);
    if (type >= FRAMES.firstSkippable) continue;
    expectThat(type === FRAMES.compressed || type === FRAMES.plain);
    const block = frame.subarray(CHECKSUM_SIZE);
    yield type === FRAMES.plain ? block : unpack(block);
  }
}

function unpack(block: Uint8Array): Uint8Array {
  try {
    return uncompress(block, LARGEST_BLOCK);
  } catch {
    expectThat(false);
  }
}
