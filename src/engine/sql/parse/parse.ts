import type { Tree } from "@lezer/common";
import { InputError, refuse, type Diagnostic } from "../../format/diagnostic";
import { LIMITS } from "../../format/limits";
import type { Source } from "../../format/source";
import { fencedCode } from "./markdown";
import { refuseMistakes } from "./mistakes";
import { SqlNode } from "./node";
import { parseScript } from "./parsers";
import { syntaxError } from "./syntax-error";

// prettier-ignore
const NESTING = new Set([
  "Parens", "Subquery", "Call", "Cast", "Case", "Not", "Signed", "Collection", "Index", "DataType",
  "Nested", "Pattern", "GroupingSets",
]);

/** The statements of a text. Throws an `InputError` at the first fault. */
export function parseSql(source: Source, warnings: Diagnostic[]): SqlNode[] {
  let { text } = source;
  let result = parseScript(text);
  // A fence that the parser gets past stands in a string or a comment.
  const fenced = typeof result === "number" ? fencedCode(source, result) : undefined;
  if (fenced) {
    warnings.push(...fenced.notes);
    text = fenced.text;
    result = parseScript(text);
  }
  if (typeof result === "number") throw new InputError(syntaxError(source, text, result));
  const script = toNodes(result, { ...source, text });
  refuseMistakes(script);
  return script.children.filter(({ kind }) => kind !== "execute");
}

function toNodes(tree: Tree, source: Source): SqlNode {
  const root = new SqlNode("Script", source, 0, source.text.length);
  const open = [root];
  let depth = 0;
  tree.iterate({
    enter({ name, from, to, type }) {
      if (type.isTop) return;
      const node = new SqlNode(name, source, from, to);
      if (NESTING.has(name)) depth++;
      // Lezer itself leaves an error node where a text nests too deeply for it.
      if (depth > LIMITS.depth || type.isError) {
        refuse(node.range, "limit/depth", { limit: LIMITS.depth });
      }
      open.at(-1)?.childrenAndSigns.push(node);
      if (/^\w/.test(name)) open.at(-1)?.children.push(node);
      open.push(node);
    },
    leave({ name }) {
      if (NESTING.has(name)) depth--;
      open.pop();
    },
  });
  return root;
}
