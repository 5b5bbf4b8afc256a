import type { RuleId } from "./catalogue";

type Sign = [pattern: RegExp, ...rules: RuleId[]];

const NO_VALUE: RuleId[] = [
  "avro/missing-default",
  "avro/nullable-without-default",
  "avro/rename-without-alias",
  "avro/default-on-enum-only",
];
const NO_SYMBOL: RuleId[] = ["avro/symbol-missing", "avro/enum-default-on-field"];
const OTHER_TYPE: RuleId[] = [
  "avro/type-changed",
  "avro/null-not-allowed",
  "avro/branch-removed",
  "avro/name-mismatch",
  "avro/fixed-size-changed",
];

/** Whoever reads Avro records meets the decoder's exceptions, under a rule of their own. */
const AVRO_READERS: RuleId[] = [
  "pojo/removed-field-unreadable",
  "statement/source-breaks",
  "statement/cannot-bootstrap",
];

/** Whatever makes Flink's check say "incompatible". Each role and backend words that differently. */
const INCOMPATIBLE: RuleId[] = [
  "pojo/field-retyped",
  "pojo/became-kryo",
  "pojo/left-kryo",
  "pojo/class-renamed",
  "release/collection-serializer",
  "type/serializer-changed",
  "ttl/cannot-switch",
  "release/pojo-frozen",
  "scala/fields-changed",
  "kotlin/class-changed",
  ...NO_VALUE,
  ...OTHER_TYPE,
  ...NO_SYMBOL,
  "avro/alias-ambiguous",
  "avro/check-fails",
];

const CLASS_GONE: RuleId[] = [
  "pojo/class-renamed",
  "pojo/class-removed",
  "job/class-needed",
  "avro-state/class-renamed",
];

/** Bytes that are read with the wrong layout can end in nearly any exception. */
const MISREAD: RuleId[] = [
  "kryo/class-changed",
  "kryo/version-changed",
  "kryo/content-changed",
  "kryo/code-changed",
  "subclass/misread",
  "release/collection-serializer",
];

/** An object that is read, but is not of the class that the new code expects. */
const OTHER_CLASS: RuleId[] = ["subclass/changed", "subclass/removed", "type/value-rejected"];

/** The user's own constructors run during a restore, and can throw anything. */
const OWN_CODE: RuleId[] = [
  "record/constructor-rejects",
  "record/constructor-changed",
  "pojo/cannot-instantiate",
  "kryo/code-changed",
];

