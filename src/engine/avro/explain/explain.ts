import type { FieldRow } from "../../format/field-map";
import { LIMITS } from "../../format/limits";
import { Budget } from "../budget";
import { PairMap } from "../memo";
import type { Check } from "../resolve/check";
import { mismatchException } from "../resolve/failure";
import type { Planner } from "../resolve/plan";
import { promotes } from "../resolve/promotion";
import { isNamed, namesMatch, type NamedSchema, type RecordSchema } from "../schema";
import { avroTypeName } from "../type-name";
import { Describer } from "./describe";
import type { Notes } from "./notes";
import { compareFields } from "./records";
import { compareScalars } from "./scalars";
import { placeElement, rowOf, type ReaderWriter } from "./placed-type";
import { compareBranches } from "./unions";

/** Walks two schemas as the decoder pairs them, asking the check at each step, and tells both. */
export class Explainer {
  /** Each side may have as many fields as the limit allows, and none of them in common. */
  readonly budget = new Budget(4 * LIMITS.fields, "avro/too-many-pairs");
  readonly added = new Describer("new", "added", this.budget);
  readonly dropped = new Describer("old", "dropped", this.budget);
  private readonly open = new PairMap<boolean>();

  constructor(
    readonly check: Check,
    readonly planner: Planner,
    readonly notes: Notes,
    readonly changesOnly: boolean,
  ) {}

  /** Compares the two types at one place, into a row: its outcome, its risk and its children. */
  compare(row: FieldRow, both: ReaderWriter): void {
    const [writer, reader] = [both.writer.type, both.reader.type];
    this.budget.spend(1, both.reader.range);
    if (writer.kind === "union" || reader.kind === "union") return compareBranches(this, row, both);
    if (writer.kind !== reader.kind && !promotes(writer, reader)) return this.mismatch(row, both);

    if (isNamed(writer) && isNamed(reader)) this.compareNames(row, both, writer, reader);
    if (writer.kind === "record" && reader.kind === "record") {
      this.compareRecords(row, both, writer, reader);
    } else if ("element" in writer && "element" in reader && "element" in both.renamed) {
      const inner = {
        writer: placeElement(both.writer, writer),
        reader: placeElement(both.reader, reader),
        renamed: both.renamed.element,
      };
      const child = rowOf("kept", inner.writer, inner.reader);
      row.children.push(child);
      this.budget.nested(reader.range, () => this.compare(child, inner));
    } else {
      compareScalars(this.notes, row, both);
    }
  }

  /** A pair that is met again inside itself ends in a leaf row. */
  private compareRecords(
    row: FieldRow,
    both: ReaderWriter,
    writer: RecordSchema,
    reader: RecordSchema,
  ): void {
    if (this.open.get(writer, reader)) return;
    this.open.set(writer, reader, true);
    const step = this.planner.record(both.renamed as RecordSchema, reader);
    const rows = this.budget.nested(reader.range, () => compareFields(this, both, writer, step));
    row.children = row.children.concat(rows);
    this.open.set(writer, reader, false);
  }

  private mismatch(row: FieldRow, both: ReaderWriter): void {
    const { writer, reader } = both;
    this.notes.add(row, both, {
      rule: "avro/type-changed",
      params: {
        from: avroTypeName(writer.type),
        to: avroTypeName(reader.type),
        narrows: promotes(reader.type, writer.type),
      },
      exception: mismatchException(both.renamed, reader.type),
      witness: { placed: writer },
    });
    row.children = row.children.concat(this.dropped.children(writer), this.added.children(reader));
  }

  private compareNames(
    row: FieldRow,
    both: ReaderWriter,
    writer: NamedSchema,
    reader: NamedSchema,
  ): void {
    const renamed = both.renamed as NamedSchema;
    const params = { from: writer.fullName, to: reader.fullName };
    const isDecoded = reader.kind === "record" || renamed.name === reader.name;
    const failure = isDecoded
      ? {}
      : { exception: mismatchException(renamed, reader), witness: { placed: both.writer } };
    if (!namesMatch(writer, reader)) {
      this.notes.add(row, both, { rule: "avro/name-mismatch", params, once: reader, ...failure });
    } else if (!isDecoded) {
      const renaming = { from: writer.fullName, to: renamed.fullName };
      this.notes.add(row, both, { rule: "avro/type-alias-misfires", params: renaming, ...failure });
    } else if (writer.fullName !== reader.fullName) {
      this.notes.add(row, both, { rule: "avro/type-renamed", params, once: reader });
    }
  }
}
