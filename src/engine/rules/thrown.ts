import type { Signature, Thrown } from "./rule";

// What several rules end in. An exception that only one rule explains stands in that rule.

export function signatureOf(thrown: Thrown): Signature {
  return typeof thrown === "string" || thrown instanceof RegExp ? { says: thrown } : thrown;
}

/** Marks the rule as the first suspect for these exceptions. */
export function usually(...thrown: Thrown[]): Signature[] {
  return thrown.map((each) => ({ ...signatureOf(each), likelihood: "usual" }));
}

/** Marks the rule as the last suspect for these exceptions. */
export function rarely(...thrown: Thrown[]): Signature[] {
  return thrown.map((each) => ({ ...signatureOf(each), likelihood: "rare" }));
}

/** These exceptions, where the trace has a frame that matches. */
export function thrownIn(frame: RegExp, ...thrown: Thrown[]): Signature[] {
  return thrown.map((each) => ({ ...signatureOf(each), frame }));
}

// Flink's compatibility check says "incompatible". Each role and backend words that differently.
const STATE_REFUSED = /must not be incompatible|new state serializer cannot be incompatible/i;
export const KEY_REFUSED = /new key serializer/i;

/** Flink names only the outermost serializers, so with one of these the cause may lie inside. */
export const SAME_CONTAINER =
  /^(Pojo|List|Map|Set|Tuple|Row|GenericArray|Nullable|Either|Ttl\w*) to \1$/;

/** The check refuses a state whose own serializers are these, such as `/^Pojo to Kryo$/`. */
export function checkRefuses(serializers: RegExp): Signature[] {
  return [{ says: STATE_REFUSED, serializers }];
}

/** The check refuses a key with these serializers, or a state that holds the fault deeper down. */
export function checkRefusesPart(serializers: RegExp): Signature[] {
  return [
    { says: KEY_REFUSED, serializers },
    { says: KEY_REFUSED, serializers: SAME_CONTAINER },
    { says: STATE_REFUSED, serializers: SAME_CONTAINER },
    { says: "StateMigrationException" },
  ];
}

/** A change from one serializer to another: the first suspect where the message names the two. */
export function serializerChange(serializers: RegExp): Signature[] {
  return [...usually(...checkRefuses(serializers)), ...checkRefusesPart(serializers)];
}

export const CLASS_NOT_FOUND = "ClassNotFoundException";
export const FIELD_SNAPSHOT_MISSING = /field serializer snapshots should be present/i;
export const CLASS_GONE: Thrown[] = [FIELD_SNAPSHOT_MISSING, CLASS_NOT_FOUND];
export const NO_CONSTRUCTOR = "NoSuchMethodException";
export const NULL_INTO_PRIMITIVE = /Can not set .{1,400} to null value/i;
export const VALUE_OF_OTHER_TYPE = /Can not set \S+ field \S+ to (?!null)|argument type mismatch/i;
export const NO_OPERATOR = /Cannot map checkpoint\/savepoint state/i;
export const OUT_OF_BOUNDS: Thrown[] = [
  "IndexOutOfBoundsException",
  "ArrayIndexOutOfBoundsException",
];
export const NOT_INSTANTIABLE: Thrown[] = ["InstantiationError", "InstantiationException"];

export const IN_POJO_SERIALIZER = /\.PojoSerializer\./;
export const IN_RECORD_BUILDER = /\.JavaRecordBuilderFactory\b/;
export const IN_KRYO = /\.kryo\./;
export const IN_AVRO = /\.avro\./;

/** Any code may throw these, so a rule names them only with `thrownIn`. */
export const BAD_VALUE: Thrown[] = ["NullPointerException", "IllegalArgumentException"];

/** The user's own constructors run during a restore, and can throw anything. Use with `thrownIn`. */
export const OWN_CODE: Thrown[] = [
  ...BAD_VALUE,
  "IllegalStateException",
  "UnsupportedOperationException",
  "ArithmeticException",
  "NumberFormatException",
  "AssertionError",
];

export const KRYO_FAILS = /KryoException|unregistered class ID|Buffer underflow/i;

/** Bytes that are read with the wrong layout can end in nearly any exception. */
export const MISREAD: Thrown[] = [
  KRYO_FAILS,
  ...rarely(NULL_INTO_PRIMITIVE, CLASS_NOT_FOUND),
  ...OUT_OF_BOUNDS,
  "ClassCastException",
  "EOFException",
  "StreamCorruptedException",
  "DateTimeException",
  "NegativeArraySizeException",
];

/** The same under Kryo, whose frames make even the commonest exceptions a clue. */
export const KRYO_MISREADS: Thrown[] = [
  ...MISREAD,
  ...thrownIn(IN_KRYO, ...MISREAD, ...BAD_VALUE, "UnsupportedOperationException"),
];

/** An object is read, but is not of the class that the new code expects. */
export const OTHER_CLASS: Thrown[] = [VALUE_OF_OTHER_TYPE, "ClassCastException"];

export const AVRO_FIELD_MISSING = /missing required field/i;
export const AVRO_SYMBOL_MISSING = /No match for \S/i;
export const AVRO_OTHER_TYPE = /Found \S+, expecting [^\s,]+(\s|$)/i;
export const AVRO_DECODER: Thrown[] = [AVRO_FIELD_MISSING, AVRO_SYMBOL_MISSING, AVRO_OTHER_TYPE];
export const AVRO_CLASSES: Thrown[] = ["AvroTypeException", "AvroRuntimeException"];

/** The registry's refusal, where it has been cut off before the type of the error. */
export const REGISTRY_REFUSES =
  /^(?!.*(errorType|\{type:)).*(being registered is incompatible|error code: 409\b)/i;

const BOTH_AVRO = /^Avro to Avro$/;

/** Flink runs Avro's compatibility check, and does not say what it found. */
export const FLINK_REFUSES_AVRO: Thrown[] = [
  ...checkRefuses(BOTH_AVRO),
  ...rarely(...checkRefusesPart(BOTH_AVRO)),
];

/** Avro's check finds this type of error. The registry names it, and Flink does not. */
export function avroCheckFinds(errorType: string): Thrown[] {
  return [
    new RegExp(`\\b${errorType}\\b`),
    REGISTRY_REFUSES,
    ...FLINK_REFUSES_AVRO,
    ...AVRO_CLASSES,
  ];
}

export const SINK_TYPES_DIFFER = /Column types of query result and sink/i;
