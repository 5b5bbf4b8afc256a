import type { Node } from "web-tree-sitter";
import { booleanValue, floatValue, integerValue, textValue, type JavaValue } from "../../jvm/value";
import { CHARACTER, DOUBLE, FLOAT, INTEGER, LONG } from "../../jvm/value";
import { notFollowed } from "./frame";

export const ESCAPE = /\\(?:u+[\da-fA-F]{4}|[0-3][0-7]{2}|[0-7]{1,2}|[^])/g;

const SIMPLE_ESCAPES = new Map(
  Object.entries({ b: "\b", t: "\t", n: "\n", f: "\f", r: "\r", s: " ", "\n": "" }),
);

export function literalValue({ type, text }: Node): JavaValue {
  switch (type) {
    case "null_literal":
      return null;
    case "true":
    case "false":
      return booleanValue(type === "true");
    case "character_literal":
      return integerValue(BigInt(unescape(text.slice(1, -1)).charCodeAt(0)), CHARACTER);
    case "string_literal":
      return textValue(unescape(text.startsWith('"""') ? textBlock(text) : text.slice(1, -1)));
    case "decimal_floating_point_literal": {
      const value = Number(text.replace(/_|[fFdD]$/g, ""));
      return floatValue(value, /f$/i.test(text) ? FLOAT : DOUBLE);
    }
    default:
      return type.endsWith("_integer_literal") ? integerLiteral(text) : notFollowed();
  }
}

/** The lines without the indentation that they share with each other and the closing quotes. */
function textBlock(literal: string): string {
  const lines = literal.slice(0, -'"""'.length).split(/\r?\n/).slice(1);
  const indent = lines
    .filter((line, at) => line.trim() !== "" || at === lines.length - 1)
    .reduce((least, line) => Math.min(least, line.length - line.trimStart().length), Infinity);
  return lines.map((line) => line.slice(indent).trimEnd()).join("\n");
}

function integerLiteral(text: string): JavaValue {
  if (!/^(0[xX][\da-fA-F_]+|0[bB][01_]+|[\d_]+)[lL]?$/.test(text)) notFollowed();
  const digits = text.replace(/_|[lL]$/g, "").replace(/^0(?=[0-7]+$)/, "0o");
  return integerValue(BigInt(digits), /l$/i.test(text) ? LONG : INTEGER);
}

/** The characters that the inside of a string literal stands for. */
export function unescape(text: string): string {
  return text.replace(ESCAPE, (escape) => {
    const body = escape.slice(1);
    if (/^u+[\da-fA-F]{4}$/.test(body)) return String.fromCharCode(parseInt(body.slice(-4), 16));
    if (/^[0-7]/.test(body)) return String.fromCharCode(parseInt(body, 8));
    return SIMPLE_ESCAPES.get(body) ?? body;
  });
}
