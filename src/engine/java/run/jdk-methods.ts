import { containerKind } from "../../jvm/jdk";
import { constantsOf } from "../model";
import type { Program } from "../program";
import { booleanValue, INTEGER, integerValue, LONG, STRING, textValue } from "../../jvm/value";
import type { Instance, JavaValue, ValueOf } from "../../jvm/value";
import { DURATION, inUnitOf, millisInTimeUnit, millisOfDuration } from "./durations";
import { notFollowed } from "./frame";
import { distinct } from "./jdk-objects";
import { stringOf, wholeNumber } from "./operators";

// The methods of the JDK's objects that initializers and validating constructors commonly call.

const MOST_PLACES = 100;

function count(number: number): JavaValue {
  return integerValue(BigInt(number), INTEGER);
}

/** We hold an `Optional` as its content, so an empty one is null. Undefined for any other call. */
export function callOptionalMethod(
  content: JavaValue,
  method: string,
  [other = null]: JavaValue[],
): JavaValue | undefined {
  if (method === "orElse") return content ?? other;
  if (method === "isPresent") return booleanValue(content !== null);
  return /^(map|flatMap|filter|or|orElse\w+|ifPresent\w*)$/.test(method)
    ? notFollowed()
    : undefined;
}

export function callEnumMethod(
  { className, name }: ValueOf<"enum">,
  method: string,
  [first]: JavaValue[],
  program: Program,
): JavaValue {
  const javaClass = program.find(className) ?? notFollowed();
  if (method === "name") return textValue(name);
  if (method === "ordinal") return count(constantsOf(javaClass).indexOf(name));
  if (className !== "java.util.concurrent.TimeUnit" || first === undefined) notFollowed();
  return integerValue(inUnitOf(method, wholeNumber(first) * millisInTimeUnit(name)), LONG);
}

export function callJdkMethod(target: Instance, method: string, args: JavaValue[]): JavaValue {
  switch (target.kind) {
    case "text":
      if (target.className === STRING) return stringMethod(target.value, method, args);
      if (target.className !== DURATION) notFollowed();
      return integerValue(inUnitOf(method, millisOfDuration(target.value)), LONG);
    case "decimal":
      return decimalMethod(target, method, args);
    case "sequence":
      return collectionMethod(target, method, args);
    case "map":
      return mapMethod(target, method, args);
    default:
      return notFollowed();
  }
}

/** Those that take no argument. */
const STRING_METHODS = new Map<string, (text: string) => JavaValue>([
  ["isEmpty", (text) => booleanValue(text === "")],
  ["isBlank", (text) => booleanValue(text.trim() === "")],
  ["length", (text) => count(text.length)],
  ["trim", (text) => textValue(text.trim())],
  ["strip", (text) => textValue(text.trim())],
  ["toUpperCase", (text) => textValue(text.toUpperCase())],
  ["toLowerCase", (text) => textValue(text.toLowerCase())],
]);

function stringMethod(text: string, method: string, [first, second]: JavaValue[]): JavaValue {
  if (first === undefined) return STRING_METHODS.get(method)?.(text) ?? notFollowed();
  if (method !== "equals" || second !== undefined) notFollowed();
  return booleanValue(first !== null && stringOf(first) === text && first.kind === "text");
}

function decimalMethod(
  decimal: ValueOf<"decimal">,
  method: string,
  [first]: JavaValue[],
): JavaValue {
  const { unscaled, scale } = decimal;
  if (method === "negate") return { ...decimal, unscaled: -unscaled };
  if (method === "signum") return count(Math.sign(Number(unscaled)));
  if (method !== "setScale" || first === undefined) notFollowed();
  // Fewer places would round, and more only add zeros.
  const zeros = Number(wholeNumber(first)) - scale;
  if (zeros < 0 || zeros > MOST_PLACES) notFollowed();
  return { ...decimal, unscaled: unscaled * 10n ** BigInt(zeros), scale: scale + zeros };
}

function collectionMethod(
  target: ValueOf<"sequence">,
  method: string,
  args: JavaValue[],
): JavaValue {
  const { items, className } = target;
  const [item] = args;
  if (method === "isEmpty") return booleanValue(items.length === 0);
  if (method === "size") return count(items.length);
  if (method !== "add" || item === undefined || args.length > 1) notFollowed();
  const isNew =
    containerKind(className) === "list" || distinct([...items, item]).length > items.length;
  if (isNew) items.push(item);
  return booleanValue(isNew);
}

function mapMethod(
  { entries }: ValueOf<"map">,
  method: string,
  [key, value]: JavaValue[],
): JavaValue {
  if (method === "isEmpty") return booleanValue(entries.length === 0);
  if (method !== "put" || key === undefined || value === undefined) notFollowed();
  const isNew = distinct([...entries.map(([each]) => each), key]).length > entries.length;
  if (!isNew) notFollowed();
  entries.push([key, value]);
  return null;
}
