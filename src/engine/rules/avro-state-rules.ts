import { field, record } from "./avro-examples";
import { stateExample } from "./example";
import { AVRO_SERIALIZER, EVOLUTION_PAGE } from "./flink-sources";
import { rule } from "./rule";
import { BAD_VALUE, CLASS_GONE, IN_AVRO, OUT_OF_BOUNDS, thrownIn, usually } from "./thrown";

type Change = { path: string; from: string; to: string };

const ID = field("id", "long");
const NOTE = field("note", "string", { default: "" });
const ORDER = record("Order", [ID]);
const GENERIC = { both: { avroClass: "generic" } } as const;
const WITH_SHOP = record("Order", [field("shop", "string"), NOTE]);
const FIRST_OF_TWO_REMOVED = stateExample(WITH_SHOP, record("Order", [NOTE]), GENERIC);

/** Where Flink's Avro serializer departs from what Avro's own rules would lead one to expect. */
export const avroStateRules = {
  "avro-state/class-renamed": rule<{ from: string; to: string }>({
    risk: "fails",
    source: EVOLUTION_PAGE,
    throws: CLASS_GONE,
    example: stateExample(ORDER, record("Purchase", [ID], { aliases: ["Order"] })),
  }),
  "avro-state/other-class": rule<{ from: string; to: string }>({
    risk: "fails",
    source: AVRO_SERIALIZER,
    throws: [
      /Cannot cast \S*GenericData\$Record|GenericData\$Record cannot be cast/i,
      "ClassCastException",
    ],
    example: stateExample(ORDER, ORDER, { old: { avroClass: "generic" }, backend: "heap" }),
  }),
  "generic-record/field-added": rule<{ path: string }>({
    risk: "fails",
    source: AVRO_SERIALIZER,
    throws: [
      ...usually("ArrayIndexOutOfBoundsException", /Invalid index: \d/),
      ...thrownIn(IN_AVRO, ...OUT_OF_BOUNDS),
    ],
    example: stateExample(ORDER, record("Order", [ID, NOTE]), GENERIC),
  }),
  "generic-record/unwritable": rule<Change>({
    risk: "fails",
    source: AVRO_SERIALIZER,
    throws: [
      /Not in union|AvroTypeException: value /i,
      ...usually("ClassCastException", ...thrownIn(IN_AVRO, "ClassCastException", ...BAD_VALUE)),
    ],
    example: stateExample(record("Order", [ID, NOTE]), record("Order", [NOTE]), GENERIC),
  }),
  "generic-record/value-misplaced": rule<{ path: string; from: string }>({
    risk: "changes-data",
    source: AVRO_SERIALIZER,
    example: FIRST_OF_TWO_REMOVED,
  }),
  "generic-record/value-dropped": rule<{ path: string }>({
    risk: "changes-data",
    source: AVRO_SERIALIZER,
    example: FIRST_OF_TWO_REMOVED,
  }),
  "generic-record/number-cast": rule<Change>({
    risk: "changes-data",
    source: AVRO_SERIALIZER,
    example: stateExample(ORDER, record("Order", [field("id", "float")]), GENERIC),
  }),
  "generic-record/old-schema": rule({
    risk: "unknown",
    source: AVRO_SERIALIZER,
    example: stateExample(record("Order", [ID, NOTE]), ORDER, { ...GENERIC, backend: "heap" }),
  }),
};
