import { containerKind, TUPLE_PACKAGE } from "../library";
import { instantText, isPrintable, momentOfMillis } from "../time";
import { classType, primitiveOf, simpleName } from "../types";
import { booleanValue, convert, integerValue, parseDecimal, textValue } from "../value";
import { BIG_DECIMAL, BIG_INTEGER, DATE_CLASSES, INSTANT, INTEGER, LONG, STRING } from "../value";
import type { Instance, JavaValue } from "../value";
import { notFollowed, Thrown } from "./frame";
import { binary, numberOf, stringOf, truthOf } from "./operators";

// The library code that initializers and validating constructors commonly call.

type Call = (args: JavaValue[]) => JavaValue;

const MILLIS_IN = new Map(
  Object.entries({
    MILLISECONDS: 1n,
    SECONDS: 1000n,
    MINUTES: 60_000n,
    HOURS: 3_600_000n,
    DAYS: 86_400_000n,
  }),
);

const listOf: Call = (items) => ({ kind: "sequence", className: "java.util.ArrayList", items });
const setOf: Call = (items) => ({ kind: "sequence", className: "java.util.HashSet", items });

const mapOf: Call = (args) => ({
  kind: "map",
  className: "java.util.HashMap",
  entries: args.flatMap((key, index) => (index % 2 === 0 ? [[key, args[index + 1] ?? null]] : [])),
});

const requireNonNull: Call = ([value = null, message]) => {
  if (value?.kind === "computed") notFollowed();
  if (value === null) throw exception("java.lang.NullPointerException", message);
  return value;
};

const checkArgument: Call = ([condition = null, message]) => {
  if (!truthOf(condition)) throw exception("java.lang.IllegalArgumentException", message);
  return null;
};

/** By the class's simple name, since Flink and Guava each have their `Preconditions`. */
const STATIC_CALLS = new Map<string, Call>([
  ["List.of", (args) => listOf(spread(args))],
  ["Arrays.asList", (args) => listOf(spread(args))],
  ["Collections.emptyList", listOf],
  ["Collections.singletonList", listOf],
  ["Set.of", (args) => setOf(spread(args))],
  ["Collections.emptySet", setOf],
  ["Collections.singleton", setOf],
  ["Map.of", mapOf],
  ["Collections.emptyMap", mapOf],
  ["Collections.singletonMap", mapOf],
  ["List.copyOf", requireNonNull],
  ["Set.copyOf", requireNonNull],
  ["Map.copyOf", requireNonNull],
  ["Optional.empty", () => null],
  ["Optional.of", requireNonNull],
  ["Objects.requireNonNull", requireNonNull],
  [
    "Objects.requireNonNullElse",
    ([value = null, other = null]) => requireNonNull([value ?? other]),
  ],
  ["Preconditions.checkNotNull", requireNonNull],
  ["Preconditions.checkArgument", checkArgument],
  ["Math.max", ([a = null, b = null]) => pick(">", a, b)],
  ["Math.min", ([a = null, b = null]) => pick("<", a, b)],
  ["BigDecimal.valueOf", decimalOf],
  ["BigInteger.valueOf", ([value = null]) => integerValue(wholeNumber(value), BIG_INTEGER)],
  ["Instant.ofEpochMilli", ([millis = null]) => instantAt(wholeNumber(millis))],
]);

export function callStatic(className: string, method: string, args: JavaValue[]): JavaValue {
  if (method === "of" && className.startsWith(TUPLE_PACKAGE))
    return createJdkObject(className, args);
  if (method === "valueOf" && primitiveOf(className)) {
    return convert(numberOf(args[0] ?? null), classType(className));
  }
  const call = STATIC_CALLS.get(`${simpleName(className)}.${method}`) ?? notFollowed();
  return call(args);
}

/** `new` of a class that is not in the sources. */
export function createJdkObject(className: string, args: JavaValue[]): JavaValue {
  const [first] = args;
  if (className.startsWith(TUPLE_PACKAGE)) {
    const fields = new Map(args.map((value, index) => [`f${index}`, value]));
    return { kind: "object", className, fields };
  }
  if (containerKind(className)) return createContainer(className, first);
  if (first === undefined || args.length > 1) notFollowed();
  if (className === BIG_DECIMAL && first?.kind !== "float") return decimalOf(args);
  if (className === BIG_INTEGER && /^-?\d+$/.test(stringOf(first))) {
    return integerValue(BigInt(stringOf(first)), className);
  }
  return DATE_CLASSES.includes(className)
    ? integerValue(wholeNumber(first), className)
    : notFollowed();
}

