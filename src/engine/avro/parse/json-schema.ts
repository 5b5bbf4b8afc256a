import type { JsonNode } from "../../json/node";

const JSON_SCHEMA_KEYS = [
  "$schema",
  "$id",
  "$ref",
  "$defs",
  "properties",
  "oneOf",
  "anyOf",
  "allOf",
];
const AVRO_KEYS = ["fields", "symbols", "size", "values", "protocol"];

/** Whether this is a JSON Schema, and not an Avro schema with a mistake in it. */
export function isJsonSchema(node: JsonNode | undefined): boolean {
  if (node?.kind !== "object") return false;
  const { members } = node;
  if (AVRO_KEYS.some((key) => members.has(key))) return false;
  const type = members.get("type");
  const name = type?.kind === "string" ? type.value : undefined;
  if (name === "record") return false;
  if (name === "object" || JSON_SCHEMA_KEYS.some((key) => members.has(key))) return true;
  return name === "array" && isJsonSchema(members.get("items"));
}
