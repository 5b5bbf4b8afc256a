import { nodeToJson, type JsonNode } from "../json/node";
import { setMember, type Json } from "../util/json";
import {
  isNamed,
  namespaceOf,
  type AvroSchema,
  type Field,
  type NamedSchema,
  type Props,
} from "./schema";

type Members = [key: string, value: Json | undefined][];

/** The schema as an `.avsc`. A type that `isReferenced` is named but not defined. */
export function schemaToJson(root: AvroSchema, isReferenced: (type: NamedSchema) => boolean): Json {
  const defined = new Set<AvroSchema>();

  function write(schema: AvroSchema, namespace: string): Json {
    if (schema.kind === "union") return schema.branches.map((branch) => write(branch, namespace));
    if (isNamed(schema)) {
      if (defined.has(schema) || isReferenced(schema)) return schema.fullName;
      defined.add(schema);
      return object(namedMembers(schema, namespace), schema.props);
    }
    if (!("element" in schema)) {
      return schema.props.size === 0 ? schema.kind : object([["type", schema.kind]], schema.props);
    }
    const members: Members = [
      ["type", schema.kind],
      [schema.kind === "array" ? "items" : "values", write(schema.element, namespace)],
    ];
    return object(members, schema.props);
  }

  function namedMembers(schema: NamedSchema, enclosing: string): Members {
    const own = namespaceOf(schema.fullName);
    const aliases = schema.aliases.map((alias) =>
      own && !alias.includes(".") ? `.${alias}` : alias,
    );
    const members: Members = [
      ["type", schema.kind === "record" && schema.isError ? "error" : schema.kind],
      ["name", schema.name],
      ["namespace", own === enclosing ? undefined : own],
      ["doc", schema.doc],
      ["aliases", aliases.length > 0 ? aliases : undefined],
    ];
    if (schema.kind === "fixed") members.push(["size", schema.size]);
    if (schema.kind === "enum")
      members.push(["symbols", schema.symbols], ["default", schema.default]);
    if (schema.kind === "record") {
      members.push(["fields", schema.fields.map((field) => writeField(field, own))]);
    }
    return members;
  }

  function writeField(field: Field, namespace: string): Json {
    const members: Members = [
      ["name", field.name],
      ["type", write(field.type, namespace)],
      ["doc", field.doc],
      ["default", field.default && defaultJson(field.default)],
      ["order", field.order === "ascending" ? undefined : field.order],
      ["aliases", field.aliases.length > 0 ? field.aliases : undefined],
    ];
    return object(members, field.props);
  }

  return write(root, "");
}

/** `NaN` and the infinities were quoted, and must be again. */
function defaultJson(node: JsonNode): Json {
  return node.kind === "number" && /NaN|Infinity/.test(node.text) ? node.text : nodeToJson(node);
}

function object(members: Members, props: Props): Json {
  const json: Record<string, Json> = {};
  for (const [key, value] of members) if (value !== undefined) json[key] = value;
  for (const [key, node] of props) setMember(json, key, nodeToJson(node));
  return json;
}
