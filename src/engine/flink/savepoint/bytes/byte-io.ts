import { byteHex } from "../../../util/bytes";

/** The bytes do not fit the serializer that reads them. The message is Java's exception. */
export class Misread extends Error {}

/** A whole number as big-endian two's complement, in hexadecimal. */
export function intHex(value: bigint | number, byteCount: number): string {
  if (typeof value === "number" && value >= 0 && value < 256 && byteCount > 0) {
    return "00".repeat(byteCount - 1) + byteHex(value);
  }
  return BigInt.asUintN(8 * byteCount, BigInt(value))
    .toString(16)
    .padStart(2 * byteCount, "0");
}

const FLOAT_BITS = new DataView(new ArrayBuffer(8));

export function floatHex(value: number, byteCount: 4 | 8): string {
  // Java writes one NaN, while JavaScript may keep any.
  if (Number.isNaN(value)) return byteCount === 4 ? "7fc00000" : "7ff8000000000000";
  if (byteCount === 4) FLOAT_BITS.setFloat32(0, value);
  else FLOAT_BITS.setFloat64(0, value);
  return intHex(FLOAT_BITS.getBigInt64(0), 8).slice(0, 2 * byteCount);
}

export function flagHex(isSet: boolean): string {
  return isSet ? "01" : "00";
}

/** Seven bits a byte, lowest first. */
export function varintHex(value: number): string {
  return value < 0x80
    ? intHex(value, 1)
    : intHex((value & 0x7f) | 0x80, 1) + varintHex(value >>> 7);
}

export class ByteReader {
  private position = 0;

  constructor(private readonly hex: string) {}

  get atEnd(): boolean {
    return this.position === this.hex.length;
  }

  /** Passes over these bytes if they are next. */
  skip(hex: string): boolean {
    const isNext = this.hex.startsWith(hex, this.position);
    if (isNext) this.position += hex.length;
    return isNext;
  }

  int(byteCount: number): bigint {
    const end = this.position + 2 * byteCount;
    if (end > this.hex.length) throw new Misread("java.io.EOFException");
    const digits = this.hex.slice(this.position, end);
    this.position = end;
    return BigInt.asIntN(8 * byteCount, BigInt(`0x0${digits}`));
  }

  float(byteCount: 4 | 8): number {
    FLOAT_BITS.setBigInt64(0, this.int(byteCount) << BigInt(64 - 8 * byteCount));
    return byteCount === 4 ? FLOAT_BITS.getFloat32(0) : FLOAT_BITS.getFloat64(0);
  }

  byte(): number {
    return Number(this.int(1)) & 0xff;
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
    if (count < 0) throw new Misread(`java.lang.NegativeArraySizeException: ${count}`);
    if (2 * count > this.hex.length - this.position) throw new Misread("java.io.EOFException");
    return Array.from({ length: count }, read);
  }
}
