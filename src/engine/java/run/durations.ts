import { textValue, type JavaValue } from "../../jvm/value";
import { notFollowed } from "./frame";

export const DURATION = "java.time.Duration";

/** Milliseconds in each unit, as `Duration.ofSeconds` and `TimeUnit.toSeconds` spell it. */
export const DURATION_UNITS = new Map([
  ["Millis", 1n],
  ["Seconds", 1000n],
  ["Minutes", 60_000n],
  ["Hours", 3_600_000n],
  ["Days", 86_400_000n],
]);

/** As `Duration.toString()`, which has no days. */
export function durationValue(millis: bigint): JavaValue {
  if (millis < 0n) notFollowed();
  const parts = [
    `${millis / 3_600_000n}H`,
    `${(millis / 60_000n) % 60n}M`,
    `${Number(millis % 60_000n) / 1000}S`,
  ];
  return textValue(`PT${parts.filter((part) => !/^0[HMS]/.test(part)).join("") || "0S"}`, DURATION);
}

export function millisOfDuration(text: string): bigint {
  const [, hours = 0, minutes = 0, seconds = 0] =
    /^PT(?:(\d+)H)?(?:(\d+)M)?(?:(\d+(?:\.\d{1,3})?)S)?$/.exec(text) ?? notFollowed();
  return (
    (BigInt(hours) * 60n + BigInt(minutes)) * 60_000n + BigInt(Math.round(Number(seconds) * 1000))
  );
}

/** Milliseconds in the unit that a constant of `TimeUnit` names. */
export function millisInTimeUnit(constant: string): bigint {
  const unit = [...DURATION_UNITS].find(([name]) => constant.startsWith(name.toUpperCase()));
  return unit?.[1] ?? notFollowed();
}

/** What `toSeconds` and its like make of a span of time. */
export function inUnitOf(method: string, millis: bigint): bigint {
  return millis / (DURATION_UNITS.get(method.replace(/^to/, "")) ?? notFollowed());
}
