import type { Difference } from "./difference";
import { spanOf, type Expr, type Site, type Span } from "./syntax-tree";

// What JSONata4Java's grammar (MappingExpression.g4) lacks. It parses a rule before it runs any of
// it, so one such place fails every record.

const STRING_OR_COMMENT = /"(?:\\.|[^"\\])*"|'(?:\\.|[^'\\])*'|`[^`]*`|\/\*[^]*?\*\//g;
/** Among them the `#` and `@` that bind variables. */
const NO_TOKEN = /[^\p{L}\d \t\r\n_$*[\]{}.%^()<>,:;?/\\+=&|!~-]|!(?!=)|~(?!>)/u;
/** The transform operator, `??`, `?:`, and the `?` of a partial application. */
const NO_OPERATOR = /\||\?[?:]|\?(?=\s*[,)])/;
/** Names that need backticks in Java only. `i` and `m` are the flags of a pattern. */
const KEYWORDS = new Set(["and", "or", "in", "i", "m", "_"]);
const SIGNATURE = /(?<=(?:function|λ)\s*\([^()]*\)\s*)</;

export function grammarDifferences(source: string, sites: Site[]): Difference[] {
  const patterns = sites.flatMap(({ node }) => patternSpan(source, node) ?? []);
  const code = blankText(patterns.reduce(blank, source));
  const refused = [
    ...[NO_TOKEN, NO_OPERATOR, SIGNATURE].flatMap((sign) => find(sign, code) ?? []),
    ...sites.flatMap(({ node }) => (isBeyondGrammar(node) ? [spanOf(node)] : [])),
    ...patterns.filter((span) => isRefusedPattern(source.slice(span.start, span.end))),
  ];
  const keywords = sites.flatMap(({ node }) => (isBareKeyword(source, node) ? [spanOf(node)] : []));
  const spaced = patterns.filter(({ start, end }) => /\s/.test(source.slice(start, end)));
  return [
    ...refused.map((span): Difference => ({ ...span, cause: "syntax" })),
    ...keywords.map((span): Difference => ({ ...span, cause: "keyword" })),
    ...spaced.map((span): Difference => ({ ...span, cause: "regex-space" })),
  ];
}

function isBareKeyword(source: string, node: Expr): boolean {
  const { start, end } = spanOf(node);
  return node.type === "name" && KEYWORDS.has(source.slice(start, end));
}

/** Java cuts a pattern into tokens as it does the code around it, and takes one flag at most. */
function isRefusedPattern(literal: string): boolean {
  return NO_TOKEN.test(blankText(literal)) || /\/[im]{2}$/.test(literal);
}

/** Java calls only a name or a function's literal, and sorts only by plain field names. */
function isBeyondGrammar({ type, procedure, terms = [] }: Expr): boolean {
  if (type === "function") return procedure?.type === "function" || procedure?.type === "block";
  return terms.some(
    ({ expression: { steps } }) => steps?.length !== 1 || steps[0]?.type !== "name",
  );
}

function patternSpan(source: string, { value, position }: Expr): Span | undefined {
  if (!(value instanceof RegExp)) return undefined;
  const literal = `/${value.source}/`;
  const start = Math.max(0, source.lastIndexOf(literal, (position ?? 0) - literal.length));
  return { start, end: start + literal.length + value.flags.replace("g", "").length };
}

function find(sign: RegExp, code: string): Span | undefined {
  const match = sign.exec(code);
  return match ? { start: match.index, end: match.index + match[0].length } : undefined;
}

// Blanking keeps every offset, and leaves a token where there was one.

function blank(text: string, { start, end }: Span): string {
  return text.slice(0, start) + "_".repeat(end - start) + text.slice(end);
}

function blankText(text: string): string {
  return text.replace(STRING_OR_COMMENT, (match) => "_".repeat(match.length));
}
