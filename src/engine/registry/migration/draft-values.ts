import { avroTypeName, labelOf, meaningOf, promotes, type AvroSchema } from "../../avro";

const NUMBERS = ["int", "long", "float", "double"];
const LONGEST_FIXED = 64;
const SECONDS_A_DAY = 86_400;

/** Marks what the user must decide, with the type in question. It needs no translating. */
export function todo(expression: string, type: string): string {
  return `${expression} /* TODO: ${type} */`;
}

/** The plainest value of a type, as JSONata, to stand where nothing was written. */
export function emptyJson(schema: AvroSchema, open: AvroSchema[] = []): string {
  switch (schema.kind) {
    case "union": {
      const [first] = schema.branches;
      if (!first || schema.indexes.has("null")) return "null";
      return `{ "${labelOf(first)}": ${emptyJson(first, open)} }`;
    }
    case "record": {
      if (open.includes(schema)) return "null";
      const inside = [...open, schema];
      const members = schema.fields.map(
        ({ name, type }) => `"${name}": ${emptyJson(type, inside)}`,
      );
      return `{ ${members.join(", ")} }`;
    }
    case "enum":
      return JSON.stringify(schema.default ?? schema.symbols[0] ?? "");
    case "fixed":
      return JSON.stringify("\0".repeat(Math.min(schema.size, LONGEST_FIXED)));
    case "bytes":
      return JSON.stringify(meaningOf(schema) ? "\0" : "");
    case "string":
      return '""';
    case "array":
      return "[]";
    case "map":
      return "{}";
    case "boolean":
      return "false";
    default:
      return schema.kind === "null" ? "null" : "0";
  }
}

/** Converts between two types of which at most one has parts, as far as JSONata can. */
export function scalarExpression(value: string, writer: AvroSchema, reader: AvroSchema): string {
  const change = `${avroTypeName(writer)} → ${avroTypeName(reader)}`;
  const isWhole = reader.kind === "int" || reader.kind === "long";
  const [fromNumber, toNumber] = [NUMBERS.includes(writer.kind), NUMBERS.includes(reader.kind)];
  if (fromNumber && toNumber) {
    const [written, read] = [ticksADay(writer), ticksADay(reader)];
    if (written && read && written < read) return `${value} * ${read / written}`;
    if (written && read && written > read) return `$floor(${value} / ${written / read})`;
    if (writer.kind === "long" && reader.kind === "int") return todo(value, change);
    return isWhole && (writer.kind === "float" || writer.kind === "double")
      ? todo(`$round(${value})`, change)
      : value;
  }
  if (reader.kind === "string" && (fromNumber || writer.kind === "boolean")) {
    // The two libraries print very large and very small fractions differently.
    const isFraction = writer.kind === "float" || writer.kind === "double";
    return isFraction ? todo(`$string(${value})`, change) : `$string(${value})`;
  }
  if (writer.kind === "string" && toNumber) return todo(`$number(${value})`, change);
  if (writer.kind === "enum" && reader.kind === "string") return value;
  if (writer.kind === "string" && reader.kind === "enum") {
    const standIn = todo(emptyJson(reader), change);
    return `(${value} in ${JSON.stringify(reader.symbols)} ? ${value} : ${standIn})`;
  }
  const isResized =
    writer.kind === "fixed" && reader.kind === "fixed" && writer.size !== reader.size;
  const keepsBytes =
    promotes(writer, reader) ||
    (writer.kind === reader.kind && !isResized) ||
    (writer.kind === "fixed" && reader.kind === "bytes");
  if (!keepsBytes) return todo(emptyJson(reader), change);
  return meaningOf(writer)?.label === meaningOf(reader)?.label ? value : todo(value, change);
}

function ticksADay(schema: AvroSchema): number | undefined {
  const meaning = meaningOf(schema);
  if (meaning?.kind === "date") return 1;
  return meaning && "digits" in meaning ? SECONDS_A_DAY * 10 ** meaning.digits : undefined;
}
