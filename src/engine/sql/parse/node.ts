import { rangeIn, type Source, type SourceRange } from "../../format/source";

// prettier-ignore
const EXPRESSIONS = new Set([
  "Or", "And", "Not", "Predicate", "Arithmetic", "Signed", "Access", "Name", "Literal", "Interval",
  "Parens", "Subquery", "Call", "Cast", "Case", "Exists", "Collection",
]);

const LONGEST_EXCERPT = 60;

/** A node of flink.grammar. Its `kind` is the rule's name, or a keyword in lower case. */
export class SqlNode {
  /** Without signs, such as commas and parentheses. */
  readonly children: SqlNode[] = [];
  readonly childrenAndSigns: SqlNode[] = [];

  constructor(
    readonly kind: string,
    readonly source: Source,
    readonly start: number,
    readonly end: number,
  ) {}

  get range(): SourceRange {
    return rangeIn(this.source, this.start, this.end);
  }

  get text(): string {
    return this.source.text.slice(this.start, this.end);
  }

  /** The text on one line and without comments, short enough for a sentence. */
  get excerpt(): string {
    let line = "";
    let end = this.start;
    for (const token of this.tokens()) {
      line += (token.start > end ? " " : "") + token.text.replace(/[\r\n]+/g, " ");
      end = token.end;
      if (line.length > LONGEST_EXCERPT) break;
    }
    return line.length > LONGEST_EXCERPT ? `${line.slice(0, LONGEST_EXCERPT)}…` : line;
  }

  /** What a name or a string holds, without its quotes. */
  get value(): string {
    const { kind, text } = this;
    if (kind === "QuotedName") return text.slice(1, -1).replaceAll("``", "`");
    if (kind === "String") return text.slice(text.indexOf("'") + 1, -1).replaceAll("''", "'");
    return text;
  }

  get isName(): boolean {
    return this.kind === "Word" || this.kind === "QuotedName";
  }

  get isExpression(): boolean {
    return EXPRESSIONS.has(this.kind);
  }

  /** The children that are single names. */
  get names(): SqlNode[] {
    return this.children.filter((child) => child.isName);
  }

  /** The parts of a dotted name, or the entries of a list of names. */
  get parts(): string[] {
    return this.names.map((name) => name.value);
  }

  /** The children that are expressions. */
  get operands(): SqlNode[] {
    return this.children.filter((child) => child.isExpression);
  }

  /** The children that are a `Keyword`, in upper case. */
  get keywords(): string[] {
    return this.all("Keyword").map(({ text }) => text.toUpperCase());
  }

  /** `kind` may also be a sign. */
  has(kind: string): boolean {
    return this.childrenAndSigns.some((child) => child.kind === kind);
  }

  find(kind: string): SqlNode | undefined {
    return this.children.find((child) => child.kind === kind);
  }

  all(kind: string): SqlNode[] {
    return this.children.filter((child) => child.kind === kind);
  }

  /** A child that the grammar guarantees. */
  get(kind: string): SqlNode {
    return guaranteed(this.find(kind));
  }

  operand(index = 0): SqlNode {
    return guaranteed(this.operands[index]);
  }

  name(index = 0): SqlNode {
    return guaranteed(this.names.at(index));
  }

  /** Its words, literals and signs, in the order of the text. */
  *tokens(): Generator<SqlNode> {
    if (this.childrenAndSigns.length === 0) yield this;
    for (const child of this.childrenAndSigns) yield* child.tokens();
  }

  /** Whether this node, or any inside it, passes the test. */
  contains(test: (node: SqlNode) => boolean): boolean {
    return test(this) || this.children.some((child) => child.contains(test));
  }

  /** This node and all inside it, in the order of the text. */
  visit(visitor: (node: SqlNode) => void): void {
    visitor(this);
    for (const child of this.children) child.visit(visitor);
  }
}

function guaranteed(node: SqlNode | undefined): SqlNode {
  if (!node) throw new Error("the syntax tree lacks a part that the grammar requires");
  return node;
}
