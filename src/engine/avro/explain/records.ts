import type { FieldRow } from "../../format/field-map";
import { guessRenames, type Unmatched } from "../../util/renames";
import { DefaultChecker } from "../defaults";
import { fieldsMatching } from "../resolve/check";
import { ambiguousFieldException } from "../resolve/failure";
import type { RecordStep } from "../resolve/plan";
import {
  branchesOf,
  isPrimitiveKind,
  type AvroSchema,
  type Field,
  type RecordSchema,
} from "../schema";
import { avroTypeName } from "../type-name";
import { placeField, rowOf, type PlacedType, type ReaderWriter } from "./placed-type";
import { unreadRow, unwrittenRow } from "./unpaired";
import type { Explainer } from "./explain";

/** A row for each of the reader's fields, and for each written field that none of them gets. */
export function compareFields(
  walk: Explainer,
  both: ReaderWriter,
  writer: RecordSchema,
  step: RecordStep,
): FieldRow[] {
  const sourceOf = (field: Field): Field | undefined =>
    writer.fields[step.sources.get(field)?.position ?? -1];
  const claimed = step.reader.fields.map(
    (field) => sourceOf(field) ?? fieldsMatching(writer, field)[0],
  );
  const taken = new Set(claimed);
  const unread = writer.fields.filter((field) => !taken.has(field));
  const unwritten = step.reader.fields.filter(({ position }) => !claimed[position]);
  const renamedFrom = renamesAmong(unread, unwritten);
  const renamed = new Set(renamedFrom.values());

  const rows = step.reader.fields.map((field) => {
    const source = sourceOf(field);
    const former = claimed[field.position] ?? renamedFrom.get(field);
    if (source && isUntouched(source, field)) {
      if (walk.changesOnly) return { source };
      walk.budget.spend(1, field.range);
      const row = rowOf("kept", placeField(both.writer, source), placeField(both.reader, field));
      return { row, source };
    }
    const row = source
      ? pairedRow(walk, both, step, source, field)
      : unwrittenRow(walk, both, step, field, renamedFrom.get(field));
    noteDeclaration(walk, row, placeField(both.reader, field), writer, field);
    return { row, source: former };
  });

  // Each dropped field goes before the first row that was written after it, as in a diff.
  const dropped = unread.filter((field) => !renamed.has(field)).toReversed();
  const merged: FieldRow[] = [];
  const dropUpTo = (position: number): void => {
    for (let next = dropped.at(-1); next && next.position < position; next = dropped.at(-1)) {
      merged.push(unreadRow(walk, both, next));
      dropped.pop();
    }
  };
  for (const { row, source } of rows) {
    dropUpTo(source?.position ?? 0);
    if (row) merged.push(row);
  }
  dropUpTo(Infinity);
  return merged;
}

/** Most fields are the same primitive, or union of primitives, on both sides, and need no walk. */
function isUntouched(from: Field, to: Field): boolean {
  if (from.name !== to.name || to.aliases.length > 0) return false;
  const [written, read] = [from.type, to.type];
  if (written.kind !== "union" || read.kind !== "union") return isSamePrimitive(written, read);
  const hasUsualDefault =
    !to.default || (to.default.kind === "null" && read.indexes.get("null") === 0);
  return (
    hasUsualDefault &&
    written.branches.length === read.branches.length &&
    written.branches.every((branch, index) => isSamePrimitive(branch, read.branches[index]))
  );
}

function isSamePrimitive(a: AvroSchema, b: AvroSchema | undefined): boolean {
  return a.kind === b?.kind && isPrimitiveKind(a.kind) && a.props.size + b.props.size === 0;
}

/** For each new field that looks like a removed one under another name, the removed one. */
function renamesAmong(unread: Field[], unwritten: Field[]): Map<Field, Field> {
  if (unread.length === 0 || unwritten.length === 0) return new Map();
  const unmatched = (field: Field): Unmatched & { field: Field } => {
    // A rename is often made optional at the same time, to get it past the check.
    const types = branchesOf(field.type).filter(({ kind }) => kind !== "null");
    const { name, position } = field;
    return { field, name, position, type: types.map(avroTypeName).join() };
  };
  const renames = guessRenames(unread.map(unmatched), unwritten.map(unmatched));
  return new Map([...renames].map(([from, to]) => [to.field, from.field]));
}

function pairedRow(
  walk: Explainer,
  both: ReaderWriter,
  step: RecordStep,
  from: Field,
  to: Field,
): FieldRow {
  const inner = {
    writer: placeField(both.writer, from),
    reader: placeField(both.reader, to),
    renamed: step.writer.fields[from.position]?.type ?? from.type,
  };
  const row = rowOf("kept", inner.writer, inner.reader);
  const params = { from: from.name, to: to.name };
  if (from.name !== to.name && to.aliases.includes(from.name)) {
    walk.notes.add(row, inner, {
      rule: "avro/field-aliased",
      params,
      outcome: "renamed",
      once: to,
    });
  } else if (from.name !== to.name) {
    const isUnknownToCheck = fieldsMatching(both.writer.type as RecordSchema, to).length === 0;
    walk.notes.add(row, inner, {
      rule: "avro/alias-chain",
      params,
      outcome: "renamed",
      risk: isUnknownToCheck && !to.default ? "fails" : undefined,
      witness: { placed: inner.writer },
      once: to,
    });
  }
  walk.compare(row, inner);
  return row;
}

/** What is amiss with a reader's field whether or not it was written. */
function noteDeclaration(
  { notes }: Explainer,
  row: FieldRow,
  reader: PlacedType,
  writer: RecordSchema,
  field: Field,
): void {
  const matches = fieldsMatching(writer, field);
  if (matches.length > 1) {
    const params = { matches: matches.map(({ name }) => name) };
    const exception = ambiguousFieldException(field);
    notes.add(row, { reader }, { rule: "avro/alias-ambiguous", params, exception, once: field });
  }
  if (needsLaterBranch(field) && !matches.some(needsLaterBranch)) {
    notes.add(row, { reader }, { rule: "avro/default-fits-later-branch", params: {}, once: field });
  }
}

function needsLaterBranch({ type, default: node }: Field): boolean {
  return type.kind === "union" && new DefaultChecker().fit(type, node) === "later-branch";
}
