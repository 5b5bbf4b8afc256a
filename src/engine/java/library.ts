import { emptyClass, generatedMethod, type JavaClass } from "./model";
import { classType, OBJECT, type TypeVariable } from "../jvm/types";

export const TUPLE_PACKAGE = "org.apache.flink.api.java.tuple";
export const ROW = "org.apache.flink.types.Row";
export const EITHER = "org.apache.flink.types.Either";

const LARGEST_TUPLE = 25;
const TUPLE_NAMES = Array.from({ length: LARGEST_TUPLE + 1 }, (_, arity) => `Tuple${arity}`);

/** What a `.*` import of these packages brings in, as far as state types use it. */
const PACKAGES = new Map(
  Object.entries({
    "java.lang": `Object String Boolean Byte Short Character Integer Long Float Double Void Number
      CharSequence Comparable Cloneable Iterable Class Enum Record StringBuilder StringBuffer Math
      System Thread Runnable AutoCloseable Throwable Error Exception RuntimeException
      IllegalArgumentException IllegalStateException NullPointerException AssertionError
      UnsupportedOperationException IndexOutOfBoundsException ArithmeticException`,
    "java.util": `Collection List ArrayList LinkedList Vector Stack Set HashSet LinkedHashSet TreeSet
      SortedSet NavigableSet EnumSet Map HashMap LinkedHashMap TreeMap SortedMap NavigableMap EnumMap
      IdentityHashMap WeakHashMap Hashtable Properties Queue Deque ArrayDeque PriorityQueue BitSet
      Optional OptionalInt OptionalLong OptionalDouble UUID Date Calendar GregorianCalendar TimeZone
      Locale Currency Random Comparator Iterator Objects Arrays Collections AbstractMap AbstractList
      DoubleSummaryStatistics IntSummaryStatistics LongSummaryStatistics`,
    "java.util.concurrent": `ConcurrentHashMap ConcurrentMap ConcurrentLinkedQueue BlockingQueue
      ConcurrentSkipListMap ConcurrentSkipListSet CopyOnWriteArrayList TimeUnit`,
    "java.util.concurrent.atomic":
      "AtomicInteger AtomicLong AtomicBoolean AtomicReference LongAdder",
    "java.math": "BigDecimal BigInteger RoundingMode MathContext",
    "java.time": `Instant Duration Period LocalDate LocalTime LocalDateTime ZonedDateTime
      OffsetDateTime OffsetTime ZoneId ZoneOffset Year YearMonth MonthDay Month DayOfWeek`,
    "java.time.temporal": "ChronoUnit",
    "java.sql": "Date Time Timestamp",
    "java.io": "Serializable Externalizable File",
    "java.net": "URI URL InetAddress",
    "java.nio": "ByteBuffer",
    "org.apache.flink.types": "Row Either",
    [TUPLE_PACKAGE]: `Tuple ${TUPLE_NAMES.join(" ")}`,
  }).map(([name, classes]) => [name, new Set(classes.split(/\s+/))]),
);

/** Names so well known that a snippet without its imports can only mean the library's class. */
const HOUSEHOLD_NAME =
  /^(\w*(List|Set|Map|Queue|Deque)|Collections?|Optional|UUID|Date|Objects|Arrays|Big\w+|Instant|Duration|\w*DateTime|Local(Date|Time)|Timestamp|Serializable|Tuple\d+)$/;

const ENUMS = {
  "java.time.DayOfWeek": "MONDAY TUESDAY WEDNESDAY THURSDAY FRIDAY SATURDAY SUNDAY",
  "java.time.Month":
    "JANUARY FEBRUARY MARCH APRIL MAY JUNE JULY AUGUST SEPTEMBER OCTOBER NOVEMBER DECEMBER",
  "java.time.temporal.ChronoUnit":
    "NANOS MICROS MILLIS SECONDS MINUTES HOURS HALF_DAYS DAYS WEEKS MONTHS YEARS DECADES CENTURIES MILLENNIA ERAS FOREVER",
  "java.util.concurrent.TimeUnit":
    "NANOSECONDS MICROSECONDS MILLISECONDS SECONDS MINUTES HOURS DAYS",
  "java.math.RoundingMode": "UP DOWN CEILING FLOOR HALF_UP HALF_DOWN HALF_EVEN UNNECESSARY",
};

/** The library classes whose insides matter: Flink's tuples, `Either` and `Row`, and the JDK's enums. */
export const LIBRARY_CLASSES = new Map(
  [
    ...TUPLE_NAMES.map(tupleClass),
    genericClass(EITHER, ["left", "right"]),
    genericClass(ROW, []),
    ...Object.entries(ENUMS).map(([name, constants]) => enumClass(name, constants.split(" "))),
  ].map((javaClass) => [javaClass.name, javaClass]),
);

const OBJECT_CLASS = emptyClass(OBJECT.name, "class");

/** What every class inherits that could pass for a getter. */
export const OBJECT_METHODS = [
  generatedMethod(OBJECT_CLASS, "hashCode", "public", {
    returns: { kind: "primitive", name: "int" },
  }),
  generatedMethod(OBJECT_CLASS, "toString", "public", { returns: classType("java.lang.String") }),
];

export function packageHas(packageName: string, name: string): boolean {
  return PACKAGES.get(packageName)?.has(name) ?? false;
}

/** The library class that a name without an import most likely stands for. */
export function householdClass(name: string): string | undefined {
  if (!HOUSEHOLD_NAME.test(name)) return undefined;
  const home = [...PACKAGES.keys()].find((packageName) => packageHas(packageName, name));
  return home && `${home}.${name}`;
}

export function enumClass(name: string, constants: string[]): JavaClass {
  return { ...emptyClass(name, "enum"), constants: constants.map((one) => ({ name: one })) };
}

function tupleClass(name: string, arity: number): JavaClass {
  return genericClass(`${TUPLE_PACKAGE}.${name}`, positionalNames(arity));
}

/** A `Row` has as many fields as its `TypeInformation` has types, which we give it as arguments. */
export function rowClass(arity: number): JavaClass {
  return genericClass(ROW, positionalNames(arity));
}

function positionalNames(count: number): string[] {
  return Array.from({ length: count }, (_, index) => `f${index}`);
}

/** A class with a type parameter for each of its public fields. */
function genericClass(className: string, fieldNames: string[]): JavaClass {
  const owner = emptyClass(className, "class");
  for (const [index, name] of fieldNames.entries()) {
    const type: TypeVariable = {
      kind: "variable",
      name: `T${index}`,
      owner: className,
      bound: OBJECT.name,
    };
    owner.typeParameters.push(type);
    owner.fields.push({ name, type, owner, modifiers: new Set(["public"]), annotations: [] });
  }
  owner.constructors.push(generatedMethod(owner, className, "public"));
  owner.methods.push(generatedMethod(owner, "hashCode", "public", { hashedFields: owner.fields }));
  return owner;
}
