import { toHex } from "../../util/bytes";
import { meaningOf, type Meaning, type TimeKind } from "../meaning";
import type { AvroSchema } from "../schema";
import { hexBytes } from "./text";
import { fitsBits, type AvroValue } from "./value";

// Logical types as people write them, in both directions: `12.50`, `2023-11-14T09:30:00Z`.

const SECONDS_A_DAY = 86_400n;
/** Longer than any decimal in use, and short enough that converting it takes no time. */
const LONGEST_DECIMAL = 1000;
const DATE = /^\d{4}-\d\d-\d\d$/;
const CLOCK = String.raw`(\d\d:\d\d(?::\d\d)?)(?:\.(\d{1,9}))?`;
const TIME = new RegExp(`^${CLOCK}$`);
const TIMESTAMP = new RegExp(String.raw`^(\d{4}-\d\d-\d\d)(?:[T ]${CLOCK} ?(Z|[+-]\d\d:?\d\d)?)?$`);

/** How a person reads the value, if its type gives it a meaning. */
export function readingOf(schema: AvroSchema, value: AvroValue): string | undefined {
  const meaning = meaningOf(schema);
  if (meaning?.kind === "decimal" && value instanceof Uint8Array) {
    if (value.length === 0 || value.length > LONGEST_DECIMAL) return undefined;
    return withPoint(BigInt.asIntN(8 * value.length, BigInt(`0x${toHex(value)}`)), meaning.scale);
  }
  if (!meaning || (typeof value !== "number" && typeof value !== "bigint")) return undefined;
  if (meaning.kind === "date") return isoText(BigInt(value) * SECONDS_A_DAY)?.split("T")[0];
  return "digits" in meaning ? timeText(BigInt(value), meaning.kind, meaning.digits) : undefined;
}

function withPoint(unscaled: bigint, scale: number): string {
  const digits = String(unscaled < 0n ? -unscaled : unscaled).padStart(scale + 1, "0");
  const whole = digits.slice(0, digits.length - scale);
  return `${unscaled < 0n ? "-" : ""}${whole}${scale > 0 ? `.${digits.slice(-scale)}` : ""}`;
}

function timeText(ticks: bigint, kind: TimeKind, digits: number): string | undefined {
  if (kind === "span") return `${withPoint(ticks, digits).replace(/\.?0+$/, "")} s`;
  const perSecond = 10n ** BigInt(digits);
  const rest = ((ticks % perSecond) + perSecond) % perSecond;
  const seconds = (ticks - rest) / perSecond;
  const fraction = withPoint(rest, digits)
    .slice(1)
    .replace(/(?:000)+$/, "")
    .replace(/\.$/, "");
  const text = isoText(seconds);
  if (text === undefined) return undefined;
  if (kind !== "time") return text + fraction + (kind === "timestamp" ? "Z" : "");
  return seconds >= 0n && seconds < SECONDS_A_DAY ? text.slice(-8) + fraction : undefined;
}

function isoText(seconds: bigint): string | undefined {
  const date = new Date(Number(seconds) * 1000);
  return Number.isNaN(date.getTime()) ? undefined : date.toISOString().slice(0, -5);
}

/** The value that a person means by this text, if it is exactly one of this type. */
export function valueOfReading(schema: AvroSchema, text: string): AvroValue | undefined {
  const meaning = meaningOf(schema);
  if (!meaning) return undefined;
  if (meaning.kind === "decimal") return decimalBytes(schema, text, meaning.scale);
  if (meaning.kind === "uuid" && schema.kind === "fixed") return uuidBytes(text);
  const ticks = ticksOf(text, meaning);
  if (ticks === undefined || !fitsBits(ticks, 64)) return undefined;
  return schema.kind === "int" ? Number(ticks) : ticks;
}

function ticksOf(text: string, meaning: Meaning): bigint | undefined {
  if (meaning.kind === "date") {
    const seconds = DATE.test(text) ? secondsAt(text, "00:00", "Z") : undefined;
    return seconds === undefined ? undefined : seconds / SECONDS_A_DAY;
  }
  if (!("digits" in meaning) || meaning.kind === "span") return undefined;
  if (meaning.kind === "time" && !TIME.test(text)) return undefined;
  const match = TIMESTAMP.exec(meaning.kind === "time" ? `1970-01-01T${text}` : text);
  if (!match) return undefined;
  const [, date = "", clock = "00:00", fraction = "", zone = "Z"] = match;
  const seconds = secondsAt(date, clock, meaning.kind === "timestamp" ? zone : "Z");
  const rest = scaled(`0.${fraction}0`, meaning.digits);
  if (seconds === undefined || rest === undefined) return undefined;
  return seconds * 10n ** BigInt(meaning.digits) + rest;
}

function secondsAt(date: string, clock: string, zone: string): bigint | undefined {
  const millis = Date.parse(`${date}T${clock}${zone.replace(/(\d\d)(\d\d)$/, "$1:$2")}`);
  // `Date` would take 30 February for a day in March.
  if (Number.isNaN(millis) || !new Date(date).toISOString().startsWith(date)) return undefined;
  return BigInt(millis / 1000);
}

/** The number times ten to the `scale`, unless that leaves a fraction. */
export function scaled(text: string, scale: number): bigint | undefined {
  if (text.length > LONGEST_DECIMAL) return undefined;
  if (scale === 0 && /^-?\d+$/.test(text)) return BigInt(text);
  const match = /^(-?\d+)(?:\.(\d+))?(?:[eE]([+-]?\d{1,3}))?$/.exec(text);
  if (!match) return undefined;
  const [, whole = "", fraction = "", exponent = "0"] = match;
  const digits = BigInt(whole + fraction);
  const shift = scale + Number(exponent) - fraction.length;
  const power = 10n ** BigInt(Math.abs(shift));
  if (shift >= 0) return digits * power;
  return digits % power === 0n ? digits / power : undefined;
}

function decimalBytes(schema: AvroSchema, text: string, scale: number): Uint8Array | undefined {
  const unscaled = scaled(text, scale);
  if (unscaled === undefined) return undefined;
  const magnitudeBits = (unscaled < 0n ? ~unscaled : unscaled).toString(2).length;
  const size = schema.kind === "fixed" ? schema.size : Math.floor(magnitudeBits / 8) + 1;
  if (size > LONGEST_DECIMAL || !fitsBits(unscaled, 8 * size)) return undefined;
  const hex = BigInt.asUintN(8 * size, unscaled).toString(16);
  return hexBytes(hex.padStart(2 * size, "0"));
}

function uuidBytes(text: string): Uint8Array | undefined {
  const isUuid = /^[\da-f]{8}(?:-[\da-f]{4}){3}-[\da-f]{12}$/i.test(text);
  return isUuid ? hexBytes(text.replaceAll("-", "")) : undefined;
}
