import { errorAt, type Diagnostic } from "../format/diagnostic";
import { rangeIn, type Source } from "../format/source";

// The parser notices an open bracket or quote only where it gives up, which can be far below.

const PIECE =
  /\/\*[^]*?(?:\*\/|$)|\/\/.*|"""[^]*?"""|"[^"\\\n]*(?:\\.[^"\\\n]*)*"?|'(?:\\.|[^'\\\n])*'?|\n[ \t]*|\w+|\S/g;
const OPENING_OF = new Map(Object.entries({ ")": "(", "]": "[", "}": "{" }));

interface Piece {
  text: string;
  start: number;
  /** That of the line on which its statement begins. */
  indent: number;
}

/** The quote, comment or bracket that has no partner. `text` is the source's, cleaned. */
export function findUnclosed(source: Source, text: string): Diagnostic | undefined {
  const pieces = piecesOf(text);
  const culprit = pieces.find(isCutOff) ?? unpairedBracket(pieces);
  if (!culprit) return undefined;
  const sign = culprit.text.startsWith("/*") ? "/*" : culprit.text.charAt(0);
  const range = rangeIn(source, culprit.start, culprit.start + sign.length);
  return OPENING_OF.has(sign)
    ? errorAt(range, "java/unopened", { sign })
    : errorAt(range, "java/unclosed", { sign });
}

function piecesOf(code: string): Piece[] {
  const pieces: Piece[] = [];
  let lineIndent = code.search(/[^ \t]/);
  let indent: number | undefined;
  for (const { 0: text, index: start } of code.matchAll(PIECE)) {
    if (text.startsWith("\n")) {
      lineIndent = text.length - 1;
      continue;
    }
    if (!text.startsWith("/")) indent ??= lineIndent;
    pieces.push({ text, start, indent: text === "}" ? lineIndent : (indent ?? lineIndent) });
    if ("{};".includes(text)) indent = undefined;
  }
  return pieces;
}

function isCutOff({ text }: Piece): boolean {
  if (text.startsWith("/*")) return !text.endsWith("*/");
  const quote = text.charAt(0);
  return (quote === '"' || quote === "'") && (text.length === 1 || !text.endsWith(quote));
}

/** Where braces do not add up, the first pair that is indented unevenly tells which is at fault. */
function unpairedBracket(pieces: Piece[]): Piece | undefined {
  const open: Piece[] = [];
  let uneven: Piece | undefined;
  for (const piece of pieces) {
    if ("([{".includes(piece.text)) open.push(piece);
    const wanted = OPENING_OF.get(piece.text);
    if (wanted === undefined) continue;
    const opening = open.pop();
    if (!opening) return (wanted === "{" && uneven) || piece;
    if (opening.text !== wanted) return opening.text === "{" ? piece : opening;
    if (wanted === "{" && opening.indent !== piece.indent) {
      uneven ??= opening.indent > piece.indent ? opening : piece;
    }
  }
  const last = open.at(-1);
  return (last?.text === "{" && uneven) || last;
}
