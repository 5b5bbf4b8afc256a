import type { Parser, Tree } from "web-tree-sitter";
import { unfenceSource } from "../util/markdown-fence";
import { plainLineEnds, plainSpaces } from "../util/odd-spaces";
import { parseText, type ParsedText } from "./parse-text";

const LITERALS = ["string_literal", "character_literal"];

/**
 * Parses a file as it was pasted. The grammar is prebuilt and knows only ASCII white space, so it
 * gets plain spaces throughout, and then the literals that it finds get their own back.
 */
export function parseSource(parser: Parser, pasted: string, earlier?: ParsedText): ParsedText {
  // Java ends a line, and so a comment, at a lone carriage return too. The grammar does not.
  const original = plainLineEnds(unfenceSource(pasted).text);
  const plain = parseText(parser, plainSpaces(original), earlier);
  const text =
    plain.text === original ? original : withLiteralsOf(original, plain.text, plain.tree);
  if (text === plain.text) return plain;
  const restored = parseText(parser, text, plain);
  plain.tree.delete();
  return restored;
}

function withLiteralsOf(original: string, plain: string, tree: Tree): string {
  let text = "";
  for (const { startIndex, endIndex } of tree.rootNode.descendantsOfType(LITERALS)) {
    // A literal inside a string template came with the template.
    if (startIndex < text.length) continue;
    text += plain.slice(text.length, startIndex) + original.slice(startIndex, endIndex);
  }
  return text + plain.slice(text.length);
}
