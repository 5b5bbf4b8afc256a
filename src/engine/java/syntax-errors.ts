import type { Node } from "web-tree-sitter";
import { errorAt, InputError, warningAt, type Diagnostic } from "../format/diagnostic";
import { curlyQuoteIn } from "../util/curly-quote";
import { unfenceSource } from "../util/markdown-fence";
import { plainLineEnds, plainSpaces } from "../util/odd-spaces";
import { rangeIn, type Source, type SourceRange } from "../format/source";
import { childrenOf, tokensOf } from "./nodes";
import { findUnclosed } from "./unclosed";

const TOP_LEVEL =
  /^(package|import|class|interface|enum|record|annotation_type|module)_declaration$/;

/**
 * Throws at a fault among the declarations, because recovery may have swallowed fields that would
 * then count as removed. A fault inside a body only gets a warning: the grammar misses some valid
 * Java there, and the fields are intact.
 */
export function checkSyntax(source: Source, root: Node): Diagnostic[] {
  const warnings: Diagnostic[] = [];
  const pending = root.hasError ? [root] : [];
  for (let node = pending.pop(); node; node = pending.pop()) {
    if (isWholeBody(node)) {
      const range = firstLineOf(source, firstFaultIn(node));
      warnings.push(warningAt(range, "java/body-not-understood", {}));
    } else if (node.isError || node.isMissing) {
      throw new InputError(describeFault(source, firstFaultIn(node)));
    } else {
      for (const child of node.children.toReversed()) if (child.hasError) pending.push(child);
    }
  }
  const stray = childrenOf(root).find(({ type }) => !TOP_LEVEL.test(type));
  if (stray) throw new InputError(errorAt(firstLineOf(source, stray), "java/outside-class", {}));
  return warnings;
}

/** A body whose own braces match, so that it has not run on into the members after it. */
function isWholeBody(node: Node): boolean {
  if (node.type !== "block" && node.type !== "constructor_body") return false;
  const tokens = tokensOf(node.text);
  let depth = 0;
  const closing = tokens.findIndex((token) => {
    if (token === "{") depth++;
    if (token === "}") depth--;
    return depth === 0;
  });
  return closing > 0 && closing === tokens.length - 1;
}

function firstFaultIn(node: Node): Node {
  let at = node;
  for (let inner: Node | undefined = node; inner; inner = at.children.find(isFault)) at = inner;
  return at;
}

function isFault(node: Node): boolean {
  return node.hasError && (node.childCount > 0 || node.isMissing || node.isError);
}

function describeFault(source: Source, node: Node): Diagnostic {
  const text = plainSpaces(plainLineEnds(unfenceSource(source.text).text));
  const range = firstLineOf(source, node);
  const lineStart = text.lastIndexOf("\n", range.start) + 1;
  const curly = curlyQuoteIn(text.slice(lineStart, range.end + 1));
  if (curly) return errorAt(range, "text/curly-quote", { found: curly });
  const cause = findUnclosed(source, text) ?? unfinishedLineAbove(source, text, lineStart);
  if (cause) return cause;
  if (node.isMissing) {
    return node.isNamed
      ? errorAt(range, "java/missing-name", {})
      : errorAt(range, "java/missing-token", { token: node.type });
  }
  const found = source.text.slice(range.start, Math.min(range.end, range.start + 40)).trim();
  return errorAt(range, "java/unexpected", { found });
}

/** A declaration that breaks off takes the next line for its rest, and fails only there. */
function unfinishedLineAbove(
  source: Source,
  text: string,
  lineStart: number,
): Diagnostic | undefined {
  const indentOf = (line: string): number => line.search(/\S/);
  const indent = indentOf(text.slice(lineStart));
  let end = lineStart - 1;
  for (const line of text.slice(0, Math.max(0, end)).split("\n").toReversed()) {
    const start = end - line.length;
    end = start - 1;
    const tokens = /^\s*(@|\/?\*)/.test(line) ? [] : tokensOf(line);
    const last = tokens.at(-1);
    if (last === undefined) continue;
    const isContinued = indentOf(line) < indent;
    if (isContinued || ";{},()".includes(last)) return undefined;
    const range = rangeIn(source, start + indentOf(line), start + line.trimEnd().length);
    return errorAt(range, "java/unfinished", {});
  }
  return undefined;
}

function firstLineOf(source: Source, node: Node): SourceRange {
  const { startIndex, endIndex } = node;
  if (startIndex === endIndex) return rangeIn(source, Math.max(0, startIndex - 1), endIndex);
  const lineEnd = source.text.indexOf("\n", startIndex);
  return rangeIn(source, startIndex, lineEnd === -1 ? endIndex : Math.min(lineEnd, endIndex));
}
