import type { Diagnostic } from "../../format/diagnostic";
import { notesOn } from "../../format/prose-notes";
import type { Source } from "../../format/source";
import { unfence } from "../../util/markdown-fence";

/**
 * The SQL inside Markdown's fences, with spaces for all else so that every offset stays. Nothing
 * if the first fence is followed by text that was still read as SQL, up to the offset `fault`.
 */
export function fencedCode(
  source: Source,
  fault: number,
): { text: string; notes: Diagnostic[] } | undefined {
  const { text, fences, prose } = unfence(source.text);
  const [first] = fences;
  if (!first || fault > first.end) return undefined;

  // A fence ends the statement before it.
  let ended = "";
  for (const { start } of fences) ended += `${text.slice(ended.length, start)};`;
  return { text: ended + text.slice(ended.length), notes: notesOn(prose, source) };
}
