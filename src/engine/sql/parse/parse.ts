import type { Tree } from "@lezer/common";
import { InputError, refuse, type Diagnostic } from "../../format/diagnostic";
import { LIMITS } from "../../format/limits";
import { notesOn } from "../../format/prose-notes";
import type { Source } from "../../format/source";
import { unfence, type Unfenced } from "../../util/markdown-fence";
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
  const fenced = typeof result === "number" ? fencedCode(text, result) : undefined;
  if (fenced) {
    warnings.push(...notesOn(fenced.prose, source));
    text = fenced.text;
    result = parseScript(text);
  }
  if (typeof result === "number") throw new InputError(syntaxError(source, text, result));
  const script = toNodes(result, { ...source, text });
  refuseMistakes(script);
  return script.children.filter(({ kind }) => kind !== "execute");
}

/** The SQL in Markdown's fences. One that the parser got past before `fault` is in a string or comment. */
function fencedCode(pasted: string, fault: number): Unfenced | undefined {
  const unfenced = unfence(pasted);
  const { text, fences } = unfenced;
  if (fault > (fences[0]?.end ?? -1)) return undefined;
  // A fence ends the statement before it.
  const pieces = fences.map(({ end }, index) => text.slice(fences[index - 1]?.end, end - 1));
  return { ...unfenced, text: [...pieces, text.slice(fences.at(-1)?.end)].join(";") };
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
