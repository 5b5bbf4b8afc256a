import type { JsonNode } from "../json/node";
import { memoizedPair, PairMap } from "./memo";
import {
  isNamed,
  labelOf,
  partsOf,
  type AvroSchema,
  type EnumSchema,
  type Field,
  type Props,
} from "./schema";

/** Java's `Schema.equals`, which overlooks docs, aliases and an enum's default. */
export function schemasEqual(a: AvroSchema, b: AvroSchema): boolean {
  return everyPair(a, b, sameInJava);
}

/** Whether the two would be written out alike, which is how the registry knows a schema again. */
export function schemasIdentical(a: AvroSchema, b: AvroSchema): boolean {
  return everyPair(a, b, (x, y) => sameInJava(x, y) && sameNotes(x, y));
}

/** Walks two schemas side by side, for as long as `isAlike` holds of each pair of types. */
export function everyPair(
  a: AvroSchema,
  b: AvroSchema,
  isAlike: (a: AvroSchema, b: AvroSchema) => boolean,
): boolean {
  const seen = new PairMap<true>();
  const pairs: [AvroSchema, AvroSchema | undefined][] = [[a, b]];
  for (const [x, y] of pairs) {
    if (x.kind !== y?.kind) return false;
    if (isNamed(x) && seen.get(x, y)) continue;
    if (isNamed(x)) seen.set(x, y, true);
    const [xParts, yParts] = [partsOf(x), partsOf(y)];
    if (xParts.length !== yParts.length || !isAlike(x, y)) return false;
    xParts.forEach((part, index) => pairs.push([part, yParts[index]]));
  }
  return true;
}

/** The same field names, symbols or size. It says nothing of the types inside. */
export function sameLayout(a: AvroSchema, b: AvroSchema): boolean {
  if (a.kind === "enum" && b.kind === "enum") return sameSymbols(a, b);
  if (a.kind === "fixed" && b.kind === "fixed") return a.size === b.size;
  return sameFields(a, b, (x, y) => x.name === y.name);
}

const sameSymbols = memoizedPair((a: EnumSchema, b: EnumSchema) => sameItems(a.symbols, b.symbols));

function sameInJava(a: AvroSchema, b: AvroSchema): boolean {
  const isSameField = (x: Field, y: Field): boolean =>
    x.order === y.order && sameJson(x.default, y.default) && sameProps(x.props, y.props);
  return (
    labelOf(a) === labelOf(b) &&
    sameProps(a.props, b.props) &&
    sameLayout(a, b) &&
    sameFields(a, b, isSameField)
  );
}

function sameNotes(a: AvroSchema, b: AvroSchema): boolean {
  if (!isNamed(a) || !isNamed(b)) return true;
  if (a.kind === "enum" && b.kind === "enum" && a.default !== b.default) return false;
  if (a.kind === "record" && b.kind === "record" && a.isError !== b.isError) return false;
  return sameDocAndAliases(a, b) && sameFields(a, b, sameDocAndAliases);
}

type Notes = Pick<Field, "doc" | "aliases">;

function sameDocAndAliases(a: Notes, b: Notes): boolean {
  return a.doc === b.doc && sameItems(a.aliases, b.aliases);
}

function sameFields(a: AvroSchema, b: AvroSchema, same: (a: Field, b: Field) => boolean): boolean {
  return a.kind !== "record" || b.kind !== "record" || sameItems(a.fields, b.fields, same);
}

function sameItems<Item>(
  a: Item[],
  b: Item[],
  same: (a: Item, b: Item) => boolean = Object.is,
): boolean {
  return a.length === b.length && a.every((item, index) => same(item, b[index] as Item));
}

function sameProps(a: Props, b: Props): boolean {
  return a.size === b.size && [...a].every(([key, value]) => sameJson(value, b.get(key)));
}

/** As Jackson compares: keys in any order, and `1` is not `1.0`. */
function sameJson(a: JsonNode | undefined, b: JsonNode | undefined): boolean {
  if (!a || !b) return a === b;
  if (a.kind === "object" && b.kind === "object") return sameProps(a.members, b.members);
  if (a.kind === "array" && b.kind === "array") return sameItems(a.items, b.items, sameJson);
  if (a.kind === "number" && b.kind === "number") {
    const isInteger = /^-?\d+$/.test(a.text) || /^-?\d+$/.test(b.text);
    return isInteger ? a.text === b.text : Object.is(Number(a.text), Number(b.text));
  }
  return "value" in a && "value" in b ? a.value === b.value : a.kind === b.kind;
}
