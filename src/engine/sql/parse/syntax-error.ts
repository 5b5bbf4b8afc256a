import { errorAt, type Diagnostic } from "../../format/diagnostic";
import { LIMITS } from "../../format/limits";
import { rangeIn, type Source, type SourceRange } from "../../format/source";
import { curlyQuoteIn } from "../../util/curly-quote";
import { parseScript, tokenize, type Token } from "./parsers";
import { isReserved } from "./reserved";

// Lezer says where a text fails, but not why. So we try small repairs, and name the one that helps.

/** Each repair parses the text again, which a huge one cannot afford. */
const LONGEST_REPAIRED = 200_000;
/** A repair helps if the parser then gets this many tokens further. */
const TOKENS_GAINED = 3;
const LONGEST_QUOTED = 40;

interface Repair {
  /** Replaces `start` up to `end` by `text`. */
  edit: { start: number; end: number; text: string };
  diagnostic: Diagnostic;
}

/** Words the fault at `offset` of `text`, which is the source's text or its fenced part. */
export function syntaxError(source: Source, text: string, offset: number): Diagnostic {
  const { tokens, stray } = tokenize(text);
  const at = (token: Token): SourceRange => rangeIn(source, token.start, token.end);
  const tooDeep = firstTooDeep(tokens);
  if (tooDeep) return errorAt(at(tooDeep), "limit/depth", { limit: LIMITS.depth });

  const index = tokens.findIndex(({ end }) => end > offset);
  const found = tokens[index];
  const before = index === -1 ? tokens.at(-1) : tokens[index - 1];
  if (!found && stray !== undefined) return strayError(source, text, stray);
  if (found?.text === "/*+") return errorAt(at(found), "sql/misplaced-hint", {});
  const slash = [before, found].find((token) => token && text.startsWith("/*", token.start));
  if (slash && slash.text === "/") return errorAt(at(slash), "sql/unclosed", { opening: "/*" });

  const goal = index === -1 ? Infinity : (tokens[index + TOKENS_GAINED]?.start ?? Infinity);
  const repairs = before && text.length <= LONGEST_REPAIRED ? repairsOf(before, found, at) : [];
  const [best] = repairs
    .map((repair) => ({ repair, reach: reachOf(repair, text) }))
    .filter(({ reach }) => reach >= goal)
    .toSorted((a, b) => Number(b.reach > a.reach) - Number(b.reach < a.reach));
  return best?.repair.diagnostic ?? unexpected(before, found, at);
}

function unexpected(
  before: Token | undefined,
  found: Token | undefined,
  at: (token: Token) => SourceRange,
): Diagnostic {
  if (!found) return errorAt(before && at(before), "sql/unexpected-end", {});
  return errorAt(at(found), "sql/unexpected", { found: quoted(found), after: quoted(before) });
}

/** Likeliest first, which settles a tie. */
function repairsOf(
  before: Token,
  found: Token | undefined,
  at: (token: Token) => SourceRange,
): Repair[] {
  const repairs: Repair[] = [];
  if (before.text === ",") {
    const diagnostic = errorAt(at(before), "sql/trailing-comma", { found: quoted(found) });
    repairs.push({ edit: { ...before, text: " " }, diagnostic });
  }
  for (const symbol of [";", ")", ","]) {
    const diagnostic = errorAt(at(before), "sql/missing", { symbol, after: quoted(before) });
    repairs.push({ edit: { start: before.end, end: before.end, text: symbol }, diagnostic });
  }
  // If a name is simply missing, the keyword that follows is not to blame.
  const gap = { start: before.end, end: before.end, text: " x " };
  repairs.push({ edit: gap, diagnostic: unexpected(before, found, at) });
  for (const token of found?.text === "." || found?.text === "," ? [before] : [found]) {
    if (token?.kind !== "Word" || !isReserved(token.text)) continue;
    const diagnostic = errorAt(at(token), "sql/reserved-word", { word: token.text });
    repairs.push({ edit: { ...token, text: "x" }, diagnostic });
  }
  return repairs;
}

/** How far into the original text the parser gets once the repair is made. */
function reachOf({ edit }: Repair, text: string): number {
  const result = parseScript(text.slice(0, edit.start) + edit.text + text.slice(edit.end));
  return typeof result === "number" ? result - edit.text.length + edit.end - edit.start : Infinity;
}

function strayError(source: Source, text: string, offset: number): Diagnostic {
  const found = String.fromCodePoint(text.codePointAt(offset) ?? 0);
  const range = rangeIn(source, offset, offset + found.length);
  if (curlyQuoteIn(found)) return errorAt(range, "text/curly-quote", { found });
  if (found === '"') return errorAt(range, "sql/double-quote", {});
  if (found === "'" || found === "`") return errorAt(range, "sql/unclosed", { opening: found });
  return errorAt(range, "sql/unexpected", { found, after: "" });
}

/** Lezer gives up on a very deep text as if it had a fault. */
function firstTooDeep(tokens: Token[]): Token | undefined {
  let open = 0;
  let prefixes = 0;
  return tokens.find(({ text }) => {
    const word = text.toUpperCase();
    if (["(", "[", "CASE"].includes(word)) open++;
    if ([")", "]", "END"].includes(word)) open--;
    prefixes = ["NOT", "+", "-", "ARRAY", "<"].includes(word) ? prefixes + 1 : 0;
    return open > LIMITS.depth || prefixes > 2 * LIMITS.depth;
  });
}

function quoted(token: Token | undefined): string {
  return token?.text.slice(0, LONGEST_QUOTED) ?? "";
}
