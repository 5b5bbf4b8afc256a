import type { Node } from "web-tree-sitter";

const TOKEN =
  /\/\*[^]*?\*\/|\/\/.*|"""[^]*?"""|"[^"\\\n]*(?:\\.[^"\\\n]*)*"?|'(?:\\.|[^'\n])*'|[\p{L}\p{N}_$]+|[^\s\u200b]/gu;
const LONGEST_EXCERPT = 80;

/** The named children, without comments. */
export function childrenOf(node: Node | null | undefined): Node[] {
  return node?.namedChildren.filter((child) => !child.type.endsWith("_comment")) ?? [];
}

export function childOfType(node: Node, ...types: string[]): Node | undefined {
  return node.namedChildren.find((child) => types.includes(child.type));
}

export function part(node: Node, fieldName: string): Node | undefined {
  return node.childForFieldName(fieldName) ?? undefined;
}

export function partText(node: Node, fieldName: string): string {
  return part(node, fieldName)?.text ?? "";
}

/** The arguments of a call or of `new`. */
export function argumentsOf(node: Node): Node[] {
  return childrenOf(part(node, "arguments"));
}

/** The closest node around this one that has one of the types. */
export function enclosing(node: Node, ...types: string[]): Node | undefined {
  let around = node.parent;
  while (around && !types.includes(around.type)) around = around.parent;
  return around ?? undefined;
}

/** The code's words and signs, so that two texts compare without their layout and comments. */
export function tokensOf(code: string): string[] {
  return (code.match(TOKEN) ?? []).filter((token) => !/^\/[/*]/.test(token));
}

/** The node's code on one short line, for a message. */
export function excerptOf(node: Pick<Node, "text">): string {
  const text = node.text.replace(/\s+/g, " ").replace(/;$/, "");
  return text.length > LONGEST_EXCERPT ? `${text.slice(0, LONGEST_EXCERPT)}…` : text;
}

/** A dotted name without the spaces and comments that may stand inside it. */
export function dottedName(node: Node): string {
  return tokensOf(node.text).join("");
}
