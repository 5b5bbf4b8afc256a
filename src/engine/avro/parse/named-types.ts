import { refuse, warningAt, type Diagnostic } from "../../format/diagnostic";
import type { JsonNode } from "../../json/node";
import {
  isPrimitiveKind,
  namespaceOf,
  shortName,
  type EnumSchema,
  type NamedSchema,
} from "../schema";
import * as keys from "./keys";

/** Named types by the JSON that defines them, in the order of the text. */
export type Definitions = Map<keys.ObjectNode, NamedSchema>;

const LARGEST_SIZE = 2 ** 31 - 9;

/**
 * The first of two passes: makes every named type, but leaves each record without fields. The
 * second can then resolve any name, whichever file defines it.
 */
export function declareTypes(roots: JsonNode[], warnings: Diagnostic[]): Definitions {
  const definitions: Definitions = new Map();

  function visit(node: JsonNode | undefined, namespace: string): void {
    if (node?.kind === "array") node.items.forEach((branch) => visit(branch, namespace));
    if (node?.kind !== "object") return;
    const type = keys.optionalText(node, "type");
    if (type === "array") visit(node.members.get("items"), namespace);
    if (type === "map") visit(node.members.get("values"), namespace);
    if (type !== "record" && type !== "error" && type !== "enum" && type !== "fixed") return;

    const schema = declare(node, type, namespace, warnings);
    definitions.set(node, schema);
    if (schema.kind !== "record") return;
    for (const field of keys.asList(keys.required(node, "fields", "record"), "fields")) {
      if (field.kind === "object") visit(field.members.get("type"), namespaceOf(schema.fullName));
    }
  }

  for (const root of roots) visit(root, "");
  return definitions;
}

function declare(
  node: keys.ObjectNode,
  type: "record" | "error" | "enum" | "fixed",
  enclosing: string,
  warnings: Diagnostic[],
): NamedSchema {
  const kind = type === "error" ? "record" : type;
  const nameNode = keys.asString(keys.required(node, "name", kind), "name");
  const { range } = nameNode;
  const fullName = keys.fullNameOf(nameNode, keys.optionalText(node, "namespace") ?? enclosing);
  if (isPrimitiveKind(fullName)) refuse(range, "avro/primitive-name", { name: fullName });

  const namespace = namespaceOf(fullName);
  if (namespace !== enclosing && namespace !== "" && !namespace.split(".").every(keys.isName)) {
    const at = node.members.get("namespace")?.range ?? range;
    warnings.push(warningAt(at, "avro/bad-namespace", { namespace }));
  }
  const aliases = keys.asStrings(node.members.get("aliases"), "aliases");
  for (const alias of aliases.filter(({ value }) => value.lastIndexOf(".") === 0)) {
    warnings.push(warningAt(alias.range, "avro/dotted-alias", { alias: alias.value }));
  }

  const named = {
    name: shortName(fullName),
    fullName,
    aliases: [...new Set(aliases.map((alias) => keys.fullNameOf(alias, namespace)))],
    doc: keys.optionalText(node, "doc"),
    props: keys.propsOf(node, kind === "enum" ? keys.ENUM_KEYS : keys.SCHEMA_KEYS),
    range,
  };
  if (kind === "enum") return { ...named, kind, ...symbolsOf(node) };
  if (kind === "fixed") return { ...named, kind, size: sizeOf(node) };
  return { kind, isError: type === "error", fields: [], fieldsByName: new Map(), ...named };
}

function symbolsOf(node: keys.ObjectNode): Pick<EnumSchema, "symbols" | "ordinals" | "default"> {
  const symbols = keys.asStrings(keys.required(node, "symbols", "enum"), "symbols");
  const ordinals = new Map<string, number>();
  for (const { value, range } of symbols) {
    if (ordinals.has(value)) refuse(range, "avro/duplicate-symbol", { name: value });
    ordinals.set(keys.checkName(value, range), ordinals.size);
  }
  const fallback = keys.optionalText(node, "default");
  if (fallback !== undefined && !ordinals.has(fallback)) {
    refuse(node.members.get("default")?.range, "avro/bad-enum-default", { name: fallback });
  }
  return { symbols: [...ordinals.keys()], ordinals, default: fallback };
}

function sizeOf(node: keys.ObjectNode): number {
  const sizeNode = keys.required(node, "size", "fixed");
  const size = sizeNode.kind === "number" && /^\d+$/.test(sizeNode.text) && Number(sizeNode.text);
  return size === false || size > LARGEST_SIZE ? keys.badKey(sizeNode, "size", "size") : size;
}
