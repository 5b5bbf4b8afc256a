import type { JsonNode } from "../../json/node";
import { parseJson } from "../../json/reader";
import type { Source } from "../../format/source";

/** A record, its `fields`, a field and a union take four, and the innermost type needs some more. */
const LEVELS_PER_TYPE = 5;

/** The limit on nesting counts types, each of which takes several levels of JSON. */
export function parseSchemaJson(source: Source): JsonNode {
  return parseJson(source, LEVELS_PER_TYPE);
}
