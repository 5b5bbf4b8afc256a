/** Thrown at anything out of the ordinary. The decoder then reads that record, and says what. */
export const GIVE_UP = new Error("This record needs the decoder");

/** Below this, a loop copies sooner than a view can be made. */
const SHORT_RUN = 48;

/** Avro bytes that are being read. It takes numbers only in their shortest form. */
export class Input {
  position = 0;
  depth = 0;
  /** Nulls take no bytes, so a few bytes can claim billions of them. */
  itemsLeft: number;
  readonly view: DataView;

  constructor(readonly bytes: Uint8Array) {
    this.view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
    this.itemsLeft = bytes.length;
  }

  /** Passes over some bytes, and returns where they start. */
  skip(length: number): number {
    const start = this.position;
    if (length < 0 || length > this.bytes.length - start) throw GIVE_UP;
    this.position += length;
    return start;
  }

  byte(): number {
    const byte = this.bytes[this.position++];
    if (byte === undefined) throw GIVE_UP;
    return byte;
  }

  int(): number {
    let zigzag = 0;
    for (let shift = 0; shift <= 28; shift += 7) {
      const byte = this.byte();
      if (shift === 28 && byte > 0x0f) break;
      zigzag |= (byte & 0x7f) << shift;
      if (byte < 0x80) return (zigzag >>> 1) ^ -(zigzag & 1);
    }
    throw GIVE_UP;
  }

  /** Passes over a long, and returns where it starts. */
  skipLong(): number {
    const start = this.position;
    let last = this.byte();
    while (last >= 0x80) last = this.byte();
    const length = this.position - start;
    const isTooLong = length > 10 || (length === 10 && last > 1);
    if (isTooLong || (length > 1 && last === 0)) throw GIVE_UP;
    return start;
  }
}

/** Avro bytes that are being written, into a buffer that grows. */
export class Output {
  length = 0;
  private bytes = new Uint8Array(1024);
  private view = new DataView(this.bytes.buffer);

  int(value: number): void {
    this.reserve(5);
    let zigzag = ((value << 1) ^ (value >> 31)) >>> 0;
    for (; zigzag >= 0x80; zigzag >>>= 7) this.bytes[this.length++] = (zigzag & 0x7f) | 0x80;
    this.bytes[this.length++] = zigzag;
  }

  double(value: number): void {
    this.reserve(8);
    this.view.setFloat64(this.length, value, true);
    this.length += 8;
  }

  copy(source: Uint8Array, start = 0, end = source.length): void {
    this.reserve(end - start);
    const { bytes, length } = this;
    if (end - start > SHORT_RUN) bytes.set(source.subarray(start, end), length);
    else for (let at = start; at < end; at++) bytes[length + at - start] = source[at] as number;
    this.length += end - start;
  }

  sized(content: Uint8Array): void {
    this.int(content.length);
    this.copy(content);
  }

  /** Puts the last runs in another order. Run `n` goes from `bounds[n]` up to `bounds[n + 1]`. */
  reorder(bounds: number[], order: number[]): void {
    const [start = 0, end] = [bounds[0], this.length];
    for (const run of order) this.copy(this.bytes, bounds[run], bounds[run + 1]);
    this.bytes.copyWithin(start, end, this.length);
    this.length = end;
  }

  /** What was written. The output then starts anew. */
  take(): Uint8Array<ArrayBuffer> {
    const written = this.bytes.slice(0, this.length);
    this.length = 0;
    return written;
  }

  private reserve(more: number): void {
    if (this.length + more <= this.bytes.length) return;
    const larger = new Uint8Array(2 * (this.length + more));
    larger.set(this.bytes);
    this.bytes = larger;
    this.view = new DataView(larger.buffer);
  }
}
