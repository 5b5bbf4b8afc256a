import type { SourceRange } from "../format/source";
import { jsonNumber, type Json } from "../util/json";

/** Parsed JSON that remembers where it stood and how its numbers were spelled. */
export type JsonNode = { range: SourceRange } & (
  | { kind: "null" }
  | { kind: "boolean"; value: boolean }
  | { kind: "number"; text: string }
  | { kind: "string"; value: string }
  | { kind: "array"; items: JsonNode[] }
  /** Of two equal keys the last counts, as in Java's JSON parsers. */
  | { kind: "object"; members: Map<string, JsonNode> }
);

export function textOf(node: JsonNode | undefined): string | undefined {
  return node?.kind === "string" ? node.value : undefined;
}

export function nodeToJson(node: JsonNode): Json {
  switch (node.kind) {
    case "null":
      return null;
    case "number":
      return jsonNumber(node.text);
    case "array":
      return node.items.map(nodeToJson);
    case "object":
      return Object.fromEntries([...node.members].map(([key, value]) => [key, nodeToJson(value)]));
    default:
      return node.value;
  }
}

const LONGEST_EXCERPT = 40;

/** A few characters of the value, for a message about it. */
export function excerptOf(node: JsonNode): string {
  if (node.kind === "object") return "{…}";
  if (node.kind === "array") return "[…]";
  const text = node.kind === "number" ? node.text : JSON.stringify(nodeToJson(node));
  return text.length > LONGEST_EXCERPT ? `${text.slice(0, LONGEST_EXCERPT)}…` : text;
}
