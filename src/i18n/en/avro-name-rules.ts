import type { Rename } from "../../engine/rules/avro-field-rules";
import type { avroNameRules } from "../../engine/rules/avro-name-rules";
import type { RuleTexts } from "../dictionary";
import { isForward } from "../direction";
import { place, reader, shown, theReader, writer, written } from "./avro-words";
import { code, codeList } from "./words";

const WHY_NO_DECODER = {
  duplicate: (name: string) => `aliases give two fields or branches the one name ${name}`,
  "writer-default": (name: string) =>
    `applying aliases checks the written schema's defaults again, and that of ${name} does not pass`,
  "reader-default": (name: string) => `the default of ${name} is no value of its type`,
};

function fate(p: Rename): string {
  return p.after === undefined
    ? `${code(p.to)} has no default, so ${written(p)} cannot be read`
    : `${code(p.to)} gets its default in ${written(p)}${shown(p)}`;
}

export const avroNameRuleTexts: RuleTexts<typeof avroNameRules> = {
  "avro/field-aliased": {
    title: "Field renamed with an alias",
    reason:
      "A reader's field can list former names as `aliases`, and takes the value that was written under any of them.",
    message: (p) =>
      `${theReader(p)} reads ${code(p.from)} as ${place(p)} through its alias, and keeps the value.`,
  },
  "avro/type-renamed": {
    title: "Type renamed",
    reason:
      "Two named types match if their short names are equal, or if the reader has the writer's name as an alias.",
    message: (p) =>
      `${theReader(p)} takes ${code(p.from)} for ${code(p.to)}, by its short name or an alias.`,
  },
  "avro/name-mismatch": {
    title: "Type renamed without an alias",
    reason:
      "Avro's check takes records, enums and fixed types with different names for different types, unless the reader has an alias.",
    message: (p) =>
      `The type of ${place(p)} is ${code(p.from)} in ${writer(p)} and ${code(p.to)} in ${reader(p)}. Avro's check takes them for different types, and refuses the pair.`,
    advice: (p) =>
      isForward(p)
        ? `Keep the name ${code(p.to)}: an alias helps only the reader that has it.`
        : `Keep the name, or add ${code(`"aliases": ["${p.from}"]`)} to ${code(p.to)}.`,
  },
  "avro/alias-ambiguous": {
    title: "Alias matches twice",
    reason:
      "A field's name and aliases may match only one written field. Avro's check throws on a second match.",
    message: (p) =>
      `By its name and aliases in ${reader(p)}, ${place(p)} matches ${codeList(p.matches)} in ${writer(p)}. Avro's check throws on more than one match.`,
    advice: () => "Remove aliases until one written field matches, once.",
  },
  "avro/alias-ignored": {
    title: "The decoder ignores this alias",
    reason:
      "Avro's decoder applies a field's alias only inside a record whose full name matches. The check is less strict, and passes.",
    message: (p) =>
      `Avro's check follows the alias from ${code(p.from)} to ${place(p)}, but its decoder does so only in a record whose full name is unchanged or aliased. ${fate(p)}.`,
    advice: () => "Keep the record's namespace, or add its former full name to its `aliases`.",
  },
  "avro/alias-takes-field": {
    title: "An alias takes another field's value",
    reason:
      "The decoder applies an alias by renaming the written field. A field that still has the old name then finds no value.",
    message: (p) =>
      `In ${reader(p)}, aliases move the value of ${code(p.from)} to ${code(p.takenBy)}. Avro's check expects it in ${place(p)}, but the decoder never copies a value. ${fate(p)}.`,
    advice: () => "Let only one field claim each written name, by its own name or by an alias.",
  },
  "avro/alias-chain": {
    title: "Aliases are applied twice",
    reason:
      "Java's decoder applies aliases twice, so a value can travel along a chain of them into another field.",
    message: (p) =>
      `Java's decoder follows the aliases of ${reader(p)} further than its check does, so the value of ${code(p.from)} in ${written(p)} ends up in ${place(p)}.`,
    advice: () => "Do not use a name that is in use as an alias of something else.",
  },
  "avro/type-alias-misfires": {
    title: "A type's alias applies everywhere",
    reason:
      "A type's alias renames that type everywhere in the written schema, also where the reader expects the old name.",
    message: (p) =>
      `An alias in ${reader(p)} renames every ${code(p.from)} to ${code(p.to)}, also at ${place(p)}, which expects another name. Avro's check passes there, but ${written(p)} fail to decode.`,
    advice: (p) => `Rename every use of ${code(p.from)} alike, or remove the alias.`,
  },
  "avro/no-decoder": {
    title: "The decoder cannot start",
    reason:
      "Before it reads a record, the decoder applies aliases and prepares defaults. If that fails, no record can be read, whatever the check says.",
    message: (p) =>
      `Whatever Avro's check says, ${reader(p)} reads no ${written(p)} at all: ${WHY_NO_DECODER[p.cause](code(p.name))}.`,
    advice: (p) =>
      p.cause === "reader-default"
        ? "Correct the default."
        : "Remove the alias at fault, and convert the value in code or with a migration rule.",
  },
  "avro/check-fails": {
    title: "Avro's check refuses the pair",
    reason:
      "Avro's check and its decoder are separate algorithms, and can pair fields differently. Flink and the registry go by the check.",
    message: (p) =>
      `Avro's check pairs the fields of ${reader(p)} and ${writer(p)} otherwise than its decoder, and refuses them${p.problems.length > 0 ? ` with ${codeList(p.problems)}` : ""}.`,
    advice: () => "Look for an alias that is also the name of another field or type.",
  },
};
