import { refuse } from "../../format/diagnostic";
import type { JsonNode } from "../../json/node";
import { JsonReader } from "../../json/reader";
import { curlyQuoteIn } from "../../util/curly-quote";
import { rangeIn, type Source, type SourceRange } from "../../format/source";
import type { StringNode } from "./keys";

const SPACE_OR_COMMENT = /[\s\u200b]+|\/\/.*|\/\*[^]*?(?:\*\/|$)/y;
const WORD = /[\p{L}_`][\p{L}\p{Nd}_`.-]*/uy;
const NOT_FINITE = /-?(?:NaN|Infinity)\b/y;

/** A cursor over Avro IDL: words, punctuation, and the JSON that defaults and annotations hold. */
export class IdlTokens {
  /** The doc comment directly before the next token. */
  doc: StringNode | undefined;
  /** The next word, or else the next character. A keyword in backticks is thus no keyword. */
  next = "";
  private readonly json: JsonReader;
  private readonly text: string;
  private position = 0;
  private lastEnd = 0;

  constructor(private readonly source: Source) {
    this.json = new JsonReader(source);
    this.text = this.json.original;
    this.advanceTo(0);
  }

  get atEnd(): boolean {
    return this.position >= this.text.length;
  }

  get range(): SourceRange {
    return rangeIn(this.source, this.position, this.position + this.next.length);
  }

  /** Whether the last token taken was the `?` of an optional type. */
  get endsOptional(): boolean {
    return this.text[this.lastEnd - 1] === "?";
  }

  /** From an earlier token to the last one taken. */
  since({ start }: SourceRange): SourceRange {
    return rangeIn(this.source, start, this.lastEnd);
  }

  /** Passes over the next token if it is this one. */
  skip(token: string): boolean {
    const isNext = this.next === token;
    if (isNext) this.advanceTo(this.position + token.length);
    return isNext;
  }

  expect(token: string): void {
    if (!this.skip(token)) this.unexpected(token);
  }

  name(): StringNode {
    const { range } = this;
    const word = this.match(WORD) ?? this.unexpected();
    this.advanceTo(range.end);
    return { kind: "string", value: word.replaceAll("`", ""), range };
  }

  value(): JsonNode {
    const special = this.match(NOT_FINITE);
    const node: JsonNode = special
      ? {
          kind: "string",
          value: special,
          range: rangeIn(this.source, this.position, this.position + special.length),
        }
      : this.jsonValue();
    this.advanceTo(node.range.end);
    return node;
  }

  /** Passes over the rest of a statement that holds no type of its own. */
  skipStatement(): void {
    while (!this.skip(";")) {
      if (this.atEnd) this.unexpected(";");
      if (this.next === '"') this.value();
      else this.skip(this.next);
    }
  }

  /** With no `expected` token, a name was expected. */
  unexpected(expected?: string): never {
    const found = this.next.slice(0, 40);
    if (curlyQuoteIn(found)) refuse(this.range, "text/curly-quote", { found });
    const last = rangeIn(this.source, Math.max(0, this.lastEnd - 1), this.lastEnd);
    // What is missing at the end of a line is marked there, not on the next line.
    const range = this.atEnd || expected === ";" ? last : this.range;
    return refuse(range, "avro/idl-unexpected", { expected, found });
  }

  private jsonValue(): JsonNode {
    // The JSON scanner does not know that `;` and `)` end a number or a keyword.
    const length = this.match(/[\w.+-]+/y)?.length;
    if (length === undefined) {
      this.json.seek(this.position);
      return this.json.value();
    }
    const range = rangeIn(this.source, this.position, this.position + length);
    const text = this.text.slice(range.start, range.end);
    if (text === "null") return { kind: "null", range };
    if (text === "true" || text === "false") {
      return { kind: "boolean", value: text === "true", range };
    }
    const number = jsonNumber(text);
    if (number !== undefined) return { kind: "number", text: number, range };
    return refuse(range, "json/unexpected", { found: text.slice(0, 40), expected: "value" });
  }

  private match(pattern: RegExp): string | undefined {
    pattern.lastIndex = this.position;
    return pattern.exec(this.text)?.[0];
  }

  private advanceTo(end: number): void {
    this.position = end;
    this.lastEnd = end;
    this.doc = undefined;
    for (let gap = this.match(SPACE_OR_COMMENT); gap; gap = this.match(SPACE_OR_COMMENT)) {
      const range = rangeIn(this.source, this.position, this.position + gap.length);
      if (/^\/\*\*[^/]/.test(gap)) this.doc = { kind: "string", value: docText(gap), range };
      this.position = range.end;
    }
    this.next = this.match(WORD) ?? this.text.charAt(this.position);
  }
}

/** IDL writes numbers as Java does: also `0x20`, the octal `017`, `.5`, `1.`, and with a suffix. */
function jsonNumber(literal: string): string | undefined {
  const [, sign = "", radix, digits] = /^(-?)(0[xX]|0)([\da-fA-F]+)[lL]?$/.exec(literal) ?? [];
  if (radix && radix !== "0") return sign + BigInt(`0x${digits}`).toString();
  if (digits && /^[0-7]+$/.test(digits)) return sign + BigInt(`0o${digits}`).toString();
  const plain = literal.replace(/^\+|[lLfFdD]$/g, "");
  const padded = plain.replace(/(?<!\d)\.(?=\d)/, "0.").replace(/(?<=\d)\.(?!\d)/, ".0");
  return /^-?(?:0|[1-9]\d*)(?:\.\d+)?(?:[eE][+-]?\d+)?$/.test(padded) ? padded : undefined;
}

function docText(comment: string): string {
  const lines = comment.slice(3, -2).split("\n");
  return lines
    .map((line) => line.trim().replace(/^\* ?/, ""))
    .join("\n")
    .trim();
}
