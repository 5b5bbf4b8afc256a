import { textOf, type JsonNode } from "../json/node";
import { memoized } from "../util/memo";
import { shortName, type AvroSchema } from "./schema";

export type TimeKind = "time" | "timestamp" | "local-timestamp" | "span";

/** What a value stands for beyond its bytes. Neither Avro's check nor its decoder looks at it. */
export type Meaning = { label: string } & (
  | { kind: "decimal"; precision: number; scale: number }
  /** `digits` are those after the second's point: 3 for milliseconds. */
  | { kind: TimeKind; digits: number }
  | { kind: "date" | "uuid" | "other" }
);

type Known = [base: AvroSchema["kind"], kind: TimeKind | "date" | "uuid", digits: number];

const KNOWN = new Map<string, Known>([
  ["date", ["int", "date", 0]],
  ["time-millis", ["int", "time", 3]],
  ["time-micros", ["long", "time", 6]],
  ["timestamp-millis", ["long", "timestamp", 3]],
  ["timestamp-micros", ["long", "timestamp", 6]],
  ["timestamp-nanos", ["long", "timestamp", 9]],
  ["local-timestamp-millis", ["long", "local-timestamp", 3]],
  ["local-timestamp-micros", ["long", "local-timestamp", 6]],
  ["local-timestamp-nanos", ["long", "local-timestamp", 9]],
  ["uuid", ["string", "uuid", 0]],
  ["org.apache.kafka.connect.data.Date", ["int", "date", 0]],
  ["org.apache.kafka.connect.data.Time", ["int", "time", 3]],
  ["org.apache.kafka.connect.data.Timestamp", ["long", "timestamp", 3]],
  ["io.debezium.time.Date", ["int", "date", 0]],
  ["io.debezium.time.Time", ["int", "time", 3]],
  ["io.debezium.time.MicroTime", ["long", "time", 6]],
  ["io.debezium.time.NanoTime", ["long", "time", 9]],
  ["io.debezium.time.Timestamp", ["long", "timestamp", 3]],
  ["io.debezium.time.MicroTimestamp", ["long", "timestamp", 6]],
  ["io.debezium.time.NanoTimestamp", ["long", "timestamp", 9]],
  ["io.debezium.time.MicroDuration", ["long", "span", 6]],
  ["io.debezium.time.NanoDuration", ["long", "span", 9]],
  ["io.debezium.data.Uuid", ["string", "uuid", 0]],
]);

/** More digits than any database has, and few enough to write a value out. */
const LARGEST_SCALE = 20_000;

/** A logical type that is unknown, malformed or on the wrong base is ignored, as in Java. */
export function meaningOf(schema: AvroSchema): Meaning | undefined {
  const hasNone = schema.props.size === 0 || schema.kind === "record" || schema.kind === "enum";
  return hasNone ? undefined : meaningInProps(schema);
}

const meaningInProps = memoized(
  (schema: AvroSchema): Meaning | undefined => logicalMeaning(schema) ?? connectMeaning(schema),
);

function logicalMeaning(schema: AvroSchema): Meaning | undefined {
  const { props } = schema;
  const name = textOf(props.get("logicalType")) ?? "";
  const size = schema.kind === "fixed" ? schema.size : undefined;
  if (name === "decimal") {
    const scale = props.has("scale") ? integerOf(props.get("scale")) : 0;
    return decimal(schema, integerOf(props.get("precision")), scale);
  }
  if (name === "uuid" && size === 16) return { kind: "uuid", label: name };
  if (name === "duration" && size === 12) return { kind: "other", label: name };
  if (name === "big-decimal" && schema.kind === "bytes") return { kind: "other", label: name };
  return known(name, schema);
}

/** Kafka Connect and Debezium name their types in a property that Avro does not know. */
function connectMeaning(schema: AvroSchema): Meaning | undefined {
  const name = textOf(schema.props.get("connect.name"));
  if (name === undefined) return undefined;
  const parameters = schema.props.get("connect.parameters");
  if (name.endsWith(".data.Decimal") && parameters?.kind === "object") {
    const precision = textOf(parameters.members.get("connect.decimal.precision")) ?? "64";
    return decimal(schema, Number(precision), Number(textOf(parameters.members.get("scale"))));
  }
  if (schema.kind === "fixed" || "element" in schema) return undefined;
  return known(name, schema) ?? { kind: "other", label: shortName(name) };
}

function known(name: string, schema: AvroSchema): Meaning | undefined {
  const [base, kind, digits] = KNOWN.get(name) ?? [];
  if (base !== schema.kind || !kind || digits === undefined) return undefined;
  const label = shortName(name);
  return kind === "date" || kind === "uuid" ? { kind, label } : { kind, digits, label };
}

function decimal(schema: AvroSchema, precision: number, scale: number): Meaning | undefined {
  const isHeld =
    schema.kind === "bytes" ||
    (schema.kind === "fixed" && precision <= Math.floor(Math.log10(2) * (8 * schema.size - 1)));
  const isScale = Number.isInteger(scale) && scale >= 0 && scale <= LARGEST_SCALE;
  if (!isHeld || !isScale || !(precision > 0) || scale > precision) return undefined;
  return { kind: "decimal", precision, scale, label: `decimal(${precision},${scale})` };
}

function integerOf(node: JsonNode | undefined): number {
  return node?.kind === "number" && /^\d{1,9}$/.test(node.text) ? Number(node.text) : NaN;
}
