import type { JsonNode } from "../json/node";
import { memoized } from "../util/memo";
import { Budget } from "./budget";
import type { AvroSchema, Field, RecordSchema } from "./schema";
import { latin1Bytes, wellFormed } from "./values/text";
import { fitsBits, type AvroValue } from "./values/value";

// Java judges a default twice, by different rules: when it parses a schema, and when it needs the
// value. An enum's default can pass the first and fail the second; `1.5` for an int the reverse.

/** `later-branch`: it needs a union's later branch, which Avro 1.12 allows and 1.11 does not. */
export type Fit = "fits" | "later-branch" | "no";

/** Checks defaults as the parser does: by their kind of JSON. */
export class DefaultChecker {
  private readonly budget = new Budget();
  /** Each part of a default meets each type once, however many union branches are tried. */
  private readonly fits = new Map<JsonNode, Map<AvroSchema, Fit>>();

  /** `isOpen` tells whether a record is still being defined at a node, and so has no values yet. */
  constructor(private readonly isOpen?: (record: RecordSchema, node: JsonNode) => boolean) {}

  fit(schema: AvroSchema, node: JsonNode | undefined): Fit {
    if (!node) return "no";
    const known = this.fits.get(node) ?? new Map<AvroSchema, Fit>();
    this.fits.set(node, known);
    let fit = known.get(schema);
    if (!fit) {
      known.set(schema, "no");
      fit = this.judge(schema, node);
      known.set(schema, fit);
    }
    return fit;
  }

  private judge(schema: AvroSchema, node: JsonNode): Fit {
    switch (schema.kind) {
      case "union": {
        const [first, ...later] = schema.branches;
        const fit = first ? this.fit(first, node) : "no";
        if (fit !== "no") return fit;
        return later.some((branch) => this.fit(branch, node) !== "no") ? "later-branch" : "no";
      }
      case "record":
        if (node.kind !== "object" || this.isOpen?.(schema, node)) return "no";
        return this.worst(node, schema.fields, (field) =>
          this.fit(field.type, node.members.get(field.name) ?? field.default),
        );
      case "array":
        if (node.kind !== "array") return "no";
        return this.worst(node, node.items, (item) => this.fit(schema.element, item));
      case "map":
        if (node.kind !== "object") return "no";
        return this.worst(node, [...node.members.values()], (v) => this.fit(schema.element, v));
      default:
        return scalarFits(schema, node) ? "fits" : "no";
    }
  }

  private worst<Part>(node: JsonNode, parts: Part[], fit: (part: Part) => Fit): Fit {
    const fits = this.budget.nested(node.range, () => parts.map(fit));
    if (fits.includes("no")) return "no";
    return fits.includes("later-branch") ? "later-branch" : "fits";
  }
}

function scalarFits({ kind }: AvroSchema, node: JsonNode): boolean {
  switch (kind) {
    case "null":
    case "boolean":
      return node.kind === kind;
    case "int":
    case "long":
      if (node.kind !== "number" || !/^-?\d{1,19}$/.test(node.text)) return false;
      return fitsBits(BigInt(node.text), kind === "int" ? 32 : 64);
    case "float":
    case "double":
      return node.kind === "number";
    default:
      return node.kind === "string";
  }
}

/** The value that the decoder puts in a field that was not written, if it can make one. */
export function defaultValue(field: Field): AvroValue | undefined {
  const checker = new DefaultChecker();
  const budget = new Budget();
  const inUse = new Set<Field>();

  function ownDefault(of: Field): AvroValue | undefined {
    if (!of.default || inUse.has(of)) return undefined;
    inUse.add(of);
    const value = convert(of.type, of.default);
    inUse.delete(of);
    return value;
  }

  function convert(schema: AvroSchema, node: JsonNode): AvroValue | undefined {
    switch (schema.kind) {
      case "union": {
        const fitting = schema.branches.findIndex((type) => checker.fit(type, node) !== "no");
        const branch = Math.max(0, fitting);
        const type = schema.branches[branch];
        const value = type && convert(type, node);
        return value === undefined ? undefined : { branch, value };
      }
      case "record":
        budget.spend(schema.fields.length, field.range);
        return all(schema.fields, (part) => {
          const given = node.kind === "object" ? node.members.get(part.name) : undefined;
          return given ? convert(part.type, given) : ownDefault(part);
        });
      // Java finds no elements in what is no container, so `null` makes an empty one.
      case "array":
        return all(node.kind === "array" ? node.items : [], (it) => convert(schema.element, it));
      case "map": {
        const members = node.kind === "object" ? [...node.members] : [];
        const values = all(members, ([, member]) => convert(schema.element, member));
        return values && new Map(members.map(([key], index) => [key, values[index] ?? null]));
      }
      case "fixed":
        budget.spend(Math.floor(schema.size / BYTES_PER_FIELD), field.range);
        return node.kind === "string" ? cutOrPad(latin1Bytes(node.value), schema.size) : undefined;
      default:
        return scalarValue(schema, node);
    }
  }

  function all<Part>(
    parts: Part[],
    toValue: (part: Part) => AvroValue | undefined,
  ): AvroValue[] | undefined {
    const values = budget.nested(field.range, () => parts.map(toValue));
    return values.every((value) => value !== undefined) ? values : undefined;
  }

  return ownDefault(field);
}

/** A default is padded to its type's size, so a huge `fixed` counts against the field limit. */
const BYTES_PER_FIELD = 16;

function cutOrPad(bytes: Uint8Array, size: number): Uint8Array {
  const result = new Uint8Array(size);
  result.set(bytes.subarray(0, size));
  return result;
}

function scalarValue(schema: AvroSchema, node: JsonNode): AvroValue | undefined {
  if (node.kind === "number") return numberValue(schema, node.text);
  if (node.kind === "null") return schema.kind === "null" ? null : undefined;
  if (node.kind === "boolean") return schema.kind === "boolean" ? node.value : undefined;
  if (node.kind !== "string") return undefined;
  if (schema.kind === "enum") return schema.ordinals.has(node.value) ? node.value : undefined;
  if (schema.kind === "bytes") return latin1Bytes(node.value);
  return schema.kind === "string" ? wellFormed(node.value) : undefined;
}

function numberValue({ kind }: AvroSchema, text: string): AvroValue | undefined {
  // An integer has no negative zero.
  const number = text === "-0" ? 0 : Number(text);
  if (kind === "float") return Math.fround(number);
  if (kind === "double") return number;
  if ((kind !== "int" && kind !== "long") || !Number.isFinite(number)) return undefined;
  const whole = BigInt(/^-?\d+$/.test(text) ? text : Math.trunc(number));
  return kind === "int" ? Number(BigInt.asIntN(32, whole)) : BigInt.asIntN(64, whole);
}

export const defaultOf: (field: Field) => AvroValue | undefined = memoized(defaultValue);
