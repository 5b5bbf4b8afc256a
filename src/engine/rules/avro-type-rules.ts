import {
  backward,
  enumOf,
  field,
  javaSource,
  LOGICAL_TYPES,
  record,
  RESOLUTION,
  retyped,
} from "./avro-examples";
import type { AvroPlace } from "./avro-params";
import { rule } from "./rule";
import {
  AVRO_FIELD_MISSING,
  AVRO_OTHER_TYPE,
  AVRO_SYMBOL_MISSING,
  avroCheckFinds,
  usually,
} from "./thrown";

type Change = AvroPlace & { from: string; to: string };
/** `before` is a value that was written, and `after` how it is read. */
export type ShownChange = Change & { before?: string; after?: string };
type Symbols = AvroPlace & { symbols: string[] };

const logical = (type: string, logicalType: string): object => ({ type, logicalType });
const fixed = (size: number): object => ({ type: "fixed", name: "Hash", size });
const decimal = (precision: number, scale: number): object => ({
  ...logical("bytes", "decimal"),
  precision,
  scale,
});
const open = enumOf("Status", ["OPEN"]);
const openOrHeld = enumOf("Status", ["OPEN", "HELD"]);

/** A value that both schemas have, under another type. */
export const avroTypeRules = {
  "avro/type-changed": rule<Change & { narrows: boolean }>({
    risk: "fails",
    source: RESOLUTION,
    throws: [
      ...usually(/Found (?!null)[a-z]+, expecting (?!union)[^\s,]+(\s|$)/),
      AVRO_OTHER_TYPE,
      ...avroCheckFinds("TYPE_MISMATCH"),
    ],
    example: retyped("total", "long", "int"),
  }),
  "avro/promoted": rule<Change>({
    risk: "none",
    source: RESOLUTION,
    example: retyped("total", "int", "long"),
  }),
  "avro/lossy-promotion": rule<ShownChange>({
    risk: "changes-data",
    source: RESOLUTION,
    example: retyped("total", "long", "float"),
  }),
  "avro/fixed-size-changed": rule<AvroPlace & { from: number; to: number }>({
    risk: "fails",
    source: RESOLUTION,
    throws: [AVRO_OTHER_TYPE, ...avroCheckFinds("FIXED_SIZE_MISMATCH")],
    example: retyped("hash", fixed(16), fixed(32)),
  }),
  "avro/logical-type-changed": rule<ShownChange>({
    risk: "changes-data",
    source: LOGICAL_TYPES,
    example: retyped("placed", logical("int", "date"), logical("long", "timestamp-millis")),
  }),
  "avro/unit-changed": rule<ShownChange>({
    risk: "changes-data",
    source: LOGICAL_TYPES,
    example: retyped(
      "placedAt",
      logical("long", "timestamp-millis"),
      logical("long", "timestamp-micros"),
    ),
  }),
  "avro/decimal-scale-changed": rule<ShownChange>({
    risk: "changes-data",
    source: LOGICAL_TYPES,
    example: retyped("total", decimal(10, 2), decimal(10, 4)),
  }),
  "avro/decimal-precision-reduced": rule<ShownChange>({
    risk: "changes-data",
    source: LOGICAL_TYPES,
    example: retyped("total", decimal(10, 2), decimal(6, 2)),
  }),
  "avro/symbol-added": rule<Symbols>({
    risk: "none",
    source: RESOLUTION,
    example: retyped("status", open, openOrHeld),
  }),
  "avro/symbol-missing": rule<Symbols & { type: string }>({
    risk: "fails",
    source: RESOLUTION,
    throws: [AVRO_SYMBOL_MISSING, ...avroCheckFinds("MISSING_ENUM_SYMBOLS")],
    example: retyped("status", openOrHeld, open),
  }),
  "avro/symbol-defaulted": rule<Symbols & { fallback: string }>({
    risk: "changes-data",
    source: RESOLUTION,
    example: retyped("status", openOrHeld, { ...open, default: "OPEN" }),
  }),
  "avro/enum-default-on-field": rule<Symbols & { type: string; fallback: string }>({
    risk: "fails",
    source: RESOLUTION,
    throws: [AVRO_SYMBOL_MISSING, ...avroCheckFinds("MISSING_ENUM_SYMBOLS")],
    example: backward([field("status", openOrHeld)], [field("status", open, { default: "OPEN" })]),
  }),
  "avro/branch-added": rule<AvroPlace & { branches: string[] }>({
    risk: "none",
    source: RESOLUTION,
    example: retyped("note", "string", ["null", "string"]),
  }),
  "avro/null-not-allowed": rule<AvroPlace & { to: string; hasDefault: boolean }>({
    risk: "fails",
    source: RESOLUTION,
    throws: [
      ...usually(/Found null, expecting/i),
      ...avroCheckFinds("TYPE_MISMATCH"),
      /\bMISSING_UNION_BRANCH\b/,
    ],
    example: retyped("note", ["null", "string"], "string"),
  }),
  "avro/branch-removed": rule<AvroPlace & { branch: string; to: string; readAs?: string }>({
    risk: "fails",
    source: RESOLUTION,
    throws: [
      ...usually(/Found (?!null)\S+, expecting union/i, /\bMISSING_UNION_BRANCH\b/),
      AVRO_FIELD_MISSING,
      AVRO_OTHER_TYPE,
      ...avroCheckFinds("TYPE_MISMATCH"),
    ],
    example: retyped("ref", ["long", "string"], ["string"]),
  }),
  "avro/branch-not-found": rule<AvroPlace & { branch: string; meant: string }>({
    risk: "fails",
    source: javaSource("Resolver"),
    throws: [AVRO_OTHER_TYPE],
    example: retyped("status", ["null", open], [{ ...open, namespace: "shop" }, "null"]),
  }),
  "avro/branch-misread": rule<AvroPlace & { branch: string; meant: string; readAs: string }>({
    risk: "changes-data",
    source: javaSource("Resolver"),
    example: retyped(
      "payment",
      [record("old.Card", [field("number", "string")])],
      [record("Cash", []), record("Card", [field("pan", "string", { aliases: ["number"] })])],
    ),
  }),
};
