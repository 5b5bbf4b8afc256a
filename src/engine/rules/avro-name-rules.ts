import {
  ALIASES,
  backward,
  enumOf,
  field,
  javaSource,
  order,
  record,
  retyped,
} from "./avro-examples";
import type { Rename } from "./avro-field-rules";
import type { AvroPlace } from "./avro-params";
import { registryExample } from "./example";
import { rule } from "./rule";
import {
  AVRO_CLASSES,
  AVRO_FIELD_MISSING,
  AVRO_OTHER_TYPE,
  avroCheckFinds,
  FLINK_REFUSES_AVRO,
  rarely,
} from "./thrown";

type Names = AvroPlace & { from: string; to: string };

const amount = field("amount", "double", { default: 0 });
const total = field("total", "double", { aliases: ["amount"], default: 0 });
const sum = field("sum", "double", { aliases: ["total"], default: 0 });
const status = enumOf("Status", ["OPEN"]);

/** Names and aliases, which Java's check and Java's decoder follow in different ways. */
export const avroNameRules = {
  "avro/field-aliased": rule<Names>({
    risk: "none",
    source: ALIASES,
    example: backward([amount], [total]),
  }),
  "avro/type-renamed": rule<Names>({
    risk: "none",
    source: ALIASES,
    example: retyped("status", status, enumOf("Stage", ["OPEN"], { aliases: ["Status"] })),
  }),
  "avro/name-mismatch": rule<Names>({
    risk: "fails",
    source: javaSource("SchemaCompatibility"),
    throws: [AVRO_OTHER_TYPE, ...avroCheckFinds("NAME_MISMATCH")],
    example: retyped("payer", record("Customer", []), record("Buyer", [])),
  }),
  "avro/alias-ambiguous": rule<AvroPlace & { matches: string[] }>({
    risk: "fails",
    source: javaSource("SchemaCompatibility"),
    throws: [/matches multiple fields/i, ...rarely(...FLINK_REFUSES_AVRO)],
    example: backward([amount, field("total", "double")], [total]),
  }),
  "avro/alias-ignored": rule<Rename>({
    risk: "changes-data",
    source: javaSource("Schema"),
    throws: [AVRO_FIELD_MISSING],
    example: registryExample("BACKWARD", order([amount]), order([total], { namespace: "shop" })),
  }),
  "avro/alias-takes-field": rule<Rename & { takenBy: string }>({
    risk: "changes-data",
    source: javaSource("Schema"),
    throws: [AVRO_FIELD_MISSING],
    example: backward([amount], [amount, total]),
  }),
  "avro/alias-chain": rule<Names>({
    risk: "changes-data",
    source: javaSource("Resolver"),
    example: backward([amount], [total, sum]),
  }),
  "avro/type-alias-misfires": rule<Names>({
    risk: "fails",
    source: javaSource("Schema"),
    throws: [AVRO_OTHER_TYPE],
    example: backward(
      [field("status", status), field("next", "Status")],
      [field("status", status), field("next", enumOf("Stage", ["OPEN"], { aliases: ["Status"] }))],
    ),
  }),
  "avro/no-decoder": rule<
    AvroPlace & { cause: "duplicate" | "writer-default" | "reader-default"; name: string }
  >({
    risk: "fails",
    source: javaSource("Schema"),
    throws: [/Duplicate (field|in union)|Invalid default for field/i, ...AVRO_CLASSES],
    example: retyped(
      "payment",
      [record("Card", []), record("Cash", [])],
      [record("Payment", [], { aliases: ["Card", "Cash"] })],
    ),
  }),
  "avro/check-fails": rule<AvroPlace & { problems: string[] }>({
    risk: "fails",
    source: javaSource("SchemaCompatibility"),
    throws: rarely(...FLINK_REFUSES_AVRO),
    example: backward([amount], [{ ...total, type: "string", default: "" }, sum]),
  }),
};
