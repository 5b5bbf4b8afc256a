import type { Thrown } from "./rule";

// What several rules end in. An exception that only one rule explains stands in that rule.

/** Flink's compatibility check says "incompatible". Each role and backend words that differently. */
export const CHECK_REFUSES: Thrown[] = [
  /new key serializer/i,
  /must not be incompatible|new state serializer/i,
  "StateMigrationException",
];

export const CLASS_NOT_FOUND = /ClassNotFoundException/i;
export const FIELD_SNAPSHOT_MISSING = /field serializer snapshots should be present/i;
export const CLASS_GONE: Thrown[] = [FIELD_SNAPSHOT_MISSING, CLASS_NOT_FOUND];
export const NO_CONSTRUCTOR = /NoSuchMethodException/i;
export const NULL_INTO_PRIMITIVE = /Can not set .{1,400} to null value/i;
export const VALUE_OF_OTHER_TYPE = /Can not set \S+ field|argument type mismatch/i;
export const NO_OPERATOR = /Cannot map checkpoint\/savepoint state/i;
export const NOT_INSTANTIABLE: Thrown[] = ["InstantiationError", "InstantiationException"];
export const BAD_VALUE: Thrown[] = ["NullPointerException", "IllegalArgumentException"];

/** Bytes that are read with the wrong layout can end in nearly any exception. */
export const MISREAD: Thrown[] = [
  /KryoException|unregistered class ID/i,
  NULL_INTO_PRIMITIVE,
  CLASS_NOT_FOUND,
  ...BAD_VALUE,
  "IndexOutOfBoundsException",
  "ClassCastException",
  "EOFException",
  "StreamCorruptedException",
  "DateTimeException",
  "NegativeArraySizeException",
  "UnsupportedOperationException",
];

/** An object is read, but is not of the class that the new code expects. */
export const OTHER_CLASS: Thrown[] = [VALUE_OF_OTHER_TYPE, "ClassCastException", ...BAD_VALUE];

/** The user's own constructors run during a restore, and can throw anything. */
export const OWN_CODE: Thrown[] = [
  ...BAD_VALUE,
  "IllegalStateException",
  "UnsupportedOperationException",
  "ArithmeticException",
  "NumberFormatException",
  "AssertionError",
];

export const AVRO_FIELD_MISSING = /missing required field/i;
export const AVRO_SYMBOL_MISSING = /No match for \S/i;
export const AVRO_OTHER_TYPE = /Found \S+, expecting [^\s,]+(\s|$)/i;
export const AVRO_DECODER: Thrown[] = [AVRO_FIELD_MISSING, AVRO_SYMBOL_MISSING, AVRO_OTHER_TYPE];
export const AVRO_CLASSES: Thrown[] = ["AvroTypeException", "AvroRuntimeException"];
export const REGISTRY_REFUSES = /being registered is incompatible|error code: 409/i;

/** What Avro's compatibility check refuses is refused by Flink and by the registry alike. */
export const AVRO_CHECK_REFUSES: Thrown[] = [...CHECK_REFUSES, REGISTRY_REFUSES, ...AVRO_CLASSES];

export const SINK_TYPES_DIFFER = /Column types of query result and sink/i;
