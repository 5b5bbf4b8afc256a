import { refuse } from "../../format/diagnostic";
import { unfenceSource } from "../../util/markdown-fence";
import { plainLineEnds, plainSpaces } from "../../util/odd-spaces";
import { rangeIn, type Source, type SourceRange } from "../../format/source";

/** A parameter of a Kotlin or Scala class's primary constructor. */
export interface Property {
  name: string;
  type: string;
  /** Flink can set it: it is a `var` that is not private, or a `@JvmField`. */
  isWritable: boolean;
  hasDefault: boolean;
  range: SourceRange;
}

export interface DataClass {
  name: string;
  properties: Property[];
  range: SourceRange;
}

const COMMENT_OR_STRING = /\/\*[^]*?(?:\*\/|$)|\/\/.*|"[^"\\\n]*(?:\\.[^"\\\n]*)*"?/g;
const HEADER = /\b(?:data|case)\s+class\s+([\p{L}\d_]+)[^(){}\n]{0,200}\(/dgu;
const PARAMETER = /(?<![\p{L}\d_])([\p{L}\d_]+)`?\s*:(?<!@\w+:)([^=]*)(=)?/u;

/** The data and case classes of a file, as far as their parameters. */
export function dataClassesIn(source: Source): DataClass[] {
  const text = plainSpaces(plainLineEnds(unfenceSource(source.text).text)).replace(
    COMMENT_OR_STRING,
    (found) => " ".repeat(found.length),
  );
  const headers = [...text.matchAll(HEADER)];
  return headers.map((header, at) => {
    const [start = 0, end = 0] = header.indices?.[1] ?? [];
    const open = header.index + header[0].length;
    const spans = parameterSpans(text, open, headers[at + 1]?.index ?? text.length);
    if (!spans) refuse(rangeIn(source, open - 1, open), "java/unclosed", { sign: "(" });
    const properties = spans.flatMap(
      ([from, to]) => propertyOf(text.slice(from, to), from, source) ?? [],
    );
    return { name: text.slice(start, end), properties, range: rangeIn(source, start, end) };
  });
}

/** Cuts at the commas that are not inside brackets, up to the closing parenthesis, if there is one. */
function parameterSpans(
  text: string,
  start: number,
  limit: number,
): [number, number][] | undefined {
  const spans: [number, number][] = [];
  let depth = 0;
  let from = start;
  for (let at = start; at < limit && depth >= 0; at++) {
    const character = text.charAt(at);
    // An arrow or a comparison is no bracket.
    const before = text.charAt(at - 1);
    const isOperator = "<>".includes(character) && "-= ".includes(before);
    if ("([{<".includes(character) && !isOperator) depth++;
    if (")]}>".includes(character) && !isOperator) depth--;
    if (depth < 0 || (depth === 0 && character === ",")) {
      spans.push([from, at]);
      from = at + 1;
    }
  }
  return depth < 0 ? spans : undefined;
}

function propertyOf(text: string, offset: number, source: Source): Property | undefined {
  const match = PARAMETER.exec(text);
  if (!match) return undefined;
  const [, name = "", type = "", equals] = match;
  const modifiers = text.slice(0, match.index);
  const isVar = /\bvar\b/.test(modifiers) && !/\b(private|protected|internal)\b/.test(modifiers);
  const start = offset + match.index;
  return {
    name,
    type: type.trim().replace(/\s+/g, " "),
    isWritable: isVar || modifiers.includes("@JvmField"),
    hasDefault: equals !== undefined,
    range: rangeIn(source, start, start + name.length),
  };
}
