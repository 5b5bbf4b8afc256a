import type { FlawReason } from "../format/messages/state-messages";
import { stateExample } from "./example";
import {
  ENUM_SERIALIZER,
  EVOLUTION_PAGE,
  POJO_SERIALIZER,
  POJO_SNAPSHOT,
  RECORD_BUILDER,
  TYPE_EXTRACTOR,
} from "./flink-sources";
import { javaClass, nested, order } from "./java-examples";
import { rule } from "./rule";
import {
  AVRO_DECODER,
  BAD_VALUE,
  checkRefuses,
  CLASS_GONE,
  CLASS_NOT_FOUND,
  FIELD_SNAPSHOT_MISSING,
  IN_POJO_SERIALIZER,
  IN_RECORD_BUILDER,
  KEY_REFUSED,
  MISREAD,
  NO_CONSTRUCTOR,
  NOT_INSTANTIABLE,
  NULL_INTO_PRIMITIVE,
  OTHER_CLASS,
  OUT_OF_BOUNDS,
  OWN_CODE,
  rarely,
  SAME_CONTAINER,
  serializerChange,
  thrownIn,
  usually,
  VALUE_OF_OTHER_TYPE,
} from "./thrown";

/** What a new field holds after the restore: a value, or the code that computes it. */
export type Start = { value: string; isComputed: boolean };
type Subclass = { type: string; isStored: boolean };

/** The serializers of a state that is a bare number or string, before and after. */
const PLAIN_TYPES = /^((Boolean|Byte|Short|Int|Long|Float|Double|Char|String|Big\w+)( to |$)){2}/;

const AMOUNT = "public double amount;";
const SHIP_TO = "public Address shipTo;";
const ADDRESS = nested("Address", "public String zip;");
const ON_HEAP = { backend: "heap" } as const;
const AS_ORDER = { both: { type: "Order" } };

function withStatus(constants: string): string {
  return order("public Status status;", `public enum Status { ${constants} }`);
}

function withGift(...members: string[]): string {
  return order(nested("Gift extends Order", ...members));
}

function seat(components: string, ...checks: string[]): string {
  return javaClass(`public record Seat(${components})`, javaClass("public Seat", ...checks));
}

