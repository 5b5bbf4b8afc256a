import { avroFieldRules } from "./avro-field-rules";
import { avroNameRules } from "./avro-name-rules";
import { avroTypeRules } from "./avro-type-rules";

/** What a change between two Avro schemas can do, in Flink state and in a registry alike. */
export const avroRules = { ...avroFieldRules, ...avroNameRules, ...avroTypeRules };
