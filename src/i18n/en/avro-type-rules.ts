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
    message: (p) =>
      `${writtenAndRead(p)}. Avro ${p.narrows ? "never narrows a type" : "has no such conversion"}, so ${written(p)} that hold one cannot be read.`,
    advice: keepType,
  },
  "avro/promoted": {
    title: "Type promoted",
    message: (p) => `${writtenAndRead(p)}. Avro converts each value, and loses nothing.`,
  },
  "avro/lossy-promotion": {
    title: "Promotion that alters values",
    message: (p) =>
      reinterpreted(
        p,
        p.from === "bytes" ? "bytes that are not UTF-8 are garbled" : "large values are rounded",
      ),
    advice: (p) => `That is harmless if no such value exists. Otherwise keep ${code(p.from)}.`,
  },
  "avro/fixed-size-changed": {
    title: "Fixed size changed",
    message: (p) =>
      `${thePlace(p)} has ${p.from} bytes in ${writer(p)} and ${p.to} in ${reader(p)}, so ${written(p)} that hold one cannot be read.`,
    advice: () => "Keep the size, and put the new one in a new field with a default.",
  },
  "avro/logical-type-changed": {
    title: "Logical type changed",
    message: (p) => reinterpreted(p, "it converts nothing, so each value gets a new meaning"),
    advice: keepType,
  },
  "avro/unit-changed": {
    title: "Unit changed",
    message: (p) => reinterpreted(p, "it keeps the number and not its unit"),
    advice: keepType,
  },
  "avro/decimal-scale-changed": {
    title: "Decimal scale changed",
    message: (p) => reinterpreted(p, "it keeps the digits and moves the point"),
    advice: keepType,
  },
  "avro/decimal-precision-reduced": {
    title: "Decimal precision reduced",
    message: (p) =>
      `${writtenAndRead(p)}. Avro accepts that, but ${written(p)} may hold more digits than now fit, and what converts them may refuse or round them.`,
    advice: () => "Keep the larger precision.",
  },
  "avro/symbol-added": {
    title: "More symbols",
    message: (p) =>
      `${theReader(p)} also allows ${codeList(p.symbols)} at ${place(p)}, which ${written(p)} never hold.`,
  },
  "avro/symbol-missing": {
    title: "Symbol missing",
    message: (p) =>
      `${code(p.type)} in ${reader(p)} lacks ${codeList(p.symbols)} and has no default, so ${written(p)} with such a symbol at ${place(p)} cannot be read.`,
    advice: (p) =>
      isForward(p)
        ? 'First register a version whose enum has a `"default"`, and move every consumer to it. Then add symbols.'
        : 'Keep the symbol, or give the enum a `"default"` to read in its place.',
  },
  "avro/symbol-defaulted": {
    title: "Symbol read as the default",
    message: (p) =>
      `${theReader(p)} lacks ${codeList(p.symbols)} at ${place(p)}, and reads ${code(p.fallback)} instead.`,
    advice: (p) => `Make sure that the reader treats ${code(p.fallback)} as "unknown".`,
  },
  "avro/enum-default-on-field": {
    title: "The default belongs on the enum",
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
    message: (p) =>
      `${theReader(p)} also allows ${codeList(p.branches)} at ${place(p)}, which ${written(p)} never hold.`,
  },
  "avro/null-not-allowed": {
    title: "Null is not allowed",
    message: (p) =>
      `${thePlace(p)} may be null in ${writer(p)}, but is ${code(p.to)} in ${reader(p)}. ${capitalize(written(p))} with a null there cannot be read.${p.hasDefault ? " A default does not replace a null." : ""}`,
    advice: (p) =>
      isForward(p)
        ? "Keep it required, or move every consumer to the nullable version before any producer writes a null."
        : 'Keep `"null"` in the union.',
  },
  "avro/branch-removed": {
    title: "Union branch missing",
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
    message: (p) =>
      `At ${place(p)}, Avro's check takes ${code(p.branch)} for ${code(p.meant)}, but its decoder seeks a union's branch by full name and finds none. ${theReader(p)} cannot read ${written(p)} that hold one.`,
    advice: (p) =>
      `Keep the namespace, or give the reader's type the alias ${code(p.branch)}, and no other type that alias.`,
  },
  "avro/branch-misread": {
    title: "Read as another branch",
    message: (p) =>
      `At ${place(p)}, Avro's decoder takes ${code(p.branch)} not for ${code(p.meant)} but for ${code(p.readAs)}, whose fields fit. ${theReader(p)} reads such values as the wrong type.`,
    advice: (p) =>
      `Keep the namespace, or give the reader's type the alias ${code(p.branch)}, and no other type that alias.`,
  },
};
