import type { FieldRow } from "../../format/field-map";
import { namesakes } from "../resolve/check";
import { mismatchException } from "../resolve/failure";
import type { Step } from "../resolve/plan";
import { branchesOf, isNamed, labelOf, namesMatch, type AvroSchema } from "../schema";
import { avroTypeName } from "../type-name";
import { branchEnd, rowOf, type End, type Spot } from "./spot";
import type { Walk } from "./walk";

/** One of the writer's branches, and what the decoder does with it. */
interface Branch {
  end: End;
  renamed: AvroSchema;
  /** The reader's branch that the decoder takes. */
  decoded: AvroSchema | undefined;
}

/**
 * Pairs each written branch with the one that its author meant, and compares the two. That names
 * the field at fault, where Avro's check says only `MISSING_UNION_BRANCH`.
 */
export function compareBranches(walk: Walk, row: FieldRow, spot: Spot): void {
  const plan = walk.planner.plan(spot.renamed, spot.reader.type);
  const steps = plan.kind === "from-union" ? plan.branches : [plan];
  const unused = new Set(branchesOf(spot.reader.type));
  const sole = soleBranch(spot.writer.type) && soleBranch(spot.reader.type);

  branchesOf(spot.renamed).forEach((renamed, index) => {
    const end = branchEnd(spot.writer, index);
    const branch = { end, renamed, decoded: target(steps[index], spot.reader.type) };
    const partner =
      partnerOf(walk, branch, spot.reader.type) ?? (end.type.kind === "null" ? undefined : sole);
    if (!partner) return reportRemoved(walk, row, spot, branch);
    unused.delete(partner);
    comparePartners(walk, row, spot, branch, partner);
  });

  if (unused.size === 0 || spot.reader.type.kind !== "union") return;
  const branches = [...unused].map(avroTypeName);
  walk.notes.add(row, spot, { rule: "avro/branch-added", params: { branches } });
  for (const type of unused) {
    const rows = walk.added.branchRows(spot.reader, readerEnd(spot, type));
    rows.forEach((added) => row.children.push(added));
  }
}

function target(step: Step | undefined, reader: AvroSchema): AvroSchema | undefined {
  if (step?.kind === "into-union") return step.reader.branches[step.branch];
  return step?.kind === "error" || (step?.kind === "record" && step.missing) ? undefined : reader;
}

/** The one type of a field that is at most optional. */
function soleBranch(schema: AvroSchema): AvroSchema | undefined {
  const [only, another] = branchesOf(schema).filter(({ kind }) => kind !== "null");
  return another ? undefined : only;
}

function partnerOf(walk: Walk, branch: Branch, reader: AvroSchema): AvroSchema | undefined {
  const { end, renamed, decoded } = branch;
  const goesByItsName = (type: AvroSchema): boolean =>
    !isNamed(end.type) || (isNamed(type) && namesMatch(end.type, type));
  if (decoded && (goesByItsName(decoded) || labelOf(renamed) === labelOf(decoded))) return decoded;
  if (reader.kind !== "union") {
    return reader.kind === end.type.kind && goesByItsName(reader) ? reader : undefined;
  }
  const candidates = namesakes(end.type, reader);
  return candidates.find((type) => walk.check.passes(end.type, type)) ?? candidates[0];
}

function readerEnd({ reader }: Spot, type: AvroSchema): End {
  const index = reader.type.kind === "union" ? reader.type.indexes.get(labelOf(type)) : 0;
  return branchEnd(reader, index ?? 0);
}

function comparePartners(
  walk: Walk,
  unionRow: FieldRow,
  spot: Spot,
  { end, renamed, decoded }: Branch,
  partner: AvroSchema,
): void {
  const inner = { writer: end, reader: readerEnd(spot, partner), renamed };
  const hasOwnRow = end.path !== spot.writer.path && inner.reader.path !== spot.reader.path;
  const row = hasOwnRow ? rowOf("kept", inner.writer, inner.reader) : unionRow;
  if (hasOwnRow) unionRow.children.push(row);

  const failuresBefore = walk.notes.failures;
  walk.compare(row, inner);
  if (decoded === partner) return;

  const names = { branch: labelOf(end.type), meant: labelOf(partner) };
  if (decoded) {
    const params = { ...names, readAs: labelOf(decoded) };
    const rule = "avro/branch-misread";
    walk.notes.add(row, inner, { rule, params, outcome: "reinterpreted", witness: { end } });
  } else if (walk.notes.failures === failuresBefore) {
    const exception = mismatchException(renamed, spot.reader.type);
    const rule = "avro/branch-not-found";
    walk.notes.add(row, inner, { rule, params: names, exception, witness: { end } });
  }
}

function reportRemoved(walk: Walk, row: FieldRow, spot: Spot, branch: Branch): void {
  const { end, renamed, decoded } = branch;
  const to = avroTypeName(spot.reader.type);
  const exception = decoded ? undefined : mismatchException(renamed, spot.reader.type);
  const evidence = { exception, witness: { end } };
  if (end.type.kind === "null") {
    const params = { to, hasDefault: spot.reader.field?.default !== undefined };
    walk.notes.add(row, spot, { rule: "avro/null-not-allowed", params, ...evidence });
    return;
  }
  const params = { branch: avroTypeName(end.type), to, readAs: decoded && avroTypeName(decoded) };
  walk.notes.add(row, spot, { rule: "avro/branch-removed", params, ...evidence });
  walk.dropped.branchRows(spot.writer, end).forEach((dropped) => row.children.push(dropped));
}