function createContainer(className: string, content: JavaValue | undefined): JavaValue {
  const isEmpty = content === undefined || content?.kind === "integer";
  const kind = containerKind(className);
  if (isEmpty) {
    return kind === "map"
      ? { kind, className, entries: [] }
      : { kind: "sequence", className, items: [] };
  }
  const copied = requireNonNull([content]);
  if (copied?.kind === "map") return { ...copied, className, entries: [...copied.entries] };
  if (copied?.kind === "sequence" && kind === "list")
    return { ...copied, className, items: [...copied.items] };
  return notFollowed();
}

/** A method of a string, a collection or a `TimeUnit`. */
export function callJdkMethod(target: Instance, method: string, args: JavaValue[]): JavaValue {
  const [first = null, second = null] = args;
  if (target.kind === "text" && target.className === STRING) {
    if (method !== "equals")
      return args.length === 0 ? stringMethod(target.value, method) : notFollowed();
    return booleanValue(first !== null && stringOf(first) === target.value);
  }
  if (target.kind === "enum" && target.className.endsWith(".TimeUnit") && method === "toMillis") {
    return integerValue(wholeNumber(first) * (MILLIS_IN.get(target.name) ?? notFollowed()), LONG);
  }
  if (target.kind === "map" && method === "put" && target.entries.length === 0) {
    target.entries.push([first, second]);
    return null;
  }
  if (target.kind !== "sequence") notFollowed();
  if (method === "isEmpty") return booleanValue(target.items.length === 0);
  if (method === "size") return integerValue(BigInt(target.items.length), INTEGER);
  // Whether a set or a map already holds an element is for the user's `equals` to say.
  const isSureToGrow = containerKind(target.className) === "list" || target.items.length === 0;
  if (method !== "add" || args.length !== 1 || !isSureToGrow) notFollowed();
  target.items.push(first);
  return booleanValue(true);
}

function stringMethod(text: string, method: string): JavaValue {
  switch (method) {
    case "isEmpty":
      return booleanValue(text === "");
    case "isBlank":
      return booleanValue(text.trim() === "");
    case "length":
      return integerValue(BigInt(text.length), INTEGER);
    case "trim":
    case "strip":
      return textValue(text.trim());
    case "toUpperCase":
      return textValue(text.toUpperCase());
    case "toLowerCase":
      return textValue(text.toLowerCase());
    default:
      return notFollowed();
  }
}

export function exception(className: string, message: JavaValue | undefined): Thrown {
  return new Thrown(message?.kind === "text" ? `${className}: ${message.value}` : className);
}

/** An array that is passed alone to a varargs method stands for its elements. */
function spread(args: JavaValue[]): JavaValue[] {
  const [only] = args;
  if (args.length !== 1) return args;
  if (only?.kind === "computed") notFollowed();
  return only?.kind === "sequence" && only.className.endsWith("[]") ? only.items : args;
}

function pick(operator: "<" | ">", a: JavaValue, b: JavaValue): JavaValue {
  const widest = numberOf(binary("+", a, b)).className;
  return convert(truthOf(binary(operator, a, b)) ? a : b, classType(widest));
}

function wholeNumber(value: JavaValue): bigint {
  const number = numberOf(value);
  return number.kind === "integer" ? number.value : notFollowed();
}

function decimalOf([value = null, scale]: JavaValue[]): JavaValue {
  if (scale !== undefined) {
    const unscaled = wholeNumber(value);
    const places = Number(wholeNumber(scale));
    return parseDecimal(`${unscaled}e${-places}`) ?? notFollowed();
  }
  if (value?.kind !== "float") return parseDecimal(stringOf(value)) ?? notFollowed();
  // Outside this range Java prints a double with an exponent, which sets another scale.
  const size = Math.abs(value.value);
  if (size !== 0 && !(size >= 1e-3 && size < 1e7)) notFollowed();
  const text = Number.isInteger(value.value) ? value.value.toFixed(1) : String(value.value);
  return parseDecimal(text) ?? notFollowed();
}

function instantAt(millis: bigint): JavaValue {
  const moment = momentOfMillis(Number(millis));
  return isPrintable(moment) ? textValue(instantText(moment), INSTANT) : notFollowed();
}
