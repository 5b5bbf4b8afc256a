import { schemaToJson } from "../avro";
import { stringifyJson } from "../util/json";
import type { Version } from "./history";

/** The body that registers a version, in the registry's JSON shape. */
export function registrationBody(version: Version): string {
  const { given, schema } = version;
  const references = referencesOf(version);
  const json = schemaToJson(schema, (type) => type !== schema && type.range.input === "references");
  const body = {
    schemaType: "AVRO",
    schema: stringifyJson(json),
    references: references.length > 0 ? references : undefined,
    metadata: given.metadata,
    ruleSet: given.ruleSet,
  };
  return `${JSON.stringify(body, null, 2)}\n`;
}

/** The registry names a reference after its type. Without a subject, that name stands in too. */
function referencesOf({ given, parsed, references }: Version): object[] {
  const referenced = parsed.roots.filter(({ range }) => range.input === "references");
  return references.flatMap(({ fileIndex }, index) => {
    const type = referenced.find(({ range }) => range.fileIndex === fileIndex);
    if (!type || !("fullName" in type)) return [];
    const { subject = type.fullName, version = 1 } = given.references?.[index] ?? {};
    return [{ name: type.fullName, subject, version }];
  });
}
