import type { avroStateRules } from "../../engine/rules/avro-state-rules";
import type { RuleTexts } from "../dictionary";
import { REWRITE } from "./pojo-rules";
import { code, field } from "./words";

const BY_POSITION =
  "Flink does not resolve this record: it writes the old values into the new schema by position";
const USE_GENERATED = "Keep the state in a generated class of one name, which Flink does resolve.";

export const avroStateRuleTexts: RuleTexts<typeof avroStateRules> = {
  "avro-state/class-renamed": {
    title: "Generated class renamed or moved",
    reason:
      "The savepoint names an Avro record's generated class. Its name and namespace must stay, whatever aliases the schema has.",
    message: ({ from, to }) =>
      `The savepoint names the Java class ${code(from)}, and the new code has ${code(to)} instead. No alias helps, so the restore fails.`,
    advice: () => `Keep the record's name and namespace, or ${REWRITE}.`,
  },
  "avro-state/other-class": {
    title: "Restored as the old class",
    reason:
      "Flink reads Avro state into the class that wrote it, if that still exists. The job then fails when it casts a record to its new class.",
    message: ({ from, to }) =>
      `Flink reads the records as ${code(from)}, and the job fails when it uses one as ${code(to)}.`,
    advice: () => `Keep the class, or ${REWRITE}.`,
  },
  "generic-record/field-added": {
    title: "A GenericRecord cannot gain a field",
    reason:
      "Flink copies a `GenericRecord` into its new schema by position, and uses no defaults. A new field has no value to take.",
    message: ({ path }) =>
      `${BY_POSITION}. There is no value for ${code(path)}, and defaults are not used.`,
    advice: () => USE_GENERATED,
  },
  "generic-record/unwritable": {
    title: "A value lands in a field of another type",
    reason:
      "Flink copies a `GenericRecord` into its new schema by position. A value that lands in a field of another type cannot be written.",
    message: ({ path, from, to }) =>
      `${BY_POSITION}. That puts a ${code(from)} into ${field(path)}, a ${code(to)}, and fails.`,
    advice: () => USE_GENERATED,
  },
  "generic-record/value-misplaced": {
    title: "A value lands in another field",
    reason:
      "Flink copies a `GenericRecord` into its new schema by position. If fields of one type are removed or reordered, values silently change places.",
    message: ({ path, from }) =>
      `${BY_POSITION}. ${code(path)} silently gets the value of ${code(from)}.`,
    advice: () => `Remove fields only at the end, and never reorder them. ${USE_GENERATED}`,
  },
  "generic-record/value-dropped": {
    title: "A value has no position to go to",
    reason:
      "Flink copies a `GenericRecord` into its new schema by position. Whichever field is removed, it is the last value that is left out.",
    message: ({ path }) =>
      `${BY_POSITION}. The new schema has fewer fields, so the old value of ${code(path)} is lost.`,
    advice: () => `Remove fields only at the end. ${USE_GENERATED}`,
  },
  "generic-record/number-cast": {
    title: "A number is cast",
    reason:
      "When Flink copies a `GenericRecord` by position, any number is cast to the type of the field that it lands in.",
    message: ({ path, from, to }) =>
      `${BY_POSITION}. ${code(path)} gets a ${code(from)} cast to ${code(to)}, which can lose digits.`,
  },
  "generic-record/old-schema": {
    title: "The job gets records of the old schema",
    reason:
      "On the heap, a restored `GenericRecord` is not resolved. The job gets it with the schema that it was written with.",
    message: () =>
      "On the heap a restored `GenericRecord` keeps its old schema until the next savepoint is restored. Code that expects the new fields or types may fail.",
    advice: () => USE_GENERATED,
  },
};
