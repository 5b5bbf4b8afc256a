import { containerKind } from "../../jvm/jdk";
import { TUPLE_PACKAGE } from "../library";
import {
  BIG_DECIMAL,
  BIG_INTEGER,
  DATE_CLASSES,
  integerValue,
  parseDecimal,
  STRING,
  textValue,
} from "../../jvm/value";
import type { JavaValue } from "../../jvm/value";
import { notFollowed, NULL_POINTER, thrown } from "./frame";
import { stringOf, wholeNumber } from "./operators";

/** A set is searched anew for each element that is added, so a large one is left to be computed. */
const LARGEST_SET = 256;

/** `new` of a class that is not in the sources. */
export function createJdkObject(className: string, args: JavaValue[]): JavaValue {
  const [first] = args;
  if (className.startsWith(TUPLE_PACKAGE)) {
    const fields = new Map(args.map((value, index) => [`f${index}`, value]));
    return { kind: "object", className, fields };
  }
  if (containerKind(className)) return createContainer(className, first);
  if (className === STRING && args.length < 2)
    return textValue(first === undefined ? "" : stringOf(first));
  if (first === undefined || args.length > 1) notFollowed();
  if (className === BIG_DECIMAL && first?.kind !== "float")
    return parseDecimal(stringOf(first)) ?? notFollowed();
  if (className === BIG_INTEGER) return parseWhole(first, className);
  return DATE_CLASSES.includes(className)
    ? integerValue(wholeNumber(first), className)
    : notFollowed();
}

/** An empty collection or map, or a copy of `content`. A number is only a capacity. */
export function createContainer(className: string, content?: JavaValue): JavaValue {
  const kind = containerKind(className);
  if (content === undefined || content?.kind === "integer") {
    return kind === "map"
      ? { kind, className, entries: [] }
      : { kind: "sequence", className, items: [] };
  }
  const copied = requireNonNull(content);
  if (copied?.kind === "map") return { ...copied, className, entries: [...copied.entries] };
  if (copied?.kind !== "sequence" || className.endsWith("PriorityQueue")) notFollowed();
  const items = kind === "set" ? distinct(copied.items) : [...copied.items];
  return { kind: "sequence", className, items };
}

/** Whether two objects are equal is for the user's `equals` to say, so only plain values count. */
export function distinct(items: JavaValue[]): JavaValue[] {
  if (items.length < 2) return [...items];
  if (items.length > LARGEST_SET) notFollowed();
  const identityOf = (item: JavaValue): string => {
    if (item?.kind === "enum") return `${item.className} ${item.name}`;
    return item?.kind === "text" || item?.kind === "integer"
      ? `${item.className} ${item.value}`
      : notFollowed();
  };
  return [...new Map(items.map((item) => [identityOf(item), item])).values()];
}

/** As `Integer.parseInt` and its like. */
export function parseWhole(text: JavaValue, className: string): JavaValue {
  const digits = stringOf(text);
  // Signs, other scripts' digits and overflows are left to be computed.
  if (text?.kind === "text" && /^$|[a-z.\s]/i.test(digits))
    thrown(`java.lang.NumberFormatException: For input string: "${digits}"`);
  const value = /^-?\d+$/.test(digits) ? integerValue(BigInt(digits), className) : notFollowed();
  return value.value === BigInt(digits) ? value : notFollowed();
}

export function requireNonNull(value: JavaValue, message?: JavaValue): JavaValue {
  if (value?.kind === "computed") notFollowed();
  return value ?? thrown(NULL_POINTER, message);
}
