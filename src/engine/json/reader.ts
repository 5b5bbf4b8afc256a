import { createScanner, ScanError, SyntaxKind, type JSONScanner } from "jsonc-parser";
import { refuse } from "../format/diagnostic";
import { LIMITS } from "../format/limits";
import type { Messages } from "../format/message";
import { curlyQuoteIn } from "../util/curly-quote";
import { unfenceRecords, unfenceSource } from "../util/markdown-fence";
import { plainLineEnds, plainSpaces } from "../util/odd-spaces";
import { rangeIn, type Source, type SourceRange } from "../format/source";
import type { JsonNode } from "./node";

type Expected = Messages["json/unexpected"]["expected"];

/** Parses one JSON value, with comments allowed. Throws an `InputError` at the first fault. */
export function parseJson(source: Source, levelsEach = 1): JsonNode {
  const reader = new JsonReader(source, levelsEach);
  if (reader.atEnd) refuse(reader.range, "json/empty", {});
  const node = reader.value();
  if (!reader.atEnd) refuse(reader.range, "json/trailing-text", {});
  return node;
}

/** Reads values from the library's tokens, because its own parser rounds numbers. */
export class JsonReader {
  /** The text outside any Markdown fence is blank. Strings are read from this one. */
  readonly original: string;
  /** The same with plain spaces, since the scanner knows no others. */
  readonly text: string;
  private readonly hasOddSpaces: boolean;
  private readonly scanner: JSONScanner;

  /** `levelsEach` is how many levels of JSON one level of what it describes can take. */
  constructor(
    private readonly source: Source,
    private readonly levelsEach = 1,
  ) {
    const unfence = source.input === "records" ? unfenceRecords : unfenceSource;
    this.original = plainLineEnds(unfence(source.text).text);
    this.text = plainSpaces(this.original);
    this.hasOddSpaces = this.text !== this.original;
    this.scanner = createScanner(this.text, true);
    this.scanner.scan();
  }

  get atEnd(): boolean {
    return this.scanner.getToken() === SyntaxKind.EOF;
  }

  /** The range of the token that is next. */
  get range(): SourceRange {
    const start = this.scanner.getTokenOffset();
    return rangeIn(this.source, start, start + this.scanner.getTokenLength());
  }

  seek(offset: number): void {
    this.scanner.setPosition(offset);
    this.scanner.scan();
  }

  /** Passes over the next token if it is this punctuation. */
  skip(punctuation: string): boolean {
    const isNext = this.text[this.scanner.getTokenOffset()] === punctuation;
    if (isNext) this.scanner.scan();
    return isNext;
  }

  /** Passes over the array that is next by its brackets alone, without building its values. */
  skipBrackets(): void {
    let depth = 0;
    do {
      const token = this.scanner.getToken();
      if (token === SyntaxKind.OpenBracketToken) depth++;
      if (token === SyntaxKind.CloseBracketToken) depth--;
      this.scanner.scan();
    } while (depth > 0 && !this.atEnd);
  }

  value(depth = 0): JsonNode {
    if (depth > this.levelsEach * LIMITS.depth)
      refuse(this.range, "limit/depth", { limit: LIMITS.depth });
    const token = this.scanner.getToken();
    if (token === SyntaxKind.OpenBraceToken) return this.object(depth);
    if (token === SyntaxKind.OpenBracketToken) return this.array(depth);
    const node = this.scalar();
    this.scanner.scan();
    return node;
  }

  private scalar(): JsonNode {
    const { range } = this;
    switch (this.scanner.getToken()) {
      case SyntaxKind.NullKeyword:
        return { kind: "null", range };
      case SyntaxKind.TrueKeyword:
        return { kind: "boolean", value: true, range };
      case SyntaxKind.FalseKeyword:
        return { kind: "boolean", value: false, range };
      case SyntaxKind.StringLiteral:
        return { kind: "string", value: this.string(), range };
      case SyntaxKind.NumericLiteral:
        return { kind: "number", text: this.number(), range };
      default:
        return this.unexpected("value");
    }
  }

  private string(): string {
    if (this.scanner.getTokenError() === ScanError.None) {
      if (!this.hasOddSpaces) return this.scanner.getTokenValue();
      const { start, end } = this.range;
      return JSON.parse(this.original.slice(start, end)) as string;
    }
    const curly = curlyQuoteIn(this.scanner.getTokenValue());
    if (curly) refuse(this.range, "text/curly-quote", { found: curly });
    return refuse(this.range, "json/bad-string", {});
  }

  private number(): string {
    const { range } = this;
    // The scanner ends `007` after the first zero.
    const hasMoreDigits = /\d/.test(this.text.charAt(range.end));
    if (hasMoreDigits || this.scanner.getTokenError() !== ScanError.None) {
      const end = range.end + Number(hasMoreDigits);
      refuse(range, "json/bad-number", { found: this.text.slice(range.start, end) });
    }
    return this.scanner.getTokenValue();
  }

  private array(depth: number): JsonNode {
    const items: JsonNode[] = [];
    const { range } = this;
    this.scanner.scan();
    while (this.hasItem("]", items.length === 0, range)) items.push(this.value(depth + 1));
    return { kind: "array", items, range };
  }

  private object(depth: number): JsonNode {
    const members = new Map<string, JsonNode>();
    const { range } = this;
    this.scanner.scan();
    while (this.hasItem("}", members.size === 0, range)) {
      if (this.scanner.getToken() !== SyntaxKind.StringLiteral) this.unexpected("key");
      const key = this.string();
      this.scanner.scan();
      if (!this.skip(":")) this.unexpected("colon");
      members.set(key, this.value(depth + 1));
    }
    return { kind: "object", members, range };
  }

  /** Moves on to a list's next item. At its closing bracket, it extends `whole` up to there. */
  private hasItem(closing: string, isFirst: boolean, whole: SourceRange): boolean {
    const comma = this.scanner.getTokenOffset();
    const hasComma = !isFirst && this.skip(",");
    whole.end = this.scanner.getPosition();
    if (this.skip(closing)) {
      if (hasComma) refuse(rangeIn(this.source, comma, comma + 1), "json/trailing-comma", {});
      return false;
    }
    if (!isFirst && !hasComma) this.unexpected("comma");
    return true;
  }

  private unexpected(expected: Expected): never {
    const { range } = this;
    if (this.atEnd) {
      const end = this.text.trimEnd().length;
      refuse(rangeIn(this.source, Math.max(0, end - 1), end), "json/unexpected-end", {});
    }
    const found = this.text.slice(range.start, Math.min(range.end, range.start + 40));
    const curly = curlyQuoteIn(found);
    if (curly) refuse(range, "text/curly-quote", { found: curly });
    if (found.startsWith("'")) refuse(range, "json/single-quote", {});
    return refuse(range, "json/unexpected", { found, expected });
  }
}
