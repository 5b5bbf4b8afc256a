import type { AvroSchema, UnionSchema } from "../schema";

/**
 * A value, which means something only beside its schema.
 *
 * | schema             | value                                              |
 * | ------------------ | -------------------------------------------------- |
 * | int, float, double | `number`                                           |
 * | long               | `bigint`                                           |
 * | bytes, fixed       | `Uint8Array`                                       |
 * | string             | `string`, or `Uint8Array` if it is not valid UTF-8 |
 * | enum               | its symbol                                         |
 * | record             | its fields' values, in order                       |
 */
export type AvroValue =
  | null
  | boolean
  | number
  | bigint
  | string
  | Uint8Array
  | AvroValue[]
  | MapValue
  | UnionValue;

export type MapValue = Map<string, AvroValue>;

export interface UnionValue {
  branch: number;
  value: AvroValue;
}

export function branchOf(union: UnionSchema, { branch }: UnionValue): AvroSchema {
  return union.branches[branch] as AvroSchema;
}

/** A record's value at one of its schema's positions. */
export function valueAt(record: AvroValue, position: number): AvroValue {
  return (record as AvroValue[])[position] ?? null;
}

export function mapValues(map: AvroValue, convert: (value: AvroValue) => AvroValue): MapValue {
  const converted: MapValue = new Map();
  for (const [key, value] of map as MapValue) converted.set(key, convert(value));
  return converted;
}

export function fitsBits(integer: bigint, bits: number): boolean {
  return BigInt.asIntN(bits, integer) === integer;
}

/** Whether two values of one schema are written alike. */
export function sameValue(a: AvroValue | undefined, b: AvroValue | undefined): boolean {
  if (typeof a !== "object" || typeof b !== "object" || !a || !b || a === b) return Object.is(a, b);
  if ("branch" in a || "branch" in b) {
    return "branch" in a && "branch" in b && a.branch === b.branch && sameValue(a.value, b.value);
  }
  const [aParts, bParts]: [AvroValue[], AvroValue[]] = [[...a], [...b]];
  return aParts.length === bParts.length && aParts.every((it, at) => sameValue(it, bParts[at]));
}

/** Rounds once, as Java does. Going through a double would round twice. */
export function longToFloat(long: bigint): number {
  const magnitude = long < 0n ? -long : long;
  if (magnitude < 2n ** 53n) return Math.fround(Number(long));
  // Eleven low bits are folded into one, which still tells "above half" from "exactly half".
  const folded = (magnitude >> 11n) | (magnitude % 2048n === 0n ? 0n : 1n);
  return Math.fround(Number(folded) * (long < 0n ? -2048 : 2048));
}
