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
import { elementEnd, rowOf, type Spot } from "./spot";
import { compareBranches } from "./unions";
import type { Walk } from "./walk";

/** Walks two schemas as the decoder pairs them, asking the check at each step, and tells both. */
export class Explainer implements Walk {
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

  compare(row: FieldRow, spot: Spot): void {
    const [writer, reader] = [spot.writer.type, spot.reader.type];
    this.budget.spend(1, spot.reader.range);
    if (writer.kind === "union" || reader.kind === "union") return compareBranches(this, row, spot);
    if (writer.kind !== reader.kind && !promotes(writer, reader)) return this.mismatch(row, spot);

    if (isNamed(writer) && isNamed(reader)) this.compareNames(row, spot, writer, reader);
    if (writer.kind === "record" && reader.kind === "record") {
      this.compareRecords(row, spot, writer, reader);
    } else if ("element" in writer && "element" in reader && "element" in spot.renamed) {
      const inner = {
        writer: elementEnd(spot.writer, writer),
        reader: elementEnd(spot.reader, reader),
        renamed: spot.renamed.element,
      };
      const child = rowOf("kept", inner.writer, inner.reader);
      row.children.push(child);
      this.budget.nested(reader.range, () => this.compare(child, inner));
    } else {
      compareScalars(this.notes, row, spot);
    }
  }

  /** A pair that is met again inside itself ends in a leaf row. */
  private compareRecords(
    row: FieldRow,
    spot: Spot,
    writer: RecordSchema,
    reader: RecordSchema,
  ): void {
    if (this.open.get(writer, reader)) return;
    this.open.set(writer, reader, true);
    const step = this.planner.record(spot.renamed as RecordSchema, reader);
    const rows = this.budget.nested(reader.range, () => compareFields(this, spot, writer, step));
    row.children = row.children.concat(rows);
    this.open.set(writer, reader, false);
  }

  private mismatch(row: FieldRow, spot: Spot): void {
    const { writer, reader } = spot;
    this.notes.add(row, spot, {
      rule: "avro/type-changed",
      params: {
        from: avroTypeName(writer.type),
        to: avroTypeName(reader.type),
        narrows: promotes(reader.type, writer.type),
      },
      exception: mismatchException(spot.renamed, reader.type),
      witness: { end: writer },
    });
    row.children = row.children.concat(this.dropped.children(writer), this.added.children(reader));
  }

  private compareNames(row: FieldRow, spot: Spot, writer: NamedSchema, reader: NamedSchema): void {
    const renamed = spot.renamed as NamedSchema;
    const params = { from: writer.fullName, to: reader.fullName };
    const isDecoded = reader.kind === "record" || renamed.name === reader.name;
    const failure = isDecoded
      ? {}
      : { exception: mismatchException(renamed, reader), witness: { end: spot.writer } };
    if (!namesMatch(writer, reader)) {
      this.notes.add(row, spot, { rule: "avro/name-mismatch", params, once: reader, ...failure });
    } else if (!isDecoded) {
      const renaming = { from: writer.fullName, to: renamed.fullName };
      this.notes.add(row, spot, { rule: "avro/type-alias-misfires", params: renaming, ...failure });
    } else if (writer.fullName !== reader.fullName) {
      this.notes.add(row, spot, { rule: "avro/type-renamed", params, once: reader });
    }
  }
}
