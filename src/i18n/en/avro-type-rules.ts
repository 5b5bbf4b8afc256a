import type { AvroPlace } from "../../engine/rules/avro-params";
import type { avroTypeRules, ShownChange } from "../../engine/rules/avro-type-rules";
import type { RuleTexts } from "../dictionary";
import { isForward } from "../direction";
import { place, reader, shown, thePlace, theReader, writer, written } from "./avro-words";
import { capitalize, code, codeList } from "./words";

function writtenAndRead(p: AvroPlace & { from: string; to: string }): string {
  return `${thePlace(p)} is ${code(p.from)} in ${writer(p)} and ${code(p.to)} in ${reader(p)}`;
}

function keepType(p: AvroPlace & { from: string; to: string }): string {
  const kept = isForward(p) ? p.to : p.from;
  return `Keep ${code(kept)}, and put the new type in a new field with a default.`;
}

function reinterpreted(p: ShownChange, how: string): string {
  return `${writtenAndRead(p)}. Avro accepts that, but ${how}${shown(p)}.`;
}

function consumersFirst(p: AvroPlace, backwardAdvice: string): string {
  return isForward(p)
    ? "Move every consumer to a version that has it before any producer writes it."
    : backwardAdvice;
}

export const avroTypeRuleTexts: RuleTexts<typeof avroTypeRules> = {
  "avro/type-changed": {
    title: "Type changed",
    reason:
      "Avro widens numbers, and converts between `string` and `bytes`. It reads no other type as another.",
    message: (p) =>
      `${writtenAndRead(p)}. Avro ${p.narrows ? "never narrows a type" : "has no such conversion"}, so ${written(p)} that hold one cannot be read.`,
    advice: keepType,
  },
  "avro/promoted": {
    title: "Type promoted",
    reason:
      "Avro reads `int` as `long` or `double`, `float` as `double`, and `string` as `bytes`, with nothing lost.",
    message: (p) => `${writtenAndRead(p)}. Avro converts each value, and loses nothing.`,
  },
  "avro/lossy-promotion": {
    title: "Promotion that alters values",
    reason:
      "Avro allows some promotions that cannot hold every value, such as `long` to `float`, or `bytes` to `string`.",
    message: (p) =>
      reinterpreted(
        p,
        p.from === "bytes" ? "bytes that are not UTF-8 are garbled" : "large values are rounded",
      ),
    advice: (p) => `That is harmless if no such value exists. Otherwise keep ${code(p.from)}.`,
  },
  "avro/fixed-size-changed": {
    title: "Fixed size changed",
    reason:
      "A fixed type is stored without its length, so the reader and the writer must agree on its size.",
    message: (p) =>
      `${thePlace(p)} has ${p.from} bytes in ${writer(p)} and ${p.to} in ${reader(p)}, so ${written(p)} that hold one cannot be read.`,
    advice: () => "Keep the size, and put the new one in a new field with a default.",
  },
  "avro/logical-type-changed": {
    title: "Logical type changed",
    reason:
      "Logical types play no part in Avro's check. The raw value is kept, and takes on the new meaning.",
    message: (p) => reinterpreted(p, "it converts nothing, so each value gets a new meaning"),
    advice: keepType,
  },
  "avro/unit-changed": {
    title: "Unit changed",
    reason: "Avro stores a time as a bare number, and does not convert it when the unit changes.",
    message: (p) => reinterpreted(p, "it keeps the number and not its unit"),
    advice: keepType,
  },
  "avro/decimal-scale-changed": {
    title: "Decimal scale changed",
    reason:
      "A decimal is stored as digits, and only the schema says where the point is. A new scale moves the point in every value.",
    message: (p) => reinterpreted(p, "it keeps the digits and moves the point"),
    advice: keepType,
  },
  "avro/decimal-precision-reduced": {
    title: "Decimal precision reduced",
    reason:
      "Avro's check ignores a decimal's precision, so stored values may have more digits than the new schema allows.",
    message: (p) =>
      `${writtenAndRead(p)}. Avro accepts that, but ${written(p)} may hold more digits than now fit, and what converts them may refuse or round them.`,
    advice: () => "Keep the larger precision.",
  },
  "avro/symbol-added": {
    title: "More symbols",
    reason: "A reader whose enum has more symbols can read all that was written with fewer.",
    message: (p) =>
      `${theReader(p)} also allows ${codeList(p.symbols)} at ${place(p)}, which ${written(p)} never hold.`,
  },
  "avro/symbol-missing": {
    title: "Symbol missing",
    reason:
      "A written symbol that the reader's enum lacks cannot be read, unless that enum has a default.",
    message: (p) =>
      `${code(p.type)} in ${reader(p)} lacks ${codeList(p.symbols)} and has no default, so ${written(p)} with such a symbol at ${place(p)} cannot be read.`,
    advice: (p) =>
      isForward(p)
        ? 'First register a version whose enum has a `"default"`, and move every consumer to it. Then add symbols.'
        : 'Keep the symbol, or give the enum a `"default"` to read in its place.',
  },
  "avro/symbol-defaulted": {
    title: "Symbol read as the default",
    reason:
      "A written symbol that the reader's enum lacks is read as that enum's default, and its own meaning is lost.",
    message: (p) =>
      `${theReader(p)} lacks ${codeList(p.symbols)} at ${place(p)}, and reads ${code(p.fallback)} instead.`,
    advice: (p) => `Make sure that the reader treats ${code(p.fallback)} as "unknown".`,
  },
  "avro/enum-default-on-field": {
    title: "The default belongs on the enum",
    reason:
      "A field's default stands in for a missing field. Only a default on the enum itself stands in for an unknown symbol.",
    message: (p) =>
      `${code(p.type)} in ${reader(p)} lacks ${codeList(p.symbols)}, so ${written(p)} with such a symbol at ${place(p)} cannot be read. The field's default stands in for a missing field, never for a symbol.`,
    advice: (p) => {
      const fix = `${code(`"default": "${p.fallback}"`)} on the enum, beside its \`symbols\``;
      return isForward(p)
        ? `The old version needs ${fix}. Register that first, move every consumer to it, and then add symbols.`
        : `Put ${fix}.`;
    },
  },
  "avro/branch-added": {
    title: "More branches",
    reason: "A reader whose union has more branches can read all that was written with fewer.",
    message: (p) =>
      `${theReader(p)} also allows ${codeList(p.branches)} at ${place(p)}, which ${written(p)} never hold.`,
  },
  "avro/null-not-allowed": {
    title: "Null is not allowed",
    reason:
      "A written null can be read only into a type that allows null. A default does not replace it.",
    message: (p) =>
      `${thePlace(p)} may be null in ${writer(p)}, but is ${code(p.to)} in ${reader(p)}. ${capitalize(written(p))} with a null there cannot be read.${p.hasDefault ? " A default does not replace a null." : ""}`,
    advice: (p) =>
      isForward(p)
        ? "Keep it required, or move every consumer to the nullable version before any producer writes a null."
        : 'Keep `"null"` in the union.',
  },
  "avro/branch-removed": {
    title: "Union branch missing",
    reason: "Every branch of the writer's union needs a type in the reader that can take it.",
    message: (p) => {
      const fate = p.readAs
        ? `Avro's check refuses that, and its decoder would take such a value for a ${code(p.readAs)}`
        : `${capitalize(written(p))} that hold one cannot be read`;
      return `${thePlace(p)} may be ${code(p.branch)} in ${writer(p)}, but is ${code(p.to)} in ${reader(p)}. ${fate}.`;
    },
    advice: (p) => consumersFirst(p, `Keep ${code(p.branch)} in the union.`),
  },
  "avro/branch-not-found": {
    title: "Passes the check, fails to decode",
    reason:
      "Avro's check matches a union's branches by short name, and its decoder by full name. A new namespace can pass one and fail the other.",
    message: (p) =>
      `At ${place(p)}, Avro's check takes ${code(p.branch)} for ${code(p.meant)}, but its decoder seeks a union's branch by full name and finds none. ${theReader(p)} cannot read ${written(p)} that hold one.`,
    advice: (p) =>
      `Keep the namespace, or give the reader's type the alias ${code(p.branch)}, and no other type that alias.`,
  },
  "avro/branch-misread": {
    title: "Read as another branch",
    reason:
      "If no branch has a record's full name, the decoder takes one whose fields fit. That can be another type altogether.",
    message: (p) =>
      `At ${place(p)}, Avro's decoder takes ${code(p.branch)} not for ${code(p.meant)} but for ${code(p.readAs)}, whose fields fit. ${theReader(p)} reads such values as the wrong type.`,
    advice: (p) =>
      `Keep the namespace, or give the reader's type the alias ${code(p.branch)}, and no other type that alias.`,
  },
};
