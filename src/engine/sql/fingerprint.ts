import { memoized } from "../util/memo";
import type { SqlNode } from "./parse/node";
import { keywordsAmongNames, niladicValue } from "./query/functions";

/** Words that may be left out: `AS` before an alias, `INNER JOIN` and `LEFT OUTER JOIN`. */
const OPTIONAL_WORDS = new Set(["as", "inner", "outer"]);

/**
 * The syntax tree as text. It is the same for two pieces of SQL that differ only in layout,
 * comments, quotes around names, optional words, and the case of keywords and functions.
 */
export const fingerprint = memoized((node: SqlNode): string => treeText(node));

export function isSameSql(a: SqlNode | undefined, b: SqlNode | undefined): boolean {
  return a && b ? fingerprint(a) === fingerprint(b) : a === b;
}

function treeText(node: SqlNode): string {
  const { kind, childrenAndSigns } = node;
  if (node.isName) return JSON.stringify(node.value);
  if (kind === "Keyword" || kind === "Number") return node.text.toUpperCase();
  if (kind === "String") return stringText(node);
  if (kind === "Name" && niladicValue(node)) return node.text.toUpperCase();
  if (childrenAndSigns.length === 0) return kind;

  const caseless = keywordsAmongNames(node);
  const inside = childrenAndSigns
    .filter((child) => !OPTIONAL_WORDS.has(child.kind))
    .map((child) => (caseless.includes(child) ? caselessName(child) : treeText(child)));
  return `${kind}<${inside.join(" ")}>`;
}

/** Only a prefix, as in `x'ff'`, may be in either case. */
function stringText({ text }: SqlNode): string {
  const quote = text.indexOf("'");
  return text.slice(0, quote).toUpperCase() + text.slice(quote);
}

/** The catalog and the database before a function's name keep their case. */
function caselessName({ parts }: SqlNode): string {
  return JSON.stringify([...parts.slice(0, -1), parts.at(-1)?.toUpperCase()]);
}
