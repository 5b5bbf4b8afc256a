import type { JavaCause } from "../../../format/messages/registry-messages";
import { holds, isContainer, isEmpty, isMangledKey, printsOtherwise } from "./values";

/** What the checks of a call know beside its arguments. */
export interface CallContext {
  /** The record's longs beyond 2^53, which travel as strings. */
  longs: ReadonlySet<string>;
  /** The result is spread into a list, where no items and an empty list are the same. */
  isSpread: boolean;
}

/** Says why Java gives another result for these arguments, if it does. */
type Check = (values: unknown[], context: CallContext) => JavaCause | undefined;

export interface SharedFunction {
  /** With fewer arguments than this, the first is the context value. */
  least: number;
  /** As a path's step, Java passes it the context value even if the call gives every argument. */
  takesStepContext?: true;
  check?: Check;
  /** For what only the result shows. */
  checkResult?: (result: unknown, context: CallContext) => JavaCause | undefined;
}

/** Only the `jsonata` package has these. */
export const MISSING_IN_JAVA = new Set("assert clone formatInteger parseInteger single".split(" "));

/** Java's own, and those that it implements too differently to follow. */
export const OTHER_IN_JAVA = new Set([
  ..."decodeUrl decodeUrlComponent encodeUrl encodeUrlComponent".split(" "),
  ..."eval fromMillisZoned indexOf match unpack zip".split(" "),
]);

/** Java's results of these do not take an index: `$keys(x)[0]` gives nothing. */
export const NOT_INDEXABLE = new Set(["each", "filter", "keys", "map", "spread"]);

function alike(least: number, names: string): [string, SharedFunction][] {
  return names.split(" ").map((name) => [name, { least }]);
}

function unless(agrees: (...values: unknown[]) => boolean): Check {
  return (values) => (agrees(...values) ? undefined : "arguments");
}

/** The functions that both libraries have, and that agree but for what their checks find. */
export const SHARED_FUNCTIONS = new Map<string, SharedFunction>([
  ...alike(0, "millis now random"),
  ...alike(1, "abs average boolean count error exists join keys length lowercase max merge min"),
  ...alike(1, "not spread sqrt sum trim type uppercase"),
  ...alike(2, "append substringAfter substringBefore"),
  ["base64decode", { least: 1, checkResult: (text) => (isAscii(text) ? undefined : "arguments") }],
  ["base64encode", { least: 1, check: unless(isAscii) }],
  ["ceil", { least: 1, check: unless(roundsAlike) }],
  ["contains", { least: 2, takesStepContext: true }],
  ["distinct", { least: 1, check: unless(isListOrMissing) }],
  ["each", { least: 2, takesStepContext: true, check: checkMembers }],
  ["filter", { least: 2, check: unless(isFlatInput) }],
  ["floor", { least: 1, check: unless(roundsAlike) }],
  ["formatBase", { least: 1, takesStepContext: true }],
  ["formatNumber", { least: 2, takesStepContext: true, check: unless(formatsAlike) }],
  ["fromMillis", { least: 1, takesStepContext: true }],
  ["lookup", { least: 2, takesStepContext: true, check: checkLookup }],
  ["map", { least: 2, check: checkItems }],
  ["number", { least: 1, takesStepContext: true, check: unless(isPlainNumber) }],
  ["pad", { least: 2, takesStepContext: true }],
  ["power", { least: 2, check: unless((_base, exponent) => Number.isInteger(exponent)) }],
  [
    "reduce",
    { least: 2, check: (values, call) => checkItems(values, { ...call, isSpread: true }) },
  ],
  ["replace", { least: 3, takesStepContext: true, check: unless(replacesAlike) }],
  ["reverse", { least: 1, check: unless(isListOrMissing) }],
  ["round", { least: 1, takesStepContext: true, check: unless(roundsAlike) }],
  ["shuffle", { least: 1, check: unless(isListOrMissing) }],
  [
    "sift",
    { least: 2, takesStepContext: true, check: unless(isContainer), checkResult: checkSifted },
  ],
  ["sort", { least: 1, check: unless((list) => list !== null) }],
  [
    "split",
    { least: 2, takesStepContext: true, check: unless(splitsAlike), checkResult: checkParts },
  ],
  [
    "string",
    { least: 1, check: ([value]) => (printsOtherwise(value) ? "number-text" : undefined) },
  ],
  ["substring", { least: 2, takesStepContext: true, check: unless(hasNoSurrogates) }],
  ["toMillis", { least: 1, takesStepContext: true, check: unless(isIsoOrPictured) }],
]);

