import type { AvroSchema, AvroValue } from "../avro";
import type { JsonNode } from "../json/node";
import { boxedName, type JavaType } from "./types";

export const STRING = "java.lang.String";
export const BOOLEAN = "java.lang.Boolean";
export const CHARACTER = "java.lang.Character";
export const INTEGER = "java.lang.Integer";
export const LONG = "java.lang.Long";
export const FLOAT = "java.lang.Float";
export const DOUBLE = "java.lang.Double";
export const BIG_INTEGER = "java.math.BigInteger";
export const BIG_DECIMAL = "java.math.BigDecimal";
export const INSTANT = "java.time.Instant";

/** The whole-number wrappers by their width in bits. */
export const INTEGER_BITS = new Map<string, 8 | 16 | 32 | 64>([
  ["java.lang.Byte", 8],
  ["java.lang.Short", 16],
  [CHARACTER, 16],
  [INTEGER, 32],
  [LONG, 64],
]);

/** The classes whose value is a count of milliseconds. */
export const DATE_CLASSES = [
  "java.util.Date",
  "java.sql.Date",
  "java.sql.Time",
  "java.sql.Timestamp",
];

/** An object, with the class that it has at run time. A primitive has its wrapper's. */
export type Instance = { className: string } & (
  | { kind: "boolean"; value: boolean }
  /** Also a `char`, a `BigInteger`, and a `Date` as its milliseconds. */
  | { kind: "integer"; value: bigint }
  | { kind: "float"; value: number }
  | { kind: "decimal"; unscaled: bigint; scale: number }
  /** A string, or what has a standard one: `java.time`, `UUID`. */
  | { kind: "text"; value: string }
  | { kind: "enum"; name: string }
  /** An array, a list or a set. */
  | { kind: "sequence"; items: JavaValue[] }
  | { kind: "map"; entries: [key: JavaValue, value: JavaValue][] }
  | { kind: "object"; fields: Map<string, JavaValue> }
  | { kind: "avro"; schema: AvroSchema; value: AvroValue }
  /** Of a class that we cannot see into: whatever the user typed. */
  | { kind: "verbatim"; node: JsonNode }
);

/** What only running the user's code would tell. */
export interface Computed {
  kind: "computed";
  expression: string;
}

export type JavaValue = Instance | Computed | null;

export type ValueOf<Kind extends Instance["kind"]> = Extract<Instance, { kind: Kind }>;

export function booleanValue(value: boolean): ValueOf<"boolean"> {
  return { kind: "boolean", className: BOOLEAN, value };
}

export function textValue(value: string, className = STRING): ValueOf<"text"> {
  return { kind: "text", className, value };
}

/** Overflows as the class does. */
export function integerValue(value: bigint, className: string): ValueOf<"integer"> {
  const bits = INTEGER_BITS.get(className);
  if (bits === undefined) return { kind: "integer", className, value };
  const wrapped =
    className === CHARACTER ? BigInt.asUintN(bits, value) : BigInt.asIntN(bits, value);
  return { kind: "integer", className, value: wrapped };
}

export function byteArray(bytes: Uint8Array): ValueOf<"sequence"> {
  const items = Array.from(bytes, (byte) => integerValue(BigInt(byte), "java.lang.Byte"));
  return { kind: "sequence", className: "byte[]", items };
}

export function floatValue(value: number, className: string): ValueOf<"float"> {
  return { kind: "float", className, value: className === FLOAT ? Math.fround(value) : value };
}

/** Keeps the scale as typed, as `new BigDecimal(String)` does. */
export function parseDecimal(text: string): ValueOf<"decimal"> | undefined {
  const match = /^([+-]?\d+)(?:\.(\d*))?(?:[eE]([+-]?\d{1,4}))?$/.exec(text);
  if (!match) return undefined;
  const [, whole = "", fraction = "", exponent = "0"] = match;
  const scale = fraction.length - Number(exponent);
  return { kind: "decimal", className: BIG_DECIMAL, unscaled: BigInt(whole + fraction), scale };
}

export function decimalText({ unscaled, scale }: ValueOf<"decimal">): string {
  if (scale <= 0) return scale === 0 ? String(unscaled) : `${unscaled}E+${-scale}`;
  const digits = String(unscaled < 0n ? -unscaled : unscaled).padStart(scale + 1, "0");
  return `${unscaled < 0n ? "-" : ""}${digits.slice(0, -scale)}.${digits.slice(-scale)}`;
}

/** What a field holds before anything is assigned to it. */
export function defaultValue(type: JavaType): JavaValue {
  if (type.kind !== "primitive") return null;
  if (type.name === "boolean") return booleanValue(false);
  return convert(integerValue(0n, INTEGER), type);
}

/** Converts a number to a numeric type as a cast does, and leaves anything else as it is. */
export function convert(value: JavaValue, type: JavaType): JavaValue {
  if (value?.kind !== "integer" && value?.kind !== "float") return value;
  const className = boxedName(type);
  if (className === value.className) return value;
  if (className === FLOAT || className === DOUBLE)
    return floatValue(Number(value.value), className);
  if (!INTEGER_BITS.has(className)) return value;
  const whole = value.kind === "integer" ? value.value : truncate(value.value, className);
  return integerValue(whole, className);
}

/** A cast from a floating type saturates, where one between whole types wraps. */
function truncate(value: number, className: string): bigint {
  if (Number.isNaN(value)) return 0n;
  const limit = className === LONG ? 2n ** 63n : 2n ** 31n;
  if (value >= limit) return limit - 1n;
  return value <= -limit ? -limit : BigInt(Math.trunc(value));
}

/** The class of every object and enum constant in a value. */
export function classesWithin(value: JavaValue): string[] {
  switch (value?.kind) {
    case "enum":
    case "avro":
      return [value.className];
    case "object":
      return [value.className, ...[...value.fields.values()].flatMap(classesWithin)];
    case "sequence":
      return value.items.flatMap(classesWithin);
    case "map":
      return value.entries.flat().flatMap(classesWithin);
    default:
      return [];
  }
}
