import { avroTypeName, type AvroSchema, type Field, type RecordSchema } from "../../../avro";
import { PairMap } from "../../../avro/memo";
import { branchPath, elementPath } from "../../../avro/paths";
import { branchesOf } from "../../../avro/schema";
import { fieldPath } from "../../../format/field-map";
import type { Finding, Place } from "../../../format/finding";
import { finding } from "../../../rules/finding";
import { EXCEPTIONS, indexOutOfBounds } from "../../restore/exceptions";
import { isNumber, targetFor } from "../../restore/avro/by-position";

/** The conversions between numbers that keep every value. */
const EXACT_CASTS = ["int>long", "int>double", "float>double"];

/** What writing by position does to each field, whatever the values. */
export function positionFindings(from: AvroSchema, to: AvroSchema, root: Place): Finding[] {
  const findings: Finding[] = [];
  const visited = new PairMap<true>();

  function unwritable(
    place: Place,
    source: AvroSchema,
    target: AvroSchema,
    exception: string,
  ): void {
    const params = { path: place.path, from: avroTypeName(source), to: avroTypeName(target) };
    findings.push(finding("generic-record/unwritable", place, params, { exception }));
  }

  function visit(source: AvroSchema, declared: AvroSchema, place: Place): void {
    for (const branch of branchesOf(source)) {
      const target = targetFor(branch, declared);
      if (typeof target === "string") return unwritable(place, source, declared, target);
      const path = branchPath(place.path, declared, target);
      if (branch.kind === "record" && target.kind === "record") visitRecords(branch, target, path);
      if ("element" in branch && "element" in target) {
        visit(branch.element, target.element, { ...place, path: elementPath(path, target) });
      }
      if (
        branch.kind === "enum" &&
        target.kind === "enum" &&
        branch.symbols.some((each) => !target.ordinals.has(each))
      ) {
        unwritable(place, branch, target, EXCEPTIONS.nullPointer);
      }
      const isCast = isNumber(branch) && isNumber(target) && branch.kind !== target.kind;
      if (isCast && !EXACT_CASTS.includes(`${branch.kind}>${target.kind}`)) {
        findings.push(
          finding("generic-record/number-cast", place, {
            path,
            from: branch.kind,
            to: target.kind,
          }),
        );
      }
    }
  }

  function visitRecords(source: RecordSchema, target: RecordSchema, parent: string): void {
    if (visited.get(source, target)) return;
    visited.set(source, target, true);
    for (const field of target.fields) {
      const path = fieldPath(parent, field.name);
      const before = source.fields[field.position];
      const place = { path, old: before?.range, new: field.range };
      if (!before) {
        const exception = indexOutOfBounds(field.position, source.fields.length);
        findings.push(finding("generic-record/field-added", place, { path }, { exception }));
        continue;
      }
      if (!isSameField(before, field)) {
        findings.push(
          finding("generic-record/value-misplaced", place, {
            path,
            from: fieldPath(parent, before.name),
          }),
        );
      }
      visit(before.type, field.type, place);
    }
  }

  visit(from, to, root);
  return findings;
}

function isSameField(before: Field, after: Field): boolean {
  return before.name === after.name || after.aliases.includes(before.name);
}
