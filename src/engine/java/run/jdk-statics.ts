import { TUPLE_PACKAGE } from "../library";
import { instantText, isPrintable, momentOfMillis, parseMoment } from "../../jvm/time";
import { classType, primitiveOf, simpleName } from "../../jvm/types";
import {
  BIG_INTEGER,
  convert,
  INSTANT,
  INTEGER,
  integerValue,
  LONG,
  parseDecimal,
  textValue,
} from "../../jvm/value";
import type { JavaValue } from "../../jvm/value";
import { DURATION_UNITS, durationValue } from "./durations";
import { notFollowed, thrown } from "./frame";
import {
  createContainer,
  createJdkObject,
  distinct,
  parseWhole,
  requireNonNull,
} from "./jdk-objects";
import { binary, numberOf, stringOf, truthOf, wholeNumber } from "./operators";

// The static methods that initializers and validating constructors commonly call.

type Call = (...args: JavaValue[]) => JavaValue;

const listOf: Call = (...items) => ({ kind: "sequence", className: "java.util.ArrayList", items });
const setOf: Call = (...items) => ({ kind: "sequence", className: "java.util.HashSet", items });

const mapOf: Call = (...args) => ({
  kind: "map",
  className: "java.util.HashMap",
  entries: args.flatMap((key, index) => (index % 2 === 0 ? [[key, args[index + 1] ?? null]] : [])),
});

const checkArgument: Call = (condition, message) =>
  truthOf(condition) ? null : thrown("java.lang.IllegalArgumentException", message);

/** By the class's simple name, since Flink and Guava each have their `Preconditions`. */
const STATIC_CALLS = new Map<string, Call>([
  ["List.of", (...args) => listOf(...spread(args))],
  ["Arrays.asList", (...args) => listOf(...spread(args))],
  ["Collections.emptyList", listOf],
  ["Collections.singletonList", listOf],
  ["Set.of", (...args) => setOf(...distinct(spread(args)))],
  ["Collections.emptySet", setOf],
  ["Collections.singleton", setOf],
  ["Map.of", mapOf],
  ["Collections.emptyMap", mapOf],
  ["Collections.singletonMap", mapOf],
  ["List.copyOf", (content) => copyOf("java.util.ArrayList", content)],
  ["Set.copyOf", (content) => copyOf("java.util.HashSet", content)],
  ["Map.copyOf", (content) => copyOf("java.util.HashMap", content)],
  ["Collections.unmodifiableList", requireNonNull],
  ["Collections.unmodifiableSet", requireNonNull],
  ["Collections.unmodifiableMap", requireNonNull],
  ["Optional.empty", () => null],
  ["Optional.of", requireNonNull],
  ["Optional.ofNullable", (value) => value],
  ["Objects.requireNonNull", requireNonNull],
  ["Objects.requireNonNullElse", (value, other = null) => requireNonNull(value ?? other)],
  ["Preconditions.checkNotNull", requireNonNull],
  ["Preconditions.checkArgument", checkArgument],
  ["Math.max", (a, b) => pick(">", a, b)],
  ["Math.min", (a, b) => pick("<", a, b)],
  ["String.valueOf", (value) => textValue(stringOf(value))],
  ["Boolean.valueOf", (value) => (value?.kind === "boolean" ? value : notFollowed())],
  ["Integer.parseInt", (text, radix) => (radix ? notFollowed() : parseWhole(text, INTEGER))],
  ["Long.parseLong", (text, radix) => (radix ? notFollowed() : parseWhole(text, LONG))],
  ["BigDecimal.valueOf", decimalOf],
  ["BigInteger.valueOf", (value) => integerValue(wholeNumber(value), BIG_INTEGER)],
  ["Instant.ofEpochMilli", (millis) => instantAt(wholeNumber(millis))],
  [
    "Instant.ofEpochSecond",
    (seconds, nanos) => (nanos ? notFollowed() : instantAt(1000n * wholeNumber(seconds))),
  ],
  [
    "Instant.parse",
    (text) => textValue(instantText(parseMoment(stringOf(text)) ?? notFollowed()), INSTANT),
  ],
  ["LocalDate.of", localDateOf],
  ["UUID.fromString", (text) => textValue(stringOf(text).toLowerCase(), "java.util.UUID")],
  ...[...DURATION_UNITS].map(([unit, millis]): [string, Call] => [
    `Duration.of${unit}`,
    (count) => durationValue(wholeNumber(count) * millis),
  ]),
]);

/** More arguments than this are data, and not an initializer's simple form. */
const MOST_ARGUMENTS = 1024;

export function callStatic(className: string, method: string, args: JavaValue[]): JavaValue {
  if (method === "of" && className.startsWith(TUPLE_PACKAGE))
    return createJdkObject(className, args);
  const call = STATIC_CALLS.get(`${simpleName(className)}.${method}`);
  // Half-typed code may pass fewer arguments than the method takes.
  const isFollowable = args.length <= MOST_ARGUMENTS && (args.length > 0 || call?.length === 0);
  if (call && isFollowable) return call(...args);
  if (method !== "valueOf" || !primitiveOf(className)) notFollowed();
  return convert(numberOf(args[0] ?? notFollowed()), classType(className));
}

/** The JDK's unmodifiable copies take no nulls. */
function copyOf(className: string, content: JavaValue): JavaValue {
  if (content?.kind === "sequence") content.items.forEach((item) => requireNonNull(item));
  if (content?.kind === "map") content.entries.flat().forEach((item) => requireNonNull(item));
  return createContainer(className, content);
}

/** An array that is passed alone to a varargs method stands for its elements. */
function spread(args: JavaValue[]): JavaValue[] {
  const [only] = args;
  if (args.length !== 1) return args;
  if (only?.kind === "computed") notFollowed();
  return only?.kind === "sequence" && only.className.endsWith("[]") ? only.items : args;
}

function pick(operator: "<" | ">", a: JavaValue, b: JavaValue = notFollowed()): JavaValue {
  const widest = numberOf(binary("+", a, b)).className;
  return convert(truthOf(binary(operator, a, b)) ? a : b, classType(widest));
}

function decimalOf(value: JavaValue, scale?: JavaValue): JavaValue {
  const text =
    scale === undefined ? stringOf(value) : `${wholeNumber(value)}e${-wholeNumber(scale)}`;
  return parseDecimal(text) ?? notFollowed();
}

function instantAt(millis: bigint): JavaValue {
  const moment = momentOfMillis(Number(millis));
  return isPrintable(moment) ? textValue(instantText(moment), INSTANT) : notFollowed();
}

function localDateOf(...parts: JavaValue[]): JavaValue {
  const text = parts
    .map((part, at) => String(wholeNumber(part)).padStart(at === 0 ? 4 : 2, "0"))
    .join("-");
  return parseMoment(text) ? textValue(text, "java.time.LocalDate") : notFollowed();
}
