import type { FieldRow } from "../../format/field-map";
import { meaningOf, type Meaning } from "../meaning";
import { missingSymbols } from "../resolve/check";
import { mismatchException, missingSymbolException } from "../resolve/failure";
import { convertScalar } from "../resolve/promotion";
import type { EnumSchema } from "../schema";
import { avroTypeName } from "../type-name";
import type { AvroValue } from "../values/value";
import { quoteValue } from "../values/view";
import type { Notes } from "./notes";
import type { ReaderWriter } from "./placed-type";
import { sampleAt } from "./witness";

/** For each promotion that loses something, a small value that it alters. */
const ALTERED_BY_PROMOTION = new Map<string, AvroValue>([
  ["int float", 2 ** 24 + 1],
  ["long float", 2n ** 24n + 1n],
  ["long double", 2n ** 53n + 1n],
  ["bytes string", Uint8Array.of(0x63, 0x61, 0x66, 0xe9)],
]);

/** Missing symbols are listed at each field of their enum, unless there are more than this. */
const LONGEST_REPEATED_LIST = 20;

/** Two types without parts that are of one kind, or of which the first promotes to the second. */
export function compareScalars(notes: Notes, row: FieldRow, both: ReaderWriter): void {
  const [writer, reader] = [both.writer.type, both.reader.type];
  if (writer.kind === "enum" && reader.kind === "enum") {
    compareSymbols(notes, row, both, writer, reader);
  } else if (writer.kind === "fixed" && reader.kind === "fixed" && writer.size !== reader.size) {
    notes.add(row, both, {
      rule: "avro/fixed-size-changed",
      params: { from: writer.size, to: reader.size },
      exception: mismatchException(both.renamed, reader),
      witness: { placed: both.writer },
    });
  } else {
    const isReinterpreted = compareMeanings(notes, row, both);
    if (writer.kind !== reader.kind && !isReinterpreted) reportPromotion(notes, row, both);
  }
}

function compareSymbols(
  notes: Notes,
  row: FieldRow,
  both: ReaderWriter,
  writer: EnumSchema,
  reader: EnumSchema,
): void {
  const symbols = missingSymbols(writer, reader);
  const [first] = symbols;
  const added = missingSymbols(reader, writer);
  if (added.length > 0) {
    notes.add(row, both, { rule: "avro/symbol-added", params: { symbols: added }, once: reader });
  }
  if (first === undefined) return;

  const witness = { placed: both.writer, value: first };
  const once = symbols.length > LONGEST_REPEATED_LIST ? reader : undefined;
  if (reader.default !== undefined) {
    const params = { symbols, fallback: reader.default };
    const rule = "avro/symbol-defaulted";
    notes.add(row, both, { rule, params, outcome: "reinterpreted", witness, once });
    return;
  }
  const onField = both.reader.field?.default;
  const params = { symbols, type: reader.name };
  const evidence = { exception: missingSymbolException(first), witness, once };
  if (onField?.kind === "string" && reader.ordinals.has(onField.value)) {
    const rule = "avro/enum-default-on-field";
    notes.add(row, both, { rule, params: { ...params, fallback: onField.value }, ...evidence });
  } else {
    notes.add(row, both, { rule: "avro/symbol-missing", params, ...evidence });
  }
}

function reportPromotion(notes: Notes, row: FieldRow, both: ReaderWriter): void {
  const [from, to] = [both.writer.type.kind, both.reader.type.kind];
  const value = ALTERED_BY_PROMOTION.get(`${from} ${to}`);
  if (value === undefined) {
    notes.add(row, both, { rule: "avro/promoted", params: { from, to }, outcome: "promoted" });
    return;
  }
  notes.add(row, both, {
    rule: "avro/lossy-promotion",
    params: { from, to, ...beforeAndAfter(both, value) },
    outcome: "promoted",
    witness: { placed: both.writer, value },
  });
}

/** Tells whether the same bytes now stand for something else. */
function compareMeanings(notes: Notes, row: FieldRow, both: ReaderWriter): boolean {
  const [written, read] = [meaningOf(both.writer.type), meaningOf(both.reader.type)];
  const rule = changeOfMeaning(written, read);
  if (!rule) return false;
  const names = { from: avroTypeName(both.writer.type), to: avroTypeName(both.reader.type) };
  const value = sampleAt(both.writer);
  const example = value === undefined ? undefined : beforeAndAfter(both, value);
  const shows = example !== undefined && example.before !== example.after;
  notes.add(row, both, {
    rule,
    params: shows ? { ...names, ...example } : names,
    outcome: "reinterpreted",
    witness: shows ? { placed: both.writer } : undefined,
  });
  return true;
}

type MeaningRule =
  | "avro/decimal-scale-changed"
  | "avro/decimal-precision-reduced"
  | "avro/unit-changed"
  | "avro/logical-type-changed";

function changeOfMeaning(written?: Meaning, read?: Meaning): MeaningRule | undefined {
  // A UUID is still the same text or bytes to a reader that does not know that it is one.
  if (!read && (!written || written.kind === "uuid")) return undefined;
  if (!written || written.kind !== read?.kind) return "avro/logical-type-changed";
  if (written.kind === "decimal" && read.kind === "decimal") {
    if (written.scale !== read.scale) return "avro/decimal-scale-changed";
    return read.precision < written.precision ? "avro/decimal-precision-reduced" : undefined;
  }
  if ("digits" in written && "digits" in read && written.digits !== read.digits) {
    return "avro/unit-changed";
  }
  const isOther = written.kind === "other" && written.label !== read.label;
  return isOther ? "avro/logical-type-changed" : undefined;
}

function beforeAndAfter(both: ReaderWriter, value: AvroValue): { before: string; after: string } {
  const [writer, reader] = [both.writer.type, both.reader.type];
  return {
    before: quoteValue(writer, value),
    after: quoteValue(reader, convertScalar(value, reader)),
  };
}
