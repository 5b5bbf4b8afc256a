import { refuse } from "../../format/diagnostic";
import { excerptOf, type JsonNode } from "../../json/node";
import type { AvroMessages } from "../../format/messages/avro-messages";
import type { SourceRange } from "../../format/source";
import { NO_PROPS, shortName, type Props } from "../schema";

// Reading the keys of a schema's JSON objects, with a message for each that is amiss.

export type ObjectNode = Extract<JsonNode, { kind: "object" }>;
export type StringNode = Extract<JsonNode, { kind: "string" }>;
type Owner = AvroMessages["avro/missing-key"]["owner"];
type Expected = AvroMessages["avro/bad-key"]["expected"];

// prettier-ignore
export const SCHEMA_KEYS = [
  "type", "name", "namespace", "doc", "aliases", "fields", "symbols", "size", "items", "values",
];
export const ENUM_KEYS = [...SCHEMA_KEYS, "default"];
export const FIELD_KEYS = ["type", "name", "doc", "aliases", "default", "order"];

const NAME = /^[\p{L}_][\p{L}\p{Nd}_]*$/u;

export function required(node: ObjectNode, key: string, owner: Owner): JsonNode {
  const member = node.members.get(key);
  if (member) return member;
  const opening = { ...node.range, end: node.range.start + 1 };
  return refuse(opening, "avro/missing-key", { key, owner });
}

export function badKey(node: JsonNode, key: string, expected: Expected): never {
  return refuse(node.range, "avro/bad-key", { key, expected, found: excerptOf(node) });
}

export function asString(node: JsonNode, key: string): StringNode {
  return node.kind === "string" ? node : badKey(node, key, "string");
}

export function asList(node: JsonNode, key: string): JsonNode[] {
  return node.kind === "array" ? node.items : badKey(node, key, "list");
}

export function asStrings(node: JsonNode | undefined, key: string): StringNode[] {
  const items = node ? asList(node, key) : [];
  return items.map((item) => (item.kind === "string" ? item : badKey(item, key, "strings")));
}

/** Java takes a key of the wrong kind for an absent one, where the key is optional. */
export function optionalText(node: ObjectNode, key: string): string | undefined {
  const member = node.members.get(key);
  return member?.kind === "string" ? member.value : undefined;
}

export function propsOf(node: ObjectNode, reserved: string[]): Props {
  let props: Map<string, JsonNode> | undefined;
  for (const [key, value] of node.members) {
    if (!reserved.includes(key)) (props ??= new Map()).set(key, value);
  }
  return props ?? NO_PROPS;
}

export function isName(name: string): boolean {
  return NAME.test(name);
}

export function checkName(name: string, range: SourceRange): string {
  return isName(name) ? name : refuse(range, "avro/bad-name", { name });
}

/** A name with a dot is full already. A leading dot means no namespace. */
export function qualify(name: string, namespace: string): string {
  if (name.lastIndexOf(".") === 0) return name.slice(1);
  return name.includes(".") || namespace === "" ? name : `${namespace}.${name}`;
}

export function fullNameOf({ value, range }: StringNode, namespace: string): string {
  checkName(shortName(value), range);
  return qualify(value, namespace);
}
