import type { JsonNode } from "../../json/node";
import { meaningOf } from "../meaning";
import type { AvroSchema } from "../schema";
import { scaled, valueOfReading } from "./readings";
import { latin1Bytes, wellFormed } from "./text";
import { fitsBits, longToFloat, type AvroValue } from "./value";

const NOT_FINITE = /^(?:NaN|-?Infinity)$/;
/** One or two digits in quotes are as likely to be a small decimal's own bytes, so they stay so. */
const QUOTED_DECIMAL = /^-?(?:\d+\.\d+|\d{3,})$/;

/** The scalar that this JSON stands for, if any. `takesReadings` admits dates and decimals. */
export function scalarFromJson(
  schema: AvroSchema,
  node: JsonNode,
  takesReadings: boolean,
): AvroValue | undefined {
  const reading = takesReadings ? readingIn(schema, node) : undefined;
  if (reading !== undefined) return valueOfReading(schema, reading);
  switch (node.kind) {
    case "null":
      return schema.kind === "null" ? null : undefined;
    case "boolean":
      return schema.kind === "boolean" ? node.value : undefined;
    case "number":
      return fromNumber(schema, node.text);
    case "string":
      return fromString(schema, node.value);
    default:
      return undefined;
  }
}

/** What Avro 1.11 makes of a fraction where an integer belongs. */
export function truncatedInteger(schema: AvroSchema, node: JsonNode): AvroValue | undefined {
  if (node.kind !== "number" || !/^-?\d+\.\d+$/.test(node.text)) return undefined;
  return integer(schema, node.text.slice(0, node.text.indexOf(".")));
}

function readingIn(schema: AvroSchema, node: JsonNode): string | undefined {
  const kind = meaningOf(schema)?.kind;
  if (node.kind === "number") return kind === "decimal" ? node.text : undefined;
  if (node.kind !== "string" || !kind || kind === "other") return undefined;
  if (kind === "decimal") return QUOTED_DECIMAL.test(node.value) ? node.value : undefined;
  const isRawUuid = kind === "uuid" && (schema.kind === "string" || node.value.length === 16);
  return isRawUuid ? undefined : node.value;
}

function fromNumber(schema: AvroSchema, text: string): AvroValue | undefined {
  if (schema.kind === "double") return Number(text);
  if (schema.kind !== "float") return integer(schema, text);
  return /^-?\d{16,19}$/.test(text) ? longToFloat(BigInt(text)) : Math.fround(Number(text));
}

function integer({ kind }: AvroSchema, text: string): AvroValue | undefined {
  const whole = kind === "int" || kind === "long" ? scaled(text, 0) : undefined;
  if (whole === undefined || !fitsBits(whole, kind === "int" ? 32 : 64)) return undefined;
  return kind === "int" ? Number(whole) : whole;
}

function fromString(schema: AvroSchema, text: string): AvroValue | undefined {
  switch (schema.kind) {
    case "string":
      return wellFormed(text);
    case "enum":
      return schema.ordinals.has(text) ? text : undefined;
    case "bytes":
      return latin1Bytes(text);
    case "fixed": {
      const bytes = latin1Bytes(text);
      return bytes.length === schema.size ? bytes : undefined;
    }
    case "float":
    case "double":
      return NOT_FINITE.test(text) ? Number(text) : undefined;
    default:
      return undefined;
  }
}
