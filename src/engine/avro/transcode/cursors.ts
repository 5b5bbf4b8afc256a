/** Thrown at anything out of the ordinary. The decoder then reads that record, and says what. */
export const GIVE_UP = new Error("This record needs the decoder");

/** Below this, a loop copies sooner than a view can be made. */
const SHORT_RUN = 128;
const WORD = 4;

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
    const first = this.byte();
    const zigzag = first < 0x80 ? first : this.restOfInt(first & 0x7f);
    return (zigzag >>> 1) ^ -(zigzag & 1);
  }

  /** Passes over a long, and returns where it starts. */
  skipLong(): number {
    const { bytes, position: start } = this;
    let at = start;
    while (at < bytes.length && (bytes[at] as number) >= 0x80) at++;
    this.position = at;
    const last = this.byte();
    const length = this.position - start;
    const isTooLong = length > 10 || (length === 10 && last > 1);
    if (isTooLong || (length > 1 && last === 0)) throw GIVE_UP;
    return start;
  }

  private restOfInt(lowBits: number): number {
    let zigzag = lowBits;
    for (let shift = 7; shift <= 28; shift += 7) {
      const byte = this.byte();
      if (shift === 28 && byte > 0x0f) break;
      zigzag |= (byte & 0x7f) << shift;
      if (byte < 0x80) return zigzag;
    }
    throw GIVE_UP;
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

  copy(source: Uint8Array): void {
    this.reserve(source.length);
    this.bytes.set(source, this.length);
    this.length += source.length;
  }

  /** Copies the bytes that the input has passed over since `start`. */
  keep(input: Input, start: number): void {
    this.copyRun(input.view, start, input.position);
  }

  copyRun(source: DataView, start: number, end: number): void {
    const size = end - start;
    if (size > SHORT_RUN) {
      return this.copy(new Uint8Array(source.buffer, source.byteOffset + start, size));
    }
    this.reserve(size);
    const { view, length } = this;
    this.length += size;
    if (size < WORD) {
      for (let at = 0; at < size; at++) view.setUint8(length + at, source.getUint8(start + at));
      return;
    }
    // The last word may overlap the one before it, so that no single bytes are left.
    const last = size - WORD;
    for (let at = 0; at < last; at += WORD) {
      view.setInt32(length + at, source.getInt32(start + at, true), true);
    }
    view.setInt32(length + last, source.getInt32(start + last, true), true);
  }

  sized(content: Uint8Array): void {
    this.int(content.length);
    this.copy(content);
  }

  /** Puts the last runs in another order. Run `n` goes from `bounds[n]` up to `bounds[n + 1]`. */
  reorder(bounds: number[], order: number[]): void {
    const end = this.length;
    for (const run of order) this.copyRun(this.view, bounds[run] ?? 0, bounds[run + 1] ?? 0);
    const endOfCopy = this.length;
    this.length = bounds[0] ?? 0;
    this.copyRun(this.view, end, endOfCopy);
  }

  /** What was written, which is valid until more is. The output then starts anew. */
  take(): Uint8Array<ArrayBuffer> {
    const written = this.bytes.subarray(0, this.length);
    this.length = 0;
    return written;
  }

  private reserve(more: number): void {
    if (this.length + more > this.bytes.length) this.grow(more);
  }

  private grow(more: number): void {
    const larger = new Uint8Array(2 * (this.length + more));
    larger.set(this.bytes);
    this.bytes = larger;
    this.view = new DataView(larger.buffer);
  }
}
