import { warningAt, type Diagnostic } from "../../format/diagnostic";
import { rangeIn, type Source } from "../../format/source";

const FENCE = /^[^\S\r\n]*(?:```|~~~)[\w+-]*[^\S\r\n]*$/gm;

/**
 * The SQL inside Markdown's fences, with spaces for all else so that every offset stays. Nothing
 * if the first fence is followed by text that was still read as SQL, up to the offset `fault`.
 */
export function fencedCode(
  source: Source,
  fault: number,
): { text: string; notes: Diagnostic[] } | undefined {
  const fences = [...source.text.matchAll(FENCE)];
  const [first] = fences;
  if (!first || fault > first.index + first[0].length) return undefined;

  let text = "";
  const notes: Diagnostic[] = [];
  for (let index = 0; index <= fences.length; index++) {
    const fence = fences[index];
    const piece = source.text.slice(text.length, fence?.index);
    const isCode = index % 2 === 1;
    if (!isCode && piece.trim() !== "") {
      const start = text.length + piece.search(/\S/);
      const range = rangeIn(source, start, start + piece.trim().length);
      notes.push(warningAt(range, "sql/outside-fence", {}));
    }
    text += isCode ? piece : " ".repeat(piece.length);
    // A fence ends the statement before it.
    if (fence) text += ";".padEnd(fence[0].length);
  }
  return { text, notes };
}
