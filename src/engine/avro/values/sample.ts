import {
  sampleDecimal,
  sampleEpochMillis,
  sampleInteger,
  sampleText,
  sampleUuid,
} from "../../util/sample-values";
import { checkExpansion } from "../budget";
import { meaningOf, type Meaning } from "../meaning";
import { memoized } from "../../util/memo";
import { partsOf, type AvroSchema, type RecordSchema, type UnionSchema } from "../schema";
import { valueOfReading } from "./readings";
import { latin1Bytes } from "./text";
import type { AvroValue } from "./value";

/** Past this, a `fixed` gets no sample: a schema may claim gigabytes. */
const LARGEST_FIXED = 1024;

/**
 * A plausible value, the same each time for a `variant`. The third variant holds the nulls. There
 * is none for a type that has no values, such as a record that must contain itself.
 */
export function sampleAvroValue(
  schema: AvroSchema,
  variant: number,
  name = "value",
): AvroValue | undefined {
  checkExpansion(schema);
  return sampleOfPart(schema, variant, name);
}

/** The first sample of each field on its own, which all of a record's witnesses share. */
export const fieldSamples = memoized(({ fields }: RecordSchema): (AvroValue | undefined)[] =>
  fields.map(({ type, name }) => sampleOfPart(type, 0, name)),
);

/** The same, for a type inside a schema that is known to be within the limits. */
export function sampleOfPart(
  schema: AvroSchema,
  variant: number,
  name: string,
): AvroValue | undefined {
  return sample(schema, variant, name, new Set());
}

function sample(
  schema: AvroSchema,
  variant: number,
  name: string,
  open: Set<AvroSchema>,
): AvroValue | undefined {
  switch (schema.kind) {
    case "record": {
      if (open.has(schema)) return undefined;
      open.add(schema);
      const values = schema.fields.map((field) => sample(field.type, variant, field.name, open));
      open.delete(schema);
      return values.every((value) => value !== undefined) ? values : undefined;
    }
    case "array":
    case "map": {
      // Two elements at every level of nesting would double the record each time.
      const variants = partsOf(schema.element).length > 0 ? [variant] : [variant, variant + 1];
      const values = variants
        .map((own) => sample(schema.element, own, name, open))
        .filter((value) => value !== undefined);
      if (schema.kind === "array") return values;
      return new Map(values.slice(0, 1).map((value) => [sampleText("channel", variant), value]));
    }
    case "union":
      for (const branch of branchOrder(schema, variant)) {
        const value = sample(schema.branches[branch] as AvroSchema, variant, name, open);
        if (value !== undefined) return { branch, value };
      }
      return undefined;
    default:
      return meaningfulSample(schema, variant, name) ?? plainSample(schema, variant, name);
  }
}

function branchOrder({ branches, indexes }: UnionSchema, variant: number): number[] {
  const nullIndex = indexes.get("null");
  const nulls = nullIndex === undefined ? [] : [nullIndex];
  const others = [...branches.keys()].filter((index) => index !== nullIndex);
  const first = variant % Math.max(1, others.length);
  const turned = [...others.slice(first), ...others.slice(0, first)];
  return variant % 3 === 2 ? [...nulls, ...turned] : [...turned, ...nulls];
}

function meaningfulSample(
  schema: AvroSchema,
  variant: number,
  name: string,
): AvroValue | undefined {
  const meaning = meaningOf(schema);
  if (!meaning || meaning.kind === "other") return undefined;
  const text = sampleReading(meaning, variant, name);
  return schema.kind === "string" ? text : valueOfReading(schema, text);
}

function sampleReading(meaning: Meaning, variant: number, name: string): string {
  const instant = new Date(sampleEpochMillis(variant)).toISOString();
  switch (meaning.kind) {
    case "uuid":
      return sampleUuid(variant);
    case "date":
      return instant.slice(0, 10);
    case "time":
      return instant.slice(11, 19);
    case "decimal": {
      const { precision, scale } = meaning;
      const [whole = "", fraction = ""] = (
        variant === 0 ? "12.50" : sampleDecimal(name, variant)
      ).split(".");
      return `0${whole.slice(0, precision - scale)}.${fraction.slice(0, scale)}0`;
    }
    default:
      return instant;
  }
}

function plainSample(schema: AvroSchema, variant: number, name: string): AvroValue | undefined {
  switch (schema.kind) {
    case "boolean":
      return variant % 2 === 0;
    case "int":
      return Number(sampleInteger(name, variant, 32));
    case "long":
      return sampleInteger(name, variant, 64);
    case "float":
    case "double":
      return Number(sampleDecimal(name, variant));
    case "string":
      return sampleText(name, variant);
    case "bytes":
      return latin1Bytes(sampleText(name, variant).replace(/[^ -~]/g, "x"));
    case "enum":
      return schema.symbols[variant % schema.symbols.length];
    case "fixed":
      if (schema.size > LARGEST_FIXED) return undefined;
      return Uint8Array.from({ length: schema.size }, (_, at) => 0x41 + ((at + variant) % 26));
    default:
      return null;
  }
}
