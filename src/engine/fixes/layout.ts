import type { TextEdit } from "../format/fix";
import type { Source } from "../format/source";

// Edits that follow the layout of the text they go into.

export function replace(source: Source, start: number, end: number, text: string): TextEdit {
  const lineBreak = source.text.includes("\r\n") ? "\r\n" : "\n";
  return { file: source.name, start, end, text: text.replace(/\r?\n/g, lineBreak) };
}

export function insert(source: Source, offset: number, text: string): TextEdit {
  return replace(source, offset, offset, text);
}

function lineStart(text: string, offset: number): number {
  return offset === 0 ? 0 : text.lastIndexOf("\n", offset - 1) + 1;
}

/** The spaces and tabs that begin the line at an offset. */
export function indentAt({ text }: Source, offset: number): string {
  return /^[ \t]*/.exec(text.slice(lineStart(text, offset), offset + 1))?.[0] ?? "";
}

export function startsLine(source: Source, offset: number): boolean {
  return lineStart(source.text, offset) + indentAt(source, offset).length === offset;
}

/** What parts the code at an offset from a neighbour like it: a new line at its indent, or a space. */
export function separatorBefore(source: Source, offset: number): string {
  return startsLine(source, offset) ? `\n${indentAt(source, offset)}` : " ";
}

/** The end of the line, if only a comment follows the offset on it: the comment stays with its code. */
export function afterComment({ text }: Source, offset: number): number {
  const rest = /[ \t]*\/\/[^\r\n]*/y;
  rest.lastIndex = offset;
  return offset + (rest.exec(text)?.[0].length ?? 0);
}

/** A span of one text, with its later lines moved to another indent. */
export function excerpt(source: Source, start: number, end: number, indent = ""): string {
  const own = indentAt(source, start);
  const [first = "", ...rest] = source.text.slice(start, end).split(/\r?\n/);
  const moved = rest.map((line) =>
    line.trim() === "" ? "" : indent + (line.startsWith(own) ? line.slice(own.length) : line),
  );
  return [first, ...moved].join("\n");
}

/** Removes a span, with its line if nothing else stands on that. */
export function remove(source: Source, start: number, end: number): TextEdit {
  const lineEnd = /[ \t]*\r?\n/y;
  lineEnd.lastIndex = end;
  const tail = startsLine(source, start) ? lineEnd.exec(source.text)?.[0] : undefined;
  if (tail === undefined) return replace(source, start, end, "");
  return replace(source, lineStart(source.text, start), end + tail.length, "");
}
