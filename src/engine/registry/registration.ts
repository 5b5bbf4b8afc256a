import { schemaToJson } from "../avro";
import { stringifyJson } from "../core/json/value";
import type { SchemaReference } from "../core/registry-scenario";
import type { Version } from "./history";

/** The body that registers a version, in the registry's JSON shape. */
export function registrationBody({ given, schema }: Version): string {
  const references = given.references?.filter(({ text }) => text.trim() !== "") ?? [];
  const json = schemaToJson(schema, (type) => type !== schema && type.range.input === "references");
  const body = {
    schemaType: "AVRO",
    schema: stringifyJson(json),
    references: references.length > 0 ? references.map(referenceJson) : undefined,
    metadata: given.metadata,
    ruleSet: given.ruleSet,
  };
  return `${JSON.stringify(body, null, 2)}\n`;
}

/** A reference that came as a file has no subject yet, so its name stands in. */
function referenceJson({ name, subject, version = 1 }: SchemaReference): object {
  const bare = name.replace(/\.(?:avsc|avdl|json)$/i, "");
  return { name: bare, subject: subject ?? bare, version };
}