export const pojoRules = {
  "pojo/field-added": rule<{ path: string } & Start>({
    risk: "none",
    source: EVOLUTION_PAGE,
    example: stateExample(order(), order("public int priority = 3;")),
  }),
  "pojo/field-removed": rule<{ path: string }>({
    risk: "changes-data",
    source: EVOLUTION_PAGE,
    example: stateExample(order(AMOUNT), order()),
  }),
  "pojo/field-renamed": rule<{ from: string; to: string; lost: string } & Start>({
    risk: "changes-data",
    source: POJO_SNAPSHOT,
    example: stateExample(order(AMOUNT), order("public double total;")),
  }),
  "pojo/field-moved": rule<{ path: string; from: string; to: string } & Start>({
    risk: "changes-data",
    source: POJO_SNAPSHOT,
    example: stateExample(
      javaClass("public class Order extends Entity", AMOUNT) +
        javaClass("class Entity", "public long id;"),
      order(AMOUNT),
    ),
  }),
  "pojo/field-retyped": rule<{ path: string; from: string; to: string; isKey?: boolean }>({
    risk: "fails",
    source: EVOLUTION_PAGE,
    throws: [
      ...serializerChange(SAME_CONTAINER),
      ...usually(...checkRefuses(PLAIN_TYPES)),
      ...usually({ says: KEY_REFUSED, serializers: PLAIN_TYPES }),
      ...rarely(...checkRefuses(/Ttl/)),
      VALUE_OF_OTHER_TYPE,
    ],
    example: stateExample(order("public int items;"), order("public long items;")),
  }),
  "pojo/field-unboxed": rule<{ path: string; type: string }>({
    risk: "fails",
    source: POJO_SERIALIZER,
    throws: [...usually(NULL_INTO_PRIMITIVE), ...thrownIn(IN_RECORD_BUILDER, ...BAD_VALUE)],
    example: stateExample(order("public Integer items;"), order("public int items;")),
  }),
  "pojo/field-not-stored": rule<{ path: string; how: string; owner: string }>({
    risk: "fails",
    source: POJO_SNAPSHOT,
    throws: [/associated new field serializer/i],
    example: stateExample(order(AMOUNT), order("public transient double amount;")),
  }),
  "pojo/class-renamed": rule<{ from: string; to: string; isMoved: boolean; isGone?: boolean }>({
    risk: "fails",
    source: EVOLUTION_PAGE,
    throws: [...serializerChange(/^(Pojo|Kryo) to \1$/), ...CLASS_GONE],
    example: stateExample(order(), javaClass("public class Purchase", "public long id;")),
  }),
  "pojo/class-removed": rule<{ path: string; type: string }>({
    risk: "fails",
    source: POJO_SNAPSHOT,
    throws: CLASS_GONE,
    example: stateExample(order(SHIP_TO, ADDRESS), order()),
  }),
  "pojo/removed-field-unreadable": rule<{ path: string; type: string }>({
    risk: "fails",
    source: POJO_SERIALIZER,
    throws: [...rarely(...AVRO_DECODER), NULL_INTO_PRIMITIVE, VALUE_OF_OTHER_TYPE],
    example: stateExample(order(SHIP_TO, ADDRESS), order(nested("Address", "public int zip;"))),
  }),
  "pojo/cannot-instantiate": rule<{ type: string; reason: string }>({
    risk: "fails",
    source: POJO_SERIALIZER,
    throws: [
      NO_CONSTRUCTOR,
      ...NOT_INSTANTIABLE,
      ...thrownIn(/\.PojoSerializer\.(createInstance|instantiateRaw)/, ...OWN_CODE),
      ...rarely(VALUE_OF_OTHER_TYPE, ...OUT_OF_BOUNDS),
    ],
    example: stateExample(order(), javaClass("public abstract class Order", "public long id;")),
  }),
  "pojo/became-kryo": rule<{ type: string; reason: FlawReason; names: string[] }>({
    risk: "fails",
    source: TYPE_EXTRACTOR,
    throws: [
      ...serializerChange(/^Pojo to Kryo$/),
      ...usually(NO_CONSTRUCTOR, { says: KEY_REFUSED, serializers: /^Pojo to Kryo$/ }),
    ],
    example: stateExample(order(), order("private String note;")),
  }),
  "pojo/left-kryo": rule<{ type: string; release: string }>({
    risk: "fails",
    source: TYPE_EXTRACTOR,
    throws: serializerChange(/^Kryo to Pojo$/),
    example: stateExample(order("private String note;"), order("public String note;")),
  }),

  "enum/constants-changed": rule<{ type: string; added: string[] }>({
    risk: "none",
    source: ENUM_SERIALIZER,
    example: stateExample(withStatus("OPEN, PAID"), withStatus("OPEN, HELD, PAID")),
  }),
  "enum/constant-removed": rule<{ type: string; constants: string[] }>({
    risk: "fails",
    source: ENUM_SERIALIZER,
    throws: [
      /enum value was removed|restore serializer for enum/i,
      ...usually(FIELD_SNAPSHOT_MISSING),
    ],
    example: stateExample(withStatus("OPEN, HELD, PAID"), withStatus("OPEN, PAID")),
  }),

  "record/removal-bug": rule<{ type: string }>({
    risk: "fails",
    source: RECORD_BUILDER,
    throws: [...OUT_OF_BOUNDS, ...thrownIn(IN_RECORD_BUILDER, ...OUT_OF_BOUNDS)],
    example: stateExample(
      "public record Quote(double ask, double bid) {}\n",
      "public record Quote(double bid) {}\n",
    ),
  }),
  "record/constructor-rejects": rule<{ type: string }>({
    risk: "fails",
    source: RECORD_BUILDER,
    throws: usually(...thrownIn(IN_RECORD_BUILDER, ...OWN_CODE)),
    example: stateExample(
      seat("int number"),
      seat("int number, int row", 'if (row < 1) throw new IllegalArgumentException("row");'),
    ),
  }),
  "record/constructor-changed": rule<{ type: string; statement: string }>({
    risk: "unknown",
    source: RECORD_BUILDER,
    throws: thrownIn(IN_RECORD_BUILDER, ...OWN_CODE),
    example: stateExample(
      seat("int number"),
      seat("int number", 'if (number > 900) throw new IllegalArgumentException("number");'),
    ),
  }),
  "record/constructor-runs": rule<{ type: string }>({
    risk: "none",
    warning: true,
    source: RECORD_BUILDER,
    example: stateExample(
      seat("int number"),
      seat("int number, int row", "if (row == 0) row = 1;"),
    ),
  }),

  "subclass/removed": rule<Subclass>({
    risk: "fails",
    source: POJO_SNAPSHOT,
    throws: [/Missing key '/i, CLASS_NOT_FOUND, ...OTHER_CLASS, ...NOT_INSTANTIABLE],
    example: stateExample(withGift("public String card;"), order(), AS_ORDER),
  }),
  "subclass/misread": rule<Subclass>({
    risk: "fails",
    source: POJO_SERIALIZER,
    throws: rarely(...MISREAD, ...thrownIn(IN_POJO_SERIALIZER, ...BAD_VALUE)),
    example: stateExample(withGift(), withGift("public String wrap;"), { ...AS_ORDER, ...ON_HEAP }),
  }),
  "subclass/changed": rule<Subclass & { paths: string[] }>({
    risk: "fails",
    source: POJO_SNAPSHOT,
    throws: [FIELD_SNAPSHOT_MISSING, NULL_INTO_PRIMITIVE, NO_CONSTRUCTOR, ...OTHER_CLASS],
    example: stateExample(withGift("public int card;"), withGift("public String card;"), AS_ORDER),
  }),
  "subclass/not-written": rule<Subclass & { paths: string[] }>({
    risk: "changes-data",
    source: POJO_SNAPSHOT,
    example: stateExample(withGift(), withGift("public String wrap;"), AS_ORDER),
  }),
};
