import {
  BIG_DECIMAL,
  BIG_INTEGER,
  BOOLEAN,
  booleanValue,
  CHARACTER,
  DOUBLE,
  FLOAT,
  floatValue,
  INTEGER,
  integerValue,
  LONG,
  STRING,
  textValue,
  type JavaValue,
  type ValueOf,
} from "../../../jvm/value";
import { flagBytes, floatBytes, intBytes, Misread, varintBytes, type ByteReader } from "./byte-io";
import { scalar, type Scalar } from "./scalar";
import { TIME_SCALARS } from "./time-scalars";

/** `BigIntSerializer` has a code of its own for each of these, counted from 1. */
const COMMON_BIG_INTEGERS = [0n, 1n, 10n];
const BIG_INTEGER_CODES = 4;

function whole(serializer: string, className: string, size: number): [string, Scalar] {
  const write = ({ value }: ValueOf<"integer">): number[] => intBytes(value, size);
  const read = (reader: ByteReader): JavaValue => integerValue(reader.int(size), className);
  return [className, scalar("integer", { serializer, write, read })];
}

function floating(serializer: string, className: string, size: 4 | 8): [string, Scalar] {
  const write = ({ value }: ValueOf<"float">): number[] => floatBytes(value, size);
  const read = (reader: ByteReader): JavaValue => floatValue(reader.float(size), className);
  return [className, scalar("float", { serializer, write, read })];
}

function writeBigInteger(value: bigint): number[] {
  const common = COMMON_BIG_INTEGERS.indexOf(value);
  if (common !== -1) return intBytes(common + 1, 4);
  const bitsWithSign = (value < 0n ? ~value : value).toString(2).length + 1;
  const size = Math.ceil(bitsWithSign / 8);
  return [...intBytes(size + BIG_INTEGER_CODES, 4), ...intBytes(value, size)];
}

function readBigInteger(reader: ByteReader): bigint | undefined {
  const code = Number(reader.int(4));
  if (code < BIG_INTEGER_CODES) return COMMON_BIG_INTEGERS[code - 1];
  return reader.int(code - BIG_INTEGER_CODES);
}

/** As `StringValue.readString`. */
export function readString(reader: ByteReader): string | null {
  const length = reader.varint() - 1;
  if (length === -1) return null;
  return reader.repeat(length, () => String.fromCharCode(reader.varint())).join("");
}

const string = scalar("text", {
  serializer: "StringSerializer",
  nullBytes: [0],
  // Not UTF-8: a varint for each UTF-16 unit.
  write({ value }) {
    const bytes = varintBytes(value.length + 1);
    for (let at = 0; at < value.length; at++) bytes.push(...varintBytes(value.charCodeAt(at)));
    return bytes;
  },
  read(reader) {
    const text = readString(reader);
    return text === null ? null : textValue(text);
  },
});

const boolean = scalar("boolean", {
  serializer: "BooleanSerializer",
  write: ({ value }) => flagBytes(value),
  read: (reader) => booleanValue(reader.flag()),
});

const nothing: Scalar = {
  serializer: "VoidSerializer",
  nullBytes: [0],
  write: () => undefined,
  read(reader) {
    reader.byte();
    return null;
  },
};

const bigInteger = scalar("integer", {
  serializer: "BigIntSerializer",
  nullBytes: intBytes(0, 4),
  write: ({ value }) => writeBigInteger(value),
  read(reader) {
    const value = readBigInteger(reader);
    return value === undefined ? null : integerValue(value, BIG_INTEGER);
  },
});

const bigDecimal = scalar("decimal", {
  serializer: "BigDecSerializer",
  nullBytes: intBytes(0, 4),
  write: ({ unscaled, scale }) => [...writeBigInteger(unscaled), ...intBytes(scale, 4)],
  read(reader) {
    const unscaled = readBigInteger(reader);
    if (unscaled === undefined) return null;
    const scale = Number(reader.int(4));
    if (Math.abs(scale) > 10_000) throw new Misread("java.lang.ArithmeticException");
    return { kind: "decimal", className: BIG_DECIMAL, unscaled, scale };
  },
});

/** By the class that each serializes. */
export const SCALARS = new Map<string, Scalar>([
  [STRING, string],
  [BOOLEAN, boolean],
  [BIG_INTEGER, bigInteger],
  [BIG_DECIMAL, bigDecimal],
  whole("ByteSerializer", "java.lang.Byte", 1),
  whole("ShortSerializer", "java.lang.Short", 2),
  whole("CharSerializer", CHARACTER, 2),
  whole("IntSerializer", INTEGER, 4),
  whole("LongSerializer", LONG, 8),
  floating("FloatSerializer", FLOAT, 4),
  floating("DoubleSerializer", DOUBLE, 8),
  ["java.lang.Void", nothing],
  ...TIME_SCALARS,
]);
