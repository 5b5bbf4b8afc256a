import type { avroFieldRules, Rename } from "../../engine/rules/avro-field-rules";
import type { AvroPlace } from "../../engine/rules/avro-params";
import type { RuleTexts } from "../dictionary";
import { isForward } from "../direction";
import { place, reader, shown, thePlace, theReader, writer, written } from "./avro-words";
import { capitalize, code } from "./words";

function cannotRead(p: AvroPlace): string {
  return isForward(p)
    ? `${reader(p)} cannot read ${written(p)}, which no longer have it`
    : `${reader(p)} cannot read ${written(p)}, which lack it`;
}

function defaultAdvice(p: AvroPlace, fix: string): string {
  return isForward(p)
    ? "Keep the field. To retire it, first register a version that gives it a default, and move every consumer to that."
    : fix;
}

function aliasAdvice(p: Rename): string {
  return isForward(p)
    ? `Keep writing ${code(p.to)}: an alias helps only the reader that has it. Or start a new compatibility group with a migration rule.`
    : `Add ${code(`"aliases": ["${p.from}"]`)} to ${code(p.to)}, and the value follows.`;
}

function looksRenamed(p: Rename): string {
  const [older, newer] = isForward(p) ? [p.to, p.from] : [p.from, p.to];
  return `${code(older)} to ${code(newer)} looks like a rename`;
}

export const avroFieldRuleTexts: RuleTexts<typeof avroFieldRules> = {
  "avro/field-added": {
    title: "Field added",
    reason: "A field that the writer lacks takes the reader's default.",
    message: (p) =>
      `${thePlace(p)} is new. ${capitalize(written(p))} get its default, ${code(p.after)}.`,
  },
  "avro/field-dropped": {
    title: "Field removed",
    reason:
      "A written field that the reader lacks is skipped, so its value is lost to that reader.",
    message: (p) =>
      `${theReader(p)} has no ${place(p)}, so its value in ${written(p)}${p.before === undefined ? "" : `, such as ${code(p.before)},`} is dropped.`,
    advice: () => "If the value is still needed, keep the field.",
  },
  "avro/field-ignored": {
    title: "New field skipped by older readers",
    reason: "An older reader skips fields that it does not know, so a new field does it no harm.",
    message: (p) => `${thePlace(p)} is new in ${writer(p)}. Readers on ${reader(p)} skip it.`,
  },
  "avro/field-defaulted": {
    title: "Older readers get a default",
    reason:
      "When producers stop writing a field, older readers get its default in every record, without any error.",
    message: (p) =>
      `${writer(p)} no longer writes ${place(p)}, so readers on ${reader(p)} get its default, ${code(p.after)}, in every record.`,
    advice: () =>
      "Make sure that no consumer relies on the field before producers stop writing it.",
  },
  "avro/missing-default": {
    title: "Field without a default",
    reason:
      "Avro never makes up a value. If the reader has a field that the writer lacks, the field needs a default.",
    message: (p) => `${thePlace(p)} has no default, so ${cannotRead(p)}.`,
    advice: (p) =>
      defaultAdvice(p, 'Give it a `"default"`, or make it optional with `"default": null`.'),
  },
  "avro/nullable-without-default": {
    title: "Nullable is not optional",
    reason:
      "A union with `null` lets a field be null, but not absent. Only a default makes it optional.",
    message: (p) => `${thePlace(p)} may be null, but it has no default, so ${cannotRead(p)}.`,
    advice: (p) => defaultAdvice(p, 'Add `"default": null`, with `"null"` first in the union.'),
  },
  "avro/default-on-enum-only": {
    title: "The enum's default is not the field's",
    reason:
      "An enum's default stands in for an unknown symbol. A missing field needs a default of its own.",
    message: (p) =>
      `The default of ${code(p.type)} stands in for unknown symbols only. ${thePlace(p)} itself has none, so ${cannotRead(p)}.`,
    advice: (p) => defaultAdvice(p, 'Put a `"default"` on the field as well.'),
  },
  "avro/default-unusable": {
    title: "Default that cannot be used",
    reason:
      "Avro's check asks only whether there is a default. The decoder needs it to be a real value of the field's type.",
    message: (p) =>
      `The default of ${place(p)} in ${reader(p)}, ${code(p.found)}, is no value of ${code(p.type)}. Avro's check overlooks that, but its decoder then fails on all ${written(p)}.`,
    advice: (p) => defaultAdvice(p, "Correct the default. Symbols are case-sensitive."),
  },
  "avro/default-fits-later-branch": {
    title: "Default fits only a later branch",
    reason:
      "Up to Avro 1.11, a union's default must fit its first branch. Avro 1.12 takes any branch.",
    message: (p) =>
      `The default of ${place(p)} in ${reader(p)} does not fit the first branch of its union. Avro 1.12 accepts that; Avro 1.11, which Flink uses, refuses the schema.`,
    advice: () => "Move the default's branch to the front of the union.",
  },
  "avro/rename-loses-data": {
    title: "Looks like a rename",
    reason:
      "Without an alias, a rename is one field removed and another added. A default makes that compatible, and replaces every stored value.",
    message: (p) =>
      `${looksRenamed(p)}, and the default hides it. ${theReader(p)} drops ${code(p.from)} from ${written(p)} and fills ${code(p.to)} with its default${shown(p)}.`,
    advice: aliasAdvice,
  },
  "avro/rename-without-alias": {
    title: "Looks like a rename",
    reason:
      "Without an alias, a rename is one field removed and another added. The new one has no value to read.",
    message: (p) =>
      `${looksRenamed(p)}, but Avro sees one field removed and another without a default. ${theReader(p)} cannot read ${written(p)}.`,
    advice: aliasAdvice,
  },
};