/** Java writes each item out as an expression and reads it back, with numbers as doubles. */
function checkItems([items]: unknown[], { longs, isSpread }: CallContext): JavaCause | undefined {
  if (holds(items, (part) => typeof part === "string" && longs.has(part))) return "long";
  if (holds(items, (_part, key) => isMangledKey(key))) return "key";
  return isEmpty(items) && !isSpread ? "empty" : undefined;
}

function checkMembers(values: unknown[], context: CallContext): JavaCause | undefined {
  return values[0] === undefined ? "arguments" : checkItems(values, context);
}

/** Java throws on a scalar, and finds nothing where the value is an empty list. */
function checkLookup([object, key]: unknown[], { isSpread }: CallContext): JavaCause | undefined {
  if (object !== undefined && !isContainer(object)) return "arguments";
  const found: unknown = object && Reflect.get(object, String(key));
  return Array.isArray(found) && found.length === 0 && !isSpread ? "empty" : undefined;
}

/** Java gives `{}` where no member is kept. */
function checkSifted(result: unknown, { isSpread }: CallContext): JavaCause | undefined {
  return result === undefined && !isSpread ? "empty" : undefined;
}

/** `String.split` drops the empty parts at the end. */
function splitsAlike(text: unknown, separator: unknown): boolean {
  if (typeof text !== "string" || typeof separator !== "string") return true;
  return separator === "" || (text !== "" && !text.endsWith(separator));
}

/** The same for a pattern, which cannot be tried beforehand. */
function checkParts(parts: unknown): JavaCause | undefined {
  return Array.isArray(parts) && parts.at(-1) === "" ? "arguments" : undefined;
}

/** `Matcher.replaceAll` gives `$` and `\` a meaning, whatever the pattern is. */
function replacesAlike(_text: unknown, pattern: unknown, replacement: unknown): boolean {
  if (typeof replacement !== "string") return false;
  return !(typeof pattern === "string" ? /[$\\]/ : /\\|\$(?!\d)/).test(replacement);
}

/** `DecimalFormat` drops optional decimals, and rounds a half by the double's binary value. */
function formatsAlike(number: unknown, picture: unknown): boolean {
  const decimals = /\.([0#]*)/.exec(String(picture))?.[1] ?? "";
  const rest = String(number).split(".")[1]?.slice(decimals.length);
  return !decimals.startsWith("#") && rest !== "5";
}

/** Java rounds into a long. */
function roundsAlike(number: unknown, digits: unknown = 0): boolean {
  return !(Math.abs(Number(number)) >= 2 ** 63) && Number.isInteger(digits);
}

/** `Double.valueOf` also takes blanks around a number, and a `d` or an `f` after it. */
function isPlainNumber(text: unknown): boolean {
  return typeof text !== "string" || !/^\s|\s$|^[+.]|^-?[\d.]+[.dDfF]$/.test(text);
}

/** Java refuses ISO 8601's short forms, and takes an empty text for the present time. */
function isIsoOrPictured(text: unknown, picture: unknown): boolean {
  if (typeof text !== "string" || picture !== undefined) return true;
  return !/^(?:\d{4}(?:-\d\d)?)?$|T.*[+-]\d{4}$/.test(text);
}

function isFlatInput(list: unknown): boolean {
  return list !== undefined && !(Array.isArray(list) && list.some(Array.isArray));
}

function isListOrMissing(list: unknown): boolean {
  return list === undefined || Array.isArray(list);
}

function isAscii(text: unknown): boolean {
  return !/\P{ASCII}/u.test(String(text));
}

function hasNoSurrogates(text: unknown): boolean {
  return !/[\u{10000}-\u{10ffff}]/u.test(String(text));
}
