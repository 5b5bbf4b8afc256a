// Numbers as Java's `DataOutput` and `DataInput` have them: big-endian, in two's complement.

/** The bytes do not fit the serializer that reads them. The message is Java's exception. */
export class Misread extends Error {}

export class OutOfBytes extends Misread {
  constructor() {
    super("java.io.EOFException");
  }
}

export function intBytes(value: bigint | number, byteCount: number): number[] {
  const bytes: number[] = [];
  if (typeof value === "number" && byteCount <= 4) {
    for (let at = byteCount - 1; at >= 0; at--) bytes.push((value >> (8 * at)) & 0xff);
    return bytes;
  }
  for (let rest = BigInt(value); bytes.length < byteCount; rest >>= 8n) {
    bytes.push(Number(rest & 0xffn));
  }
  return bytes.reverse();
}

const FLOAT_BITS = new DataView(new ArrayBuffer(8));

export function floatBytes(value: number, byteCount: 4 | 8): number[] {
  // Java writes one NaN, while JavaScript may keep any.
  if (Number.isNaN(value))
    return intBytes(byteCount === 4 ? 0x7fc00000 : 0x7ff8n << 48n, byteCount);
  if (byteCount === 4) FLOAT_BITS.setFloat32(0, value);
  else FLOAT_BITS.setFloat64(0, value);
  return [...new Uint8Array(FLOAT_BITS.buffer, 0, byteCount)];
}

export function flagBytes(isSet: boolean): number[] {
  return [isSet ? 1 : 0];
}

/** Seven bits a byte, lowest first. */
export function varintBytes(value: number): number[] {
  return value < 0x80 ? [value] : [(value & 0x7f) | 0x80, ...varintBytes(value >>> 7)];
}

export class ByteReader {
  position = 0;

  constructor(readonly data: Uint8Array) {}

  get remaining(): number {
    return this.data.length - this.position;
  }

  take(byteCount: number): Uint8Array {
    this.requireRoom(byteCount);
    this.position += byteCount;
    return this.data.subarray(this.position - byteCount, this.position);
  }

  /** Passes over these bytes if they are next. */
  skip(bytes: number[]): boolean {
    const isNext = bytes.every((byte, at) => this.data[this.position + at] === byte);
    if (isNext) this.position += bytes.length;
    return isNext;
  }

  uint16(): number {
    return (this.byte() << 8) | this.byte();
  }

  int32(): number {
    return (this.uint16() << 16) | this.uint16();
  }

  /** A `long` that is a size or an offset, and so fits a number. */
  offset(): number {
    return this.int32() * 2 ** 32 + (this.int32() >>> 0);
  }

  /** As `readUTF`: each UTF-16 unit on its own, in one to three bytes. */
  utf(): string {
    const text = new ByteReader(this.take(this.uint16()));
    const units: string[] = [];
    while (text.remaining > 0) {
      let unit = text.byte();
      if (unit >= 0xe0) unit = ((unit & 0x0f) << 12) | (text.lowSix() << 6) | text.lowSix();
      else if (unit >= 0x80) unit = ((unit & 0x1f) << 6) | text.lowSix();
      units.push(String.fromCharCode(unit));
    }
    return units.join("");
  }

  int(byteCount: number): bigint {
    if (byteCount === 4) return BigInt(this.int32());
    let value = 0n;
    for (const byte of this.take(byteCount)) value = (value << 8n) | BigInt(byte);
    return BigInt.asIntN(8 * byteCount, value);
  }

  float(byteCount: 4 | 8): number {
    new Uint8Array(FLOAT_BITS.buffer).set(this.take(byteCount));
    return byteCount === 4 ? FLOAT_BITS.getFloat32(0) : FLOAT_BITS.getFloat64(0);
  }

  byte(): number {
    this.requireRoom(1);
    return this.data[this.position++] ?? 0;
  }

  flag(): boolean {
    return this.byte() !== 0;
  }

  varint(): number {
    let value = 0;
    for (let shift = 0; ; shift += 7) {
      const byte = this.byte();
      value |= (byte & 0x7f) << shift;
      if (byte < 0x80) return value;
    }
  }

  /** Reads `count` things, each at least a byte long, so that a misread count ends at once. */
  repeat<T>(count: number, read: () => T): T[] {
    this.requireRoom(count);
    return Array.from({ length: count }, read);
  }

  private lowSix(): number {
    const byte = this.remaining > 0 ? this.byte() : 0;
    if (byte >> 6 !== 0b10) throw new Misread("java.io.UTFDataFormatException");
    return byte & 0x3f;
  }

  private requireRoom(byteCount: number): void {
    if (byteCount < 0) throw new Misread(`java.lang.NegativeArraySizeException: ${byteCount}`);
    if (byteCount > this.remaining) throw new OutOfBytes();
  }
}
