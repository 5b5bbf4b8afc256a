import { backward, enumOf, field, forward, javaSource, RESOLUTION } from "./avro-examples";
import type { AvroPlace } from "./avro-params";
import { rule } from "./rule";
import {
  AVRO_FIELD_MISSING,
  avroCheckFinds,
  BAD_VALUE,
  IN_AVRO,
  thrownIn,
  usually,
} from "./thrown";

/** `before` is a value that was written, and `after` what is read in its place. */
export type Rename = AvroPlace & { from: string; to: string; before?: string; after?: string };

const CHECK_FINDS_NO_DEFAULT = avroCheckFinds("READER_FIELD_MISSING_DEFAULT_VALUE");

const note = field("note", "string", { default: "" });
const amount = field("amount", "double");

/** Fields that one of the two schemas lacks, and their defaults. */
export const avroFieldRules = {
  "avro/field-added": rule<AvroPlace & { after: string }>({
    risk: "none",
    source: RESOLUTION,
    example: backward([], [note]),
  }),
  "avro/field-dropped": rule<AvroPlace & { before?: string }>({
    risk: "changes-data",
    source: RESOLUTION,
    example: backward([note], []),
  }),
  "avro/field-ignored": rule<AvroPlace>({
    risk: "none",
    source: RESOLUTION,
    example: forward([], [note]),
  }),
  "avro/field-defaulted": rule<AvroPlace & { after: string }>({
    risk: "changes-data",
    source: RESOLUTION,
    example: forward([note], []),
  }),
  "avro/missing-default": rule<AvroPlace & { type: string }>({
    risk: "fails",
    source: RESOLUTION,
    throws: [...usually(AVRO_FIELD_MISSING), ...CHECK_FINDS_NO_DEFAULT],
    example: backward([], [amount]),
  }),
  "avro/nullable-without-default": rule<AvroPlace & { type: string }>({
    risk: "fails",
    source: RESOLUTION,
    throws: [AVRO_FIELD_MISSING, ...CHECK_FINDS_NO_DEFAULT],
    example: backward([], [field("note", ["null", "string"])]),
  }),
  "avro/default-on-enum-only": rule<AvroPlace & { type: string }>({
    risk: "fails",
    source: javaSource("SchemaCompatibility"),
    throws: [AVRO_FIELD_MISSING, ...CHECK_FINDS_NO_DEFAULT],
    example: backward([], [field("status", enumOf("Status", ["OPEN"], { default: "OPEN" }))]),
  }),
  "avro/default-unusable": rule<AvroPlace & { found: string; type: string }>({
    risk: "fails",
    source: javaSource("Resolver"),
    throws: thrownIn(IN_AVRO, ...BAD_VALUE),
    example: backward([], [field("status", enumOf("Status", ["OPEN"]), { default: "open" })]),
  }),
  "avro/default-fits-later-branch": rule<AvroPlace>({
    risk: "none",
    warning: true,
    source: javaSource("Schema"),
    example: backward([], [field("note", ["string", "null"], { default: null })]),
  }),
  "avro/rename-loses-data": rule<Rename>({
    risk: "changes-data",
    source: RESOLUTION,
    example: backward([amount], [field("total", "double", { default: 0 })]),
  }),
  "avro/rename-without-alias": rule<Rename>({
    risk: "fails",
    source: RESOLUTION,
    throws: [AVRO_FIELD_MISSING, ...CHECK_FINDS_NO_DEFAULT],
    example: backward([amount], [field("total", "double")]),
  }),
};
