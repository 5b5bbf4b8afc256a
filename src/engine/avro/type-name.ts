import { meaningOf } from "./meaning";
import type { AvroSchema } from "./schema";

const BRANCHES_SHOWN = 5;

/** A type in a few characters, much as Avro IDL writes it: `string?`, `array<Line>`, `date`. */
export function avroTypeName(schema: AvroSchema): string {
  const meaning = meaningOf(schema);
  if (meaning) return meaning.label;
  switch (schema.kind) {
    case "record":
    case "enum":
      return schema.name;
    case "fixed":
      return `${schema.name}(${schema.size})`;
    case "array":
    case "map":
      return `${schema.kind}<${avroTypeName(schema.element)}>`;
    case "union":
      return unionName(schema.branches);
    default:
      return schema.kind;
  }
}

function unionName(branches: AvroSchema[]): string {
  const [first, second] = branches;
  if (first && second && branches.length === 2) {
    if (first.kind === "null") return `${avroTypeName(second)}?`;
    if (second.kind === "null") return `${avroTypeName(first)}?`;
  }
  const names = branches.slice(0, BRANCHES_SHOWN).map(avroTypeName);
  if (branches.length > BRANCHES_SHOWN) names.push("…");
  return names.join(" | ") || "union {}";
}
