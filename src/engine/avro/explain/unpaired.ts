import type { FieldRow } from "../../format/field-map";
import { excerptOf } from "../../json/node";
import { defaultOf } from "../defaults";
import { fieldsMatching } from "../resolve/check";
import { missingFieldException, unusableReaderDefault } from "../resolve/failure";
import { type RecordStep } from "../resolve/plan";
import { isNullable, type Field, type RecordSchema } from "../schema";
import { avroTypeName } from "../type-name";
import { quoteValue } from "../values/view";
import { placeField, sideOf, type PlacedType, type ReaderWriter } from "./placed-type";
import type { Explainer } from "./explain";
import { sampleAt } from "./witness";

// Fields that the decoder finds on one side only.

/** A written field that the reader skips. */
export function unreadRow(
  { notes, dropped }: Explainer,
  both: ReaderWriter,
  field: Field,
): FieldRow {
  const writer = placeField(both.writer, field);
  const row = dropped.row(writer);
  if (notes.isForward) {
    // An older reader loses nothing that it ever had.
    notes.add(row, { writer }, { rule: "avro/field-ignored", params: {}, once: field });
  } else {
    const params = { before: exampleAt(writer) };
    const witness = { placed: writer };
    notes.add(row, { writer }, { rule: "avro/field-dropped", params, witness, once: field });
  }
  return row;
}

/** A reader's field for which the decoder has no value. `lookalike` may be its former self. */
export function unwrittenRow(
  walk: Explainer,
  both: ReaderWriter,
  step: RecordStep,
  field: Field,
  lookalike: Field | undefined,
): FieldRow {
  const reader = placeField(both.reader, field);
  const row = walk.added.row(reader);
  const value = defaultOf(field);
  const after = value === undefined ? undefined : quoteValue(field.type, value);
  const [matched] = fieldsMatching(both.writer.type as RecordSchema, field);
  const former = matched ?? lookalike;
  const evidence = {
    exception: field.default
      ? undefined
      : missingFieldException(step.writer, step.reader, field.name),
    witness: { placed: former ? placeField(both.writer, former) : both.writer },
    once: field,
  };

  if (field.default && after === undefined) {
    const params = { found: excerptOf(field.default), type: avroTypeName(field.type) };
    const { exception } = unusableReaderDefault(field);
    const rule = "avro/default-unusable";
    walk.notes.add(row, { reader }, { rule, params, ...evidence, exception });
  }
  if (former) {
    const writer = placeField(both.writer, former);
    const names = { from: former.name, to: field.name };
    const params = { ...names, before: exampleAt(writer, after), after };
    const risk = field.default ? undefined : "fails";
    const takenBy = step.writer.fields[former.position]?.name ?? former.name;
    const ends = { writer, reader };
    if (matched && takenBy !== former.name) {
      const rule = "avro/alias-takes-field";
      walk.notes.add(row, ends, { rule, params: { ...params, takenBy }, risk, ...evidence });
      // The written field has its row under the field that took it.
      return row;
    }
    if (row.outcome === "added") row.outcome = "renamed";
    const guessed = field.default ? "avro/rename-loses-data" : "avro/rename-without-alias";
    const rule = matched ? "avro/alias-ignored" : guessed;
    walk.notes.add(row, ends, { rule, params, risk, ...evidence });
    row.old = sideOf(writer);
    row.children = walk.dropped.children(writer).concat(row.children);
  } else if (!field.default) {
    const params = { type: avroTypeName(field.type) };
    walk.notes.add(row, { reader }, { rule: missingDefaultRule(field), params, ...evidence });
  } else if (after !== undefined && walk.notes.isForward) {
    const rule = "avro/field-defaulted";
    walk.notes.add(row, { reader }, { rule, params: { after }, ...evidence });
  } else if (after !== undefined) {
    walk.notes.add(row, { reader }, { rule: "avro/field-added", params: { after }, once: field });
  }
  return row;
}

function missingDefaultRule({
  type,
}: Field): "avro/nullable-without-default" | "avro/default-on-enum-only" | "avro/missing-default" {
  if (isNullable(type)) return "avro/nullable-without-default";
  const hasOwnDefault = type.kind === "enum" && type.default !== undefined;
  return hasOwnDefault ? "avro/default-on-enum-only" : "avro/missing-default";
}

/** A sample of what is written there, other than the value that it is to be told from. */
function exampleAt(placed: PlacedType, unlike?: string): string | undefined {
  for (const variant of [0, 1]) {
    const value = sampleAt(placed, variant);
    const quoted = value === undefined ? undefined : quoteValue(placed.type, value);
    if (quoted !== unlike) return quoted;
  }
  return undefined;
}
