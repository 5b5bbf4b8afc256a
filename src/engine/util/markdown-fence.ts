// Code that is copied from a chat or a ticket comes in a Markdown fence, with prose around it.
// Both become spaces here, so every offset stays and ranges fit the user's own text.

const FENCE = /^[^\S\r\n]*(`{3,}|~{3,})[ \t]*([\w+-]*)[^\S\r\n]*$/gm;
const LINE_OF_TEXT = /\S(?:.*\S)?/g;
const ENDS_AS_CODE = /[{};][ \t]*$/m;
/** A block comment or a text block. Its group is empty if it is not closed. */
const MULTI_LINE_TOKEN = /(?<!\w)\/\*[^]*?(\*\/|$)|"""[^]*?("""|$)/g;
const STARTS_AS_JSON = /^(?:[[\]{}",:\d]|-\d|(?:null|true|false)\b)/;

export interface Span {
  start: number;
  end: number;
}

export interface Unfenced {
  text: string;
  fences: Span[];
  /** The stretches outside the fences that were skipped. */
  prose: Span[];
}

export function hasFence(text: string): boolean {
  return (text.includes("```") || text.includes("~~~")) && text.search(FENCE) !== -1;
}

/** Source code without its fences, and without whatever stands outside them. */
export function unfenceSource(text: string): Unfenced {
  const isFenced = hasFence(text) && !isCode(text.slice(0, text.search(FENCE)));
  return isFenced ? unfence(text) : { text, fences: [], prose: [] };
}

/** Records without their fences and the prose around them. JSON outside a fence stays. */
export function unfenceRecords(text: string): Unfenced {
  return hasFence(text)
    ? unfence(text, (line) => !STARTS_AS_JSON.test(line))
    : { text, fences: [], prose: [] };
}

/** A fence that follows code is no Markdown: it stands in one of the code's comments or strings. */
function isCode(before: string): boolean {
  const last = [...before.matchAll(MULTI_LINE_TOKEN)].at(-1);
  const isOpen = last?.slice(1).includes("") ?? false;
  return isOpen || ENDS_AS_CODE.test(before);
}

/** Takes every fence for Markdown. Of the lines outside them, those that are `isProse` are skipped. */
export function unfence(text: string, isProse = (_line: string): boolean => true): Unfenced {
  const fences: Span[] = [];
  const prose: Span[] = [];
  const outside = (start: number, end: number): string =>
    text.slice(start, end).replace(LINE_OF_TEXT, (line, offset: number) => {
      if (!isProse(line)) return line;
      const span = { start: start + offset, end: start + offset + line.length };
      const last = prose.at(-1);
      if (last && text.slice(last.end, span.start).trim() === "") last.end = span.end;
      else prose.push(span);
      return " ".repeat(line.length);
    });

  let result = "";
  let opening: string | undefined;
  for (const { 0: line, 1: marks = "", 2: language, index } of text.matchAll(FENCE)) {
    // As in CommonMark, only a bare fence of the same marks, and at least as many, closes a block.
    if (opening && (language || !marks.startsWith(opening))) continue;
    result += opening ? text.slice(result.length, index) : outside(result.length, index);
    result += " ".repeat(line.length);
    fences.push({ start: index, end: result.length });
    opening = opening ? undefined : marks;
  }
  result += opening ? text.slice(result.length) : outside(result.length, text.length);
  return { text: result, fences, prose };
}
