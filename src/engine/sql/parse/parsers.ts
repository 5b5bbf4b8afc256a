import type { Tree } from "@lezer/common";
import { attempt } from "../../util/attempt";
import { parser } from "./flink.grammar";

export interface Token {
  kind: string;
  start: number;
  end: number;
  text: string;
}

const scriptParser = parser.configure({ top: "Script", strict: true });
const tokenParser = parser.configure({ top: "Tokens", strict: true });

/** The tree, or the offset at which the text stops being SQL. */
export function parseScript(text: string): Tree | number {
  // Only ASCII changes case, since other letters may change length and so move the offsets.
  return treeOrOffset(() =>
    scriptParser.parse(text.replace(/[A-Z]+/g, (run) => run.toLowerCase())),
  );
}

/** The tokens up to the first character that starts none, and where that is, if anywhere. */
export function tokenize(text: string): { tokens: Token[]; stray?: number } {
  const upper = text.replace(/[a-z]+/g, (run) => run.toUpperCase());
  const tree = treeOrOffset(() => tokenParser.parse(upper));
  if (typeof tree === "number") return { ...tokenize(text.slice(0, tree)), stray: tree };

  const tokens: Token[] = [];
  tree.iterate({
    enter({ name, from, to, type }) {
      if (type.isTop) return true;
      tokens.push({ kind: name, start: from, end: to, text: text.slice(from, to) });
      return false;
    },
  });
  return { tokens };
}

/** A strict Lezer parser gives the offset only as the last word of its message. */
function treeOrOffset(parse: () => Tree): Tree | number {
  const tree = attempt(SyntaxError, parse);
  return tree instanceof Error ? Number(tree.message.split(" ").at(-1)) : tree;
}