/** Messages that say what went wrong, the most telling first. Each lists its likeliest rule first. */
const MESSAGES: Sign[] = [
  [/enum value was removed|restore serializer for enum/i, "enum/constant-removed"],
  [/associated new field serializer/i, "pojo/field-not-stored"],
  [
    /field serializer snapshots should be present/i,
    ...CLASS_GONE,
    "enum/constant-removed",
    "subclass/changed",
  ],
  [/Missing value for the key/i, "kryo/avro-registration"],
  [/Missing key '/i, "subclass/removed"],
  [
    /Cannot map checkpoint\/savepoint state/i,
    "job/uid-changed",
    "job/operator-removed",
    "job/uid-gone",
  ],
  [/Incompatible (key\/value state types|state assignment modes)/i, "job/kind-changed"],
  [/Unrecognized checkpoint version|VersionMismatchException/i, "release/savepoint-unreadable"],
  [/is not instantiable: The class/i, "type/underivable"],
  [/cannot be cast to (class )?java.lang.Comparable/i, "type/equality-changed"],
  [/cannot be used as key/i, "key/unsupported-type"],
  [
    /Expecting type to be a PojoTypeInfo|InvalidTypesException|Cannot extract TypeInformation/i,
    "type/underivable",
  ],
  [/Invalid UUID string|Invalid value for NanoOfDay/i, "type/value-rejected"],
  [/serializer for a MapState requires state migration/i, "key/map-key-changed"],
  [/must not need ttl state migration/i, "ttl/cannot-switch"],
  [/new key serializer/i, "key/changed", ...INCOMPATIBLE],
  [/must not be incompatible|new state serializer/i, ...INCOMPATIBLE],
  [
    /Can not set .{1,400} to null value/i,
    "pojo/field-unboxed",
    "pojo/removed-field-unreadable",
    "subclass/changed",
    ...MISREAD,
  ],
  [
    /Can not set \S+ field|argument type mismatch/i,
    "pojo/field-retyped",
    "pojo/removed-field-unreadable",
    "pojo/cannot-instantiate",
    ...OTHER_CLASS,
  ],
  [/NoSuchMethodException/i, "pojo/became-kryo", "pojo/cannot-instantiate", "subclass/changed"],
  [
    /ClassNotFoundException/i,
    ...CLASS_GONE,
    "subclass/removed",
    "type/serializer-changed",
    ...MISREAD,
  ],
  [/matches multiple fields/i, "avro/alias-ambiguous"],
  [/Duplicate (field|in union)|Invalid default for field/i, "avro/no-decoder"],
  [
    /missing required field/i,
    ...NO_VALUE,
    "avro/alias-ignored",
    "avro/alias-takes-field",
    "avro/branch-removed",
    ...AVRO_READERS,
  ],
  [/No match for \S/i, ...NO_SYMBOL, ...AVRO_READERS],
  [
    /Found \S+, expecting [^\s,]+(\s|$)/i,
    ...OTHER_TYPE,
    "avro/branch-not-found",
    "avro/type-alias-misfires",
    ...AVRO_READERS,
  ],
  [/Not in union|AvroTypeException: value /i, "generic-record/unwritable"],
  [
    /support consuming update|time attribute|either rowtime or proctime|same rowtime type/i,
    "statement/cannot-plan",
  ],
  [/Table sink \S+ doesn't support consuming update/i, "statement/updates-into-append"],
  [
    /Temporal table.{0,20} primary key|join key in Temporal|Sort on a non-time/i,
    "statement/cannot-plan",
  ],
  [
    /window can only be ordered|FOLLOWING windows|LEAD Function|on streaming table/i,
    "statement/cannot-plan",
  ],
  [
    /being registered is incompatible|error code: 409/i,
    ...NO_VALUE,
    ...OTHER_TYPE,
    ...NO_SYMBOL,
    "registry/older-version-unreadable",
  ],
  [
    /Column types of query result and sink/i,
    "statement/insert-mistyped",
    "statement/insert-miscounts",
  ],
  [/KryoException|unregistered class ID/i, ...MISREAD],
];

/** Classes that many faults share. They count only where no message is known. */
const CLASSES: Sign[] = [
  [/StateMigrationException/i, ...INCOMPATIBLE, "key/changed", "key/map-key-changed"],
  [/Avro(Type|Runtime)Exception/i, ...NO_VALUE, ...OTHER_TYPE, ...NO_SYMBOL, "avro/no-decoder"],
  [/StackOverflowError/i, "type/underivable"],
  [
    /Instantiation(Error|Exception)/i,
    "pojo/cannot-instantiate",
    "subclass/removed",
    "kryo/class-changed",
  ],
  [
    /IndexOutOfBoundsException/i,
    "generic-record/field-added",
    "record/removal-bug",
    "type/value-rejected",
    "pojo/cannot-instantiate",
    ...MISREAD,
  ],
  [
    /ClassCastException/i,
    "generic-record/unwritable",
    "avro-state/other-class",
    ...OTHER_CLASS,
    ...MISREAD,
  ],
  [
    /(NullPointer|IllegalArgument)Exception/i,
    ...OWN_CODE,
    "pojo/field-unboxed",
    ...OTHER_CLASS,
    "generic-record/unwritable",
    "avro/default-unusable",
    ...MISREAD,
  ],
  [/(EOF|StreamCorrupted|DateTime|NegativeArraySize|UnsupportedOperation)Exception/i, ...MISREAD],
  [
    /(IllegalState|UnsupportedOperation|Arithmetic|NumberFormat)Exception|AssertionError/i,
    ...OWN_CODE,
  ],
];

/** The rules that can end in an exception, given its text or a whole stack trace. */
export function rulesForException(text: string): RuleId[] {
  // Frames name serializers and exceptions that have nothing to do with the fault.
  const messages = text.replace(/^[ \t]*at .*/gm, "").replace(/\s+/g, " ");
  const rulesOf = (signs: Sign[]): RuleId[] =>
    signs.flatMap(([pattern, ...rules]) => (pattern.test(messages) ? rules : []));
  const told = rulesOf(MESSAGES);
  return [...new Set(told.length > 0 ? told : rulesOf(CLASSES))];
}
