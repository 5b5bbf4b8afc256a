import type { FieldRow } from "../../format/field-map";
import { namesakes } from "../resolve/check";
import { mismatchException } from "../resolve/failure";
import type { Step } from "../resolve/plan";
import { branchesOf, isNamed, labelOf, namesMatch, type AvroSchema } from "../schema";
import { avroTypeName } from "../type-name";
import { placeBranch, rowOf, type PlacedType, type ReaderWriter } from "./placed-type";
import type { Explainer } from "./explain";

/** One of the writer's branches, and what the decoder does with it. */
interface Branch {
  placed: PlacedType;
  renamed: AvroSchema;
  /** The reader's branch that the decoder takes. */
  decoded: AvroSchema | undefined;
}

/**
 * Pairs each written branch with the one that its author meant, and compares the two. That names
 * the field at fault, where Avro's check says only `MISSING_UNION_BRANCH`.
 */
export function compareBranches(walk: Explainer, row: FieldRow, both: ReaderWriter): void {
  const plan = walk.planner.plan(both.renamed, both.reader.type);
  const steps = plan.kind === "from-union" ? plan.branches : [plan];
  const unused = new Set(branchesOf(both.reader.type));
  const sole = soleBranch(both.writer.type) && soleBranch(both.reader.type);

  branchesOf(both.renamed).forEach((renamed, index) => {
    const placed = placeBranch(both.writer, index);
    const branch = { placed, renamed, decoded: target(steps[index], both.reader.type) };
    const partner =
      partnerOf(walk, branch, both.reader.type) ?? (placed.type.kind === "null" ? undefined : sole);
    if (!partner) return reportRemoved(walk, row, both, branch);
    unused.delete(partner);
    comparePartners(walk, row, both, branch, partner);
  });

  if (unused.size === 0 || both.reader.type.kind !== "union") return;
  const branches = [...unused].map(avroTypeName);
  walk.notes.add(row, both, { rule: "avro/branch-added", params: { branches } });
  for (const type of unused) {
    const rows = walk.added.branchRows(both.reader, placeInReader(both, type));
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

function partnerOf(walk: Explainer, branch: Branch, reader: AvroSchema): AvroSchema | undefined {
  const { placed, renamed, decoded } = branch;
  const goesByItsName = (type: AvroSchema): boolean =>
    !isNamed(placed.type) || (isNamed(type) && namesMatch(placed.type, type));
  if (decoded && (goesByItsName(decoded) || labelOf(renamed) === labelOf(decoded))) return decoded;
  if (reader.kind !== "union") {
    return reader.kind === placed.type.kind && goesByItsName(reader) ? reader : undefined;
  }
  const candidates = namesakes(placed.type, reader);
  return candidates.find((type) => walk.check.passes(placed.type, type)) ?? candidates[0];
}

function placeInReader({ reader }: ReaderWriter, type: AvroSchema): PlacedType {
  const index = reader.type.kind === "union" ? reader.type.indexes.get(labelOf(type)) : 0;
  return placeBranch(reader, index ?? 0);
}

function comparePartners(
  walk: Explainer,
  unionRow: FieldRow,
  both: ReaderWriter,
  { placed, renamed, decoded }: Branch,
  partner: AvroSchema,
): void {
  const inner = { writer: placed, reader: placeInReader(both, partner), renamed };
  const hasOwnRow = placed.path !== both.writer.path && inner.reader.path !== both.reader.path;
  const row = hasOwnRow ? rowOf("kept", inner.writer, inner.reader) : unionRow;
  if (hasOwnRow) unionRow.children.push(row);

  const failuresBefore = walk.notes.failures;
  walk.compare(row, inner);
  if (decoded === partner) return;

  const names = { branch: labelOf(placed.type), meant: labelOf(partner) };
  if (decoded) {
    const params = { ...names, readAs: labelOf(decoded) };
    const rule = "avro/branch-misread";
    walk.notes.add(row, inner, { rule, params, outcome: "reinterpreted", witness: { placed } });
  } else if (walk.notes.failures === failuresBefore) {
    const exception = mismatchException(renamed, both.reader.type);
    const rule = "avro/branch-not-found";
    walk.notes.add(row, inner, { rule, params: names, exception, witness: { placed } });
  }
}

function reportRemoved(walk: Explainer, row: FieldRow, both: ReaderWriter, branch: Branch): void {
  const { placed, renamed, decoded } = branch;
  const to = avroTypeName(both.reader.type);
  const exception = decoded ? undefined : mismatchException(renamed, both.reader.type);
  const evidence = { exception, witness: { placed } };
  if (placed.type.kind === "null") {
    const params = { to, hasDefault: both.reader.field?.default !== undefined };
    walk.notes.add(row, both, { rule: "avro/null-not-allowed", params, ...evidence });
    return;
  }
  const params = {
    branch: avroTypeName(placed.type),
    to,
    readAs: decoded && avroTypeName(decoded),
  };
  walk.notes.add(row, both, { rule: "avro/branch-removed", params, ...evidence });
  walk.dropped.branchRows(both.writer, placed).forEach((dropped) => row.children.push(dropped));
}
