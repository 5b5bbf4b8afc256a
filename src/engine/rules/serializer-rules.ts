import type { FlawReason, UnderivableReason } from "../format/messages/state-messages";
import { LAST_FLINK_1 } from "../format/choices";
import { field, record } from "./avro-examples";
import { stateExample, withFile } from "./example";
import {
  AVRO_SERIALIZER,
  EVOLUTION_PAGE,
  KRYO_SNAPSHOT,
  TYPE_EXTRACTOR,
  TYPES_PAGE,
  UPGRADING_PAGE,
} from "./flink-sources";
import { hashing, javaClass, nested, order } from "./java-examples";
import { rule } from "./rule";
import {
  BAD_VALUE,
  checkRefuses,
  checkRefusesPart,
  CLASS_NOT_FOUND,
  IN_AVRO,
  IN_KRYO,
  KRYO_FAILS,
  KRYO_MISREADS,
  MISREAD,
  NOT_INSTANTIABLE,
  OTHER_CLASS,
  OUT_OF_BOUNDS,
  OWN_CODE,
  rarely,
  serializerChange,
  thrownIn,
  usually,
} from "./thrown";

type Retyped = { path: string; from: string; to: string };

/** Any two serializers that differ, but for the wrapper that TTL adds. */
const OTHER_SERIALIZER = /^(?!Ttl)(\S+) to (?!\1$|Ttl)/;

const TAGS = order("public java.util.List<String> tags;");
const SEATS = "public java.util.ArrayList<Seat> seats;";
const ITEMS = "public java.util.Set<Item> items;";
const item = (...methods: string[]): string =>
  nested("Item", "public int sku;", "public int size;", ...methods);
const TRACED = order("public java.util.UUID trace;");
const UPGRADE = { old: { flink: LAST_FLINK_1 } };
const NO_CONSTRUCTOR = "public Order(long id) { this.id = id; }";

function factory(name: string, type: string, returned: string): string {
  const create = `public TypeInformation<${type}> createTypeInfo(Type t, Map<String, TypeInformation<?>> p)`;
  return nested(
    `${name} extends TypeInfoFactory<${type}>`,
    javaClass(create, `return ${returned};`),
  );
}

function withFactory(returned: string): string {
  return order(
    "@TypeInfo(Tags.class) public List<String> tags;",
    factory("Tags", "List<String>", returned),
  );
}

function listingId(...members: string[]): string {
  const fields = factory("Fields", "Order", 'Types.POJO(Order.class, Map.of("id", Types.LONG))');
  return `@TypeInfo(Order.Fields.class)\n${order(...members, fields)}`;
}

/** What follows from the serializer that a type gets: Kryo, another release's, or one unknown. */
/** `library` is set if all that has changed is its version. */
type Unseen = { path: string; isUntouched: boolean; library?: string };

