import type { JsonNode } from "../../../json/node";
import { instantText, localDateTimeText, parseMoment } from "../../../jvm/time";
import {
  BIG_DECIMAL,
  BIG_INTEGER,
  BOOLEAN,
  booleanValue,
  CHARACTER,
  DATE_CLASSES,
  DOUBLE,
  FLOAT,
  floatValue,
  INSTANT,
  INTEGER,
  INTEGER_BITS,
  integerValue,
  LONG,
  parseDecimal,
  STRING,
  textValue,
  type Instance,
} from "../../../jvm/value";

/** Reads one class of scalar. Undefined means that the JSON does not fit it. */
type ScalarReader = (node: JsonNode, className: string) => Instance | undefined;

const UUID_TEXT = /^[\da-f]{8}(-[\da-f]{4}){3}-[\da-f]{12}$/i;

/** A number may be quoted, as it must be in a map's key and often is where it is large. */
function numeral(node: JsonNode): string {
  if (node.kind === "number") return node.text;
  return node.kind === "string" ? node.value : "";
}

const whole: ScalarReader = (node, className) => {
  // Spreadsheets and data frames write a whole number as `1.0`.
  const digits = /^(-?\d+)(?:\.0+)?$/.exec(numeral(node))?.[1];
  if (digits === undefined) return undefined;
  const typed = BigInt(digits);
  const value = integerValue(typed, className);
  return value.value === typed ? value : undefined;
};

const floating: ScalarReader = (node, className) => {
  const isNumber = /^(NaN|-?Infinity|-?\d+(\.\d+)?([eE][+-]?\d+)?)$/.test(numeral(node));
  return isNumber ? floatValue(Number(numeral(node)), className) : undefined;
};

const date: ScalarReader = (node, className) => {
  const moment = node.kind === "string" ? parseMoment(node.value) : undefined;
  if (!moment) return whole(node, LONG) && whole(node, className);
  return integerValue(BigInt(moment.seconds * 1000 + Math.floor(moment.nanos / 1e6)), className);
};

const boolean: ScalarReader = (node) => {
  const text = "value" in node ? String(node.value) : "";
  return text === "true" || text === "false" ? booleanValue(text === "true") : undefined;
};

const character: ScalarReader = (node) =>
  node.kind === "string" && node.value.length === 1
    ? integerValue(BigInt(node.value.charCodeAt(0)), CHARACTER)
    : undefined;

/** For a class that has a standard string, which `normalize` gives if the text is one. */
function text(normalize: (typed: string) => string | false | undefined): ScalarReader {
  return (node, className) => {
    const value = node.kind === "string" && normalize(node.value);
    return typeof value === "string" ? textValue(value, className) : undefined;
  };
}

function localText(typed: string): string | undefined {
  const moment = parseMoment(typed);
  return moment && localDateTimeText(moment);
}

function instantOf(typed: string): string | undefined {
  const moment = parseMoment(typed);
  return moment && instantText(moment);
}

export const SCALAR_READERS = new Map<string, ScalarReader>([
  ...[...INTEGER_BITS.keys(), BIG_INTEGER].map((name): [string, ScalarReader] => [name, whole]),
  ...DATE_CLASSES.map((name): [string, ScalarReader] => [name, date]),
  [CHARACTER, character],
  [BOOLEAN, boolean],
  [FLOAT, floating],
  [DOUBLE, floating],
  [BIG_DECIMAL, (node) => parseDecimal(numeral(node))],
  [STRING, text((typed) => typed)],
  [INSTANT, text(instantOf)],
  ["java.time.LocalDateTime", text(localText)],
  ["java.time.LocalDate", text((typed) => localText(`${typed}T00:00`)?.split("T")[0])],
  ["java.time.LocalTime", text((typed) => localText(`1970-01-01T${typed}`)?.split("T")[1])],
  ["java.util.UUID", text((typed) => UUID_TEXT.test(typed) && typed.toLowerCase())],
]);

/** What a JSON scalar is where the declared type, such as `Object`, does not say. */
export function naturalScalar(node: JsonNode): Instance | undefined {
  if (node.kind === "string") return textValue(node.value);
  if (node.kind === "boolean") return booleanValue(node.value);
  if (node.kind !== "number") return undefined;
  if (node.text.includes(".")) return floating(node, DOUBLE);
  return (
    whole(node, INTEGER) ?? whole(node, LONG) ?? whole(node, BIG_INTEGER) ?? floating(node, DOUBLE)
  );
}
