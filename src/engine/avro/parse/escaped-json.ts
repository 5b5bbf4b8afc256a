import { InputError } from "../../format/diagnostic";
import type { JsonNode } from "../../json/node";
import type { Source, SourceRange } from "../../format/source";
import type { StringNode } from "./keys";
import { parseSchemaJson } from "./schema-json";

/** Parses the JSON inside a JSON string, with ranges that point into the escaped text. */
export function parseEscapedJson(source: Source, string: StringNode): JsonNode {
  const offsets = escapedOffsets(source.text, string.range);

  function moveRange(range: SourceRange): void {
    range.start = offsets[range.start] ?? string.range.start;
    range.end = offsets[range.end] ?? string.range.end;
  }

  function moveNode(node: JsonNode): JsonNode {
    moveRange(node.range);
    if (node.kind === "array") node.items.forEach(moveNode);
    if (node.kind === "object") node.members.forEach(moveNode);
    return node;
  }

  try {
    return moveNode(parseSchemaJson({ ...source, text: string.value }));
  } catch (error) {
    const range = error instanceof InputError ? error.diagnostics[0].range : undefined;
    if (range) moveRange(range);
    throw error;
  }
}

/** Where each character of a string's value stands in the text, and then its closing quote. */
function escapedOffsets(text: string, { start, end }: SourceRange): number[] {
  const offsets: number[] = [];
  for (let at = start + 1; at < end; at++) {
    offsets.push(at);
    if (text[at] === "\\") at += text[at + 1] === "u" ? 5 : 1;
  }
  return offsets;
}
