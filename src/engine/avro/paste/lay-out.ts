import { nodeToJson } from "../../json/node";
import { Numeral, stringifyJson, type Json } from "../../util/json";
import { parseSchemaJson } from "../parse/schema-json";

const WIDTH = 80;

/** A schema that came on one line, laid out for editing. Throws an `InputError` if it is no JSON. */
export function layOutSchema(text: string): string {
  const node = parseSchemaJson({ input: "old", fileIndex: 0, name: "", text });
  return `${layOutJson(nodeToJson(node))}\n`;
}

/** JSON as people write schemas: whatever fits on a line stays on one. Every digit is kept. */
export function layOutJson(json: Json, indent = "", taken = 0): string {
  if (typeof json !== "object" || json === null || json instanceof Numeral) {
    return stringifyJson(json);
  }
  const inner = `${indent}  `;
  const parts = Array.isArray(json)
    ? json.map((item) => layOutJson(item, inner))
    : Object.entries(json).map(([key, member]) => {
        const label = `${JSON.stringify(key)}: `;
        return label + layOutJson(member, inner, label.length);
      });
  const [open, close, pad] = Array.isArray(json) ? ["[", "]", ""] : ["{", "}", " "];
  if (parts.length === 0) return open + close;

  const length = parts.reduce((sum, part) => sum + part.length + 2, indent.length + taken + 2);
  const isFieldList = Array.isArray(json) && parts.some((part) => part.startsWith('{ "name"'));
  if (length <= WIDTH && !isFieldList && !parts.some((part) => part.includes("\n"))) {
    return open + pad + parts.join(", ") + pad + close;
  }
  return `${open}\n${inner}${parts.join(`,\n${inner}`)}\n${indent}${close}`;
}
