import type { avroRules } from "../../../engine/rules/avro-rules";
import type { Reasons } from "../../teaching";

export const avroReasons: Reasons<typeof avroRules> = {
  "avro/field-added": "A field that the writer lacks takes the reader's default.",
  "avro/field-dropped":
    "A written field that the reader lacks is skipped, so its value is lost to that reader.",
  "avro/field-ignored":
    "An older reader skips fields that it does not know, so a new field does it no harm.",
  "avro/field-defaulted":
    "When producers stop writing a field, older readers get its default in every record, without any error.",
  "avro/missing-default":
    "Avro never makes up a value. If the reader has a field that the writer lacks, the field needs a default.",
  "avro/nullable-without-default":
    "A union with `null` lets a field be null, but not absent. Only a default makes it optional.",
  "avro/default-on-enum-only":
    "An enum's default stands in for an unknown symbol. A missing field needs a default of its own.",
  "avro/default-unusable":
    "Avro's check asks only whether there is a default. The decoder needs it to be a real value of the field's type.",
  "avro/default-fits-later-branch":
    "Up to Avro 1.11, a union's default must fit its first branch. Avro 1.12 takes any branch.",
  "avro/rename-loses-data":
    "Without an alias, a rename is one field removed and another added. A default makes that compatible, and replaces every stored value.",
  "avro/rename-without-alias":
    "Without an alias, a rename is one field removed and another added. The new one has no value to read.",

  "avro/field-aliased":
    "A reader's field can list former names as `aliases`, and takes the value that was written under any of them.",
  "avro/type-renamed":
    "Two named types match if their short names are equal, or if the reader has the writer's name as an alias.",
  "avro/name-mismatch":
    "Avro's check takes records, enums and fixed types with different names for different types, unless the reader has an alias.",
  "avro/alias-ambiguous":
    "A field's name and aliases may match only one written field. Avro's check throws on a second match.",
  "avro/alias-ignored":
    "Avro's decoder applies a field's alias only inside a record whose full name matches. The check is less strict, and passes.",
  "avro/alias-takes-field":
    "The decoder applies an alias by renaming the written field. A field that still has the old name then finds no value.",
  "avro/alias-chain":
    "Java's decoder applies aliases twice, so a value can travel along a chain of them into another field.",
  "avro/type-alias-misfires":
    "A type's alias renames that type everywhere in the written schema, also where the reader expects the old name.",
  "avro/no-decoder":
    "Before it reads a record, the decoder applies aliases and prepares defaults. If that fails, no record can be read, whatever the check says.",
  "avro/check-fails":
    "Avro's check and its decoder are separate algorithms, and can pair fields differently. Flink and the registry go by the check.",

  "avro/type-changed":
    "Avro widens numbers, and converts between `string` and `bytes`. It reads no other type as another.",
  "avro/promoted":
    "Avro reads `int` as `long` or `double`, `float` as `double`, and `string` as `bytes`, with nothing lost.",
  "avro/lossy-promotion":
    "Avro allows some promotions that cannot hold every value, such as `long` to `float`, or `bytes` to `string`.",
  "avro/fixed-size-changed":
    "A fixed type is stored without its length, so the reader and the writer must agree on its size.",
  "avro/logical-type-changed":
    "Logical types play no part in Avro's check. The raw value is kept, and takes on the new meaning.",
  "avro/unit-changed":
    "Avro stores a time as a bare number, and does not convert it when the unit changes.",
  "avro/decimal-scale-changed":
    "A decimal is stored as digits, and only the schema says where the point is. A new scale moves the point in every value.",
  "avro/decimal-precision-reduced":
    "Avro's check ignores a decimal's precision, so stored values may have more digits than the new schema allows.",
  "avro/symbol-added":
    "A reader whose enum has more symbols can read all that was written with fewer.",
  "avro/symbol-missing":
    "A written symbol that the reader's enum lacks cannot be read, unless that enum has a default.",
  "avro/symbol-defaulted":
    "A written symbol that the reader's enum lacks is read as that enum's default, and its own meaning is lost.",
  "avro/enum-default-on-field":
    "A field's default stands in for a missing field. Only a default on the enum itself stands in for an unknown symbol.",
  "avro/branch-added":
    "A reader whose union has more branches can read all that was written with fewer.",
  "avro/null-not-allowed":
    "A written null can be read only into a type that allows null. A default does not replace it.",
  "avro/branch-removed":
    "Every branch of the writer's union needs a type in the reader that can take it.",
  "avro/branch-not-found":
    "Avro's check matches a union's branches by short name, and its decoder by full name. A new namespace can pass one and fail the other.",
  "avro/branch-misread":
    "If no branch has a record's full name, the decoder takes one whose fields fit. That can be another type altogether.",
};