export const serializerRules = {
  "kryo/not-a-pojo": rule<{ type: string; reason: FlawReason; names: string[] }>({
    risk: "none",
    warning: true,
    source: TYPES_PAGE,
    example: stateExample(order(NO_CONSTRUCTOR), order(NO_CONSTRUCTOR)),
  }),
  "kryo/in-use": rule<{ path: string; type: string }>({
    risk: "none",
    warning: true,
    source: TYPES_PAGE,
    example: stateExample(TRACED, TRACED),
  }),
  "kryo/class-changed": rule<{ path: string; types: string[] }>({
    risk: "unknown",
    source: EVOLUTION_PAGE,
    throws: [
      ...usually(KRYO_FAILS, "EOFException", "IndexOutOfBoundsException", "InstantiationError"),
      ...KRYO_MISREADS,
      ...NOT_INSTANTIABLE,
    ],
    example: stateExample(order(NO_CONSTRUCTOR), order("public String note;", NO_CONSTRUCTOR)),
  }),
  "kryo/code-changed": rule<{ path: string; types: string[] }>({
    risk: "unknown",
    source: KRYO_SNAPSHOT,
    throws: [
      ...usually(...thrownIn(/\.invokeCanonicalConstructor\(/, KRYO_FAILS)),
      ...rarely(...KRYO_MISREADS, ...thrownIn(IN_KRYO, ...OWN_CODE)),
    ],
    example: stateExample(
      order(SEATS, "public record Seat(int number) {}"),
      order(SEATS, "public record Seat(int number) { public Seat { number = number % 100; } }"),
    ),
  }),
  "type/equality-changed": rule<{ path: string; types: string[] }>({
    risk: "unknown",
    source: TYPES_PAGE,
    throws: [/cannot be cast to (class )?java.lang.Comparable/i],
    example: stateExample(
      order(ITEMS, item()),
      order(
        ITEMS,
        item(
          "@Override public boolean equals(Object o) { return o instanceof Item i && i.sku == sku; }",
          hashing("sku"),
        ),
      ),
    ),
  }),
  "kryo/content-changed": rule<Retyped>({
    risk: "unknown",
    source: KRYO_SNAPSHOT,
    throws: KRYO_MISREADS,
    example: stateExample(
      order("public ArrayList<Integer> sizes;"),
      order("public ArrayList<Long> sizes;"),
    ),
  }),
  "kryo/version-changed": rule<{ path: string; type: string }>({
    risk: "unknown",
    source: KRYO_SNAPSHOT,
    throws: KRYO_MISREADS,
    example: stateExample(TRACED, TRACED, UPGRADE),
  }),
  "kryo/avro-registration": rule({
    risk: "fails",
    source: KRYO_SNAPSHOT,
    throws: [/Missing value for the key/i],
    example: withFile(
      stateExample(TRACED, TRACED, UPGRADE),
      "Click.avsc",
      record("Click", [field("url", "string")]),
    ),
  }),

  "type/serializer-changed": rule<Retyped & { type: string }>({
    risk: "fails",
    source: TYPES_PAGE,
    throws: [
      ...checkRefuses(OTHER_SERIALIZER),
      ...checkRefusesPart(OTHER_SERIALIZER),
      CLASS_NOT_FOUND,
    ],
    example: stateExample(withFactory("Types.LIST(Types.STRING)"), TAGS),
  }),
  "type/field-not-listed": rule<{ path: string }>({
    risk: "none",
    warning: true,
    source: TYPES_PAGE,
    example: stateExample(listingId(), listingId("public String note;")),
  }),
  "type/underivable": rule<{ type: string; reason: UnderivableReason; release: string }>({
    risk: "fails",
    source: TYPE_EXTRACTOR,
    throws: [
      /is not instantiable: The class/i,
      /Expecting type to be a PojoTypeInfo|InvalidTypesException|Cannot extract TypeInformation/i,
      "StackOverflowError",
    ],
    example: stateExample(order(), order("public java.util.List<Order> parts;")),
  }),
  "type/value-rejected": rule<{ path: string }>({
    risk: "fails",
    source: AVRO_SERIALIZER,
    throws: [
      /Invalid UUID string|Invalid value for NanoOfDay/i,
      ...OTHER_CLASS,
      ...OUT_OF_BOUNDS,
      ...thrownIn(IN_AVRO, ...BAD_VALUE),
    ],
    example: stateExample(
      record("Order", [field("trace", "string")]),
      record("Order", [field("trace", { type: "string", logicalType: "uuid" })]),
    ),
  }),
  "type/source-missing": rule<Unseen & { type: string; isInSavepoint?: boolean }>({
    risk: "unknown",
    source: TYPES_PAGE,
    example: stateExample(order("public Money total;"), order("public Money total;"), UPGRADE),
  }),
  "type/custom-serializer": rule<Unseen & { expression: string }>({
    risk: "unknown",
    source: EVOLUTION_PAGE,
    example: stateExample(withFactory("new TagsInfo()"), withFactory("new TagsInfo(2)")),
  }),

  "release/collection-serializer": rule<Retyped & { type: string }>({
    risk: "fails",
    source: TYPE_EXTRACTOR,
    throws: [
      ...serializerChange(/^Kryo to (Nullable|List|Set|Map)$/),
      ...rarely(...checkRefuses(/Kryo to|Ttl/), ...MISREAD),
    ],
    example: stateExample(TAGS, TAGS, UPGRADE),
  }),
  "release/pojo-frozen": rule<{ type: string; release: string }>({
    risk: "fails",
    source: EVOLUTION_PAGE,
    throws: rarely(...checkRefusesPart(/^Pojo to Pojo$/)),
    example: stateExample(order(), order("public String note;"), { both: { flink: "1.7" } }),
  }),
  "release/savepoint-unreadable": rule<{ from: string; to: string; isTooNew: boolean }>({
    risk: "fails",
    source: UPGRADING_PAGE,
    throws: [/Unrecognized checkpoint version|VersionMismatchException/i],
    example: stateExample(order(), order(), { new: { flink: LAST_FLINK_1 } }),
  }),
  "release/downgrade": rule<{ from: string; to: string }>({
    risk: "unknown",
    source: UPGRADING_PAGE,
    example: stateExample(order(), order(), { old: { flink: "1.16" }, new: { flink: "1.15" } }),
  }),
};
