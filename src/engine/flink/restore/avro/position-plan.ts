import { branchesOf, labelOf, type AvroSchema, type Field, type RecordSchema } from "../../../avro";
import { PairMap } from "../../../avro/memo";
import { EXCEPTIONS } from "../exceptions";

// Flink's `AvroSerializer` resolves schemas only when it reads into a generated class. Any other
// record is read as it was written, and Avro's `GenericDatumWriter` then writes it with the new
// schema by position: no names, no aliases and no defaults.

/** Where the values of one type go when they are written as another. */
export interface PositionPlan {
  source: AvroSchema;
  target: AvroSchema;
  /** One for each branch of the source, or just one if that is no union. */
  branches: BranchPlan[];
}

export type BranchPlan = WritableBranch | { from: AvroSchema; exception: string };

export type WritableBranch = {
  from: AvroSchema;
  to: AvroSchema;
  fields?: FieldPlan[];
  element?: PositionPlan;
};

/** A field of the new record, with the old one at its position if there is any. */
export interface FieldPlan {
  to: Field;
  from?: Field;
  plan?: PositionPlan;
}

const NUMBERS = ["int", "long", "float", "double"] as const;

export type NumberKind = (typeof NUMBERS)[number];

export function isNumber(schema: AvroSchema): schema is AvroSchema & { kind: NumberKind } {
  return NUMBERS.some((kind) => kind === schema.kind);
}

export function planByPosition(writer: AvroSchema, reader: AvroSchema): PositionPlan {
  const records = new PairMap<FieldPlan[]>();

  function plan(source: AvroSchema, target: AvroSchema): PositionPlan {
    return { source, target, branches: branchesOf(source).map((from) => planBranch(from, target)) };
  }

  function planBranch(from: AvroSchema, target: AvroSchema): BranchPlan {
    const to = targetFor(from, target);
    if (typeof to === "string") return { from, exception: to };
    if (from.kind === "record" && to.kind === "record")
      return { from, to, fields: planFields(from, to) };
    const element =
      "element" in from && "element" in to ? plan(from.element, to.element) : undefined;
    return { from, to, element };
  }

  function planFields(source: RecordSchema, target: RecordSchema): FieldPlan[] {
    const known = records.get(source, target);
    if (known) return known;
    // Remembered before it is filled, so that a recursive type ends.
    const fields = records.set(source, target, []);
    for (const to of target.fields) {
      const from = source.fields[to.position];
      fields.push({ to, from, plan: from && plan(from.type, to.type) });
    }
    return fields;
  }

  return plan(writer, reader);
}

/** The type that takes a value of `from`, or the exception. A union wants the very same type. */
function targetFor(from: AvroSchema, to: AvroSchema): AvroSchema | string {
  if (to.kind === "union") {
    const branch = to.branches[to.indexes.get(labelOf(from)) ?? -1];
    return branch ?? "org.apache.avro.UnresolvedUnionException: Not in union";
  }
  if (to.kind === "fixed" && from.kind === "fixed" && from.size < to.size) {
    return "java.lang.IndexOutOfBoundsException";
  }
  if (to.kind === "null" || to.kind === from.kind || (isNumber(from) && isNumber(to))) return to;
  if (to.kind === "enum") return `org.apache.avro.AvroTypeException: value is not a ${to.name}`;
  return from.kind === "null" ? EXCEPTIONS.nullPointer : EXCEPTIONS.classCast;
}
