import { refuse } from "../../format/diagnostic";
import type { JsonNode } from "../../json/node";
import { JsonReader } from "../../json/reader";
import { isProtobuf } from "../../format/detect-language";
import { rangeIn, type Source, type SourceRange } from "../../format/source";
import { parseEscapedJson } from "./escaped-json";
import { parseIdl } from "./idl";
import { optionalText, type ObjectNode } from "./keys";
import { isJsonSchema } from "./json-schema";
import type { SchemaDocument } from "./schema-document";
import { parseSchemaJson } from "./schema-json";

const IDL_START = /^(?:@|(?:protocol|namespace|schema|import|record|error|enum|fixed)\b)/;

export function readDocument(source: Source): SchemaDocument {
  if (isProtobuf(source.text)) refuseFormat(rangeIn(source, 0, 1), "PROTOBUF");
  const document = readAvro(source);
  if (isJsonSchema(document.main)) refuseFormat(rangeIn(source, 0, 1), "JSON");
  return document;
}

function refuseFormat(range: SourceRange | undefined, format: string): never {
  refuse(range, "avro/other-schema-type", { format });
}

function readAvro(source: Source): SchemaDocument {
  if (isIdl(source)) return parseIdl(source);
  const node = parseSchemaJson(source);
  if (node.kind === "string" && /^\s*[{["]/.test(node.value)) {
    return { types: [], main: parseEscapedJson(source, node) };
  }
  if (node.kind !== "object" || node.members.has("type")) return { types: [], main: node };
  return { types: [], ...(registryReply(source, node) ?? protocol(node) ?? { main: node }) };
}

/** The file is known to be Avro, so its first word after any comments decides. */
function isIdl(source: Source): boolean {
  const { text, range } = new JsonReader(source);
  return IDL_START.test(text.slice(range.start, range.end));
}

function registryReply(source: Source, node: ObjectNode): { main: JsonNode } | undefined {
  const schema = node.members.get("schema");
  if (!schema) return undefined;
  const format = optionalText(node, "schemaType") ?? "AVRO";
  if (format !== "AVRO") refuseFormat(node.members.get("schemaType")?.range, format);
  return { main: schema.kind === "string" ? parseEscapedJson(source, schema) : schema };
}

/** An `.avpr`, whose types take the protocol's namespace unless they have their own. */
function protocol(node: ObjectNode): { types: JsonNode[] } | undefined {
  if (!node.members.has("protocol")) return undefined;
  const types = node.members.get("types");
  if (!types) return { types: [] };
  if (types.kind !== "array") return undefined;
  const inherited = [...node.members].filter(([key]) => key === "namespace");
  return {
    types: types.items.map((type) =>
      type.kind === "object"
        ? { ...type, members: new Map([...inherited, ...type.members]) }
        : type,
    ),
  };
}
