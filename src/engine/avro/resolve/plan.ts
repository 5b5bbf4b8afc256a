import { Budget } from "../budget";
import { defaultOf } from "../defaults";
import { everyPair, sameLayout } from "../equality";
import { PairMap } from "../memo";
import {
  isNamed,
  labelOf,
  type ArraySchema,
  type AvroSchema,
  type EnumSchema,
  type Field,
  type MapSchema,
  type RecordSchema,
  type UnionSchema,
} from "../schema";
import { MOST_BRANCHES_SCANNED, namesakes } from "./check";
import { mismatchException, unusableReaderDefault, type SetupFailure } from "./failure";
import { promotes } from "./promotion";

/** What the decoder does with a value of one type. An error is a step: only reaching it fails. */
export type Step =
  | { kind: "scalar"; reader: AvroSchema }
  | { kind: "enum"; reader: EnumSchema }
  | { kind: "container"; reader: ArraySchema | MapSchema; element: Step }
  | { kind: "from-union"; branches: Step[] }
  | { kind: "into-union"; reader: UnionSchema; branch: number; step: Step }
  | { kind: "error"; exception: string }
  | RecordStep;

export interface RecordStep {
  kind: "record";
  writer: RecordSchema;
  reader: RecordSchema;
  /** For each reader's field that was written, the writer's position, in the writer's order. */
  sources: Map<Field, { position: number; step: Step }>;
  /** A reader's field that was not written and has no default. The whole record then fails. */
  missing?: Field;
}

/** Pairs of fields that the search for union branches may look at, which is quadratic in Java. */
const MOST_FIELD_PAIRS = 2_000_000;

/** Java's `Resolver`, for a writer's schema to which the reader's aliases have been applied. */
export class Planner {
  failure: SetupFailure | undefined;
  private readonly records = new PairMap<RecordStep>();
  private readonly budget = new Budget(MOST_FIELD_PAIRS, "avro/too-many-pairs");

  plan(writer: AvroSchema, reader: AvroSchema): Step {
    if (writer.kind === "union") return this.fromUnion(writer, reader);
    if (reader.kind === "union") {
      return this.intoUnion(writer, reader, this.branchFor(writer, reader));
    }
    if (writer.kind === "record" && reader.kind === "record") return this.record(writer, reader);
    if ("element" in writer && "element" in reader && writer.kind === reader.kind) {
      const plan = (): Step => this.plan(writer.element, reader.element);
      return { kind: "container", reader, element: this.budget.nested(reader.range, plan) };
    }
    if (!scalarsResolve(writer, reader)) return mismatch(writer, reader);
    return reader.kind === "enum" ? { kind: "enum", reader } : { kind: "scalar", reader };
  }

  /** The names of two records are never compared. */
  record(writer: RecordSchema, reader: RecordSchema): RecordStep {
    const known = this.records.get(writer, reader);
    if (known) return known;
    const step: RecordStep = { kind: "record", writer, reader, sources: new Map() };
    this.records.set(writer, reader, step);
    this.budget.spend(1 + writer.fields.length + reader.fields.length, reader.range);

    for (const { name, type, position } of writer.fieldsByName.values()) {
      const field = reader.fieldsByName.get(name);
      if (!field) continue;
      const plan = (): Step => this.plan(type, field.type);
      step.sources.set(field, { position, step: this.budget.nested(field.range, plan) });
    }
    for (const field of reader.fields.filter((unwritten) => !step.sources.has(unwritten))) {
      if (!field.default) step.missing = field;
      else if (!step.missing && defaultOf(field) === undefined) {
        this.failure ??= unusableReaderDefault(field);
      }
    }
    return step;
  }

  /** The index of the reader's branch that the decoder takes, or -1. */
  branchFor(writer: AvroSchema, reader: UnionSchema): number {
    const exact = reader.indexes.get(labelOf(writer)) ?? -1;
    const isExact = reader.branches[exact]?.kind === writer.kind;
    if (writer.kind === "record" && reader.branches.length <= MOST_BRANCHES_SCANNED) {
      // Java tries each record on its way to the match, and a bad default in any of them is fatal.
      for (const branch of isExact ? reader.branches.slice(0, exact) : reader.branches) {
        if (branch.kind === "record") this.record(writer, branch);
      }
    }
    if (isExact) return exact;
    if (writer.kind === "record") return this.branchByShape(writer, reader);
    return isNamed(writer) ? -1 : reader.branches.findIndex((branch) => promotes(writer, branch));
  }

  /** Of the records that fit, the last with the same short name, or else the first. */
  private branchByShape(writer: RecordSchema, reader: UnionSchema): number {
    const fits = (branch: AvroSchema): boolean =>
      branch.kind === "record" && this.fits(writer, branch);
    const namesake = [...new Set(namesakes(writer, reader))].findLast(
      (branch) => isNamed(branch) && branch.name === writer.name && fits(branch),
    );
    return namesake
      ? (reader.indexes.get(labelOf(namesake)) ?? -1)
      : reader.branches.findIndex(fits);
  }

  /** A record that shares no field and needs its first is ruled out without keeping a plan for it. */
  private fits(writer: RecordSchema, reader: RecordSchema): boolean {
    const [first] = reader.fields;
    const isUnrelated =
      first && !first.default && !reader.fields.some(({ name }) => writer.fieldsByName.has(name));
    if (!isUnrelated) return fitsShallowly(this.record(writer, reader));
    this.budget.spend(reader.fields.length, reader.range);
    return false;
  }

  private fromUnion(writer: UnionSchema, reader: AvroSchema): Step {
    const keepsIndex = reader.kind === "union" && everyPair(writer, reader, isAlike);
    const branches = writer.branches.map((branch, index) =>
      keepsIndex ? this.intoUnion(branch, reader, index) : this.plan(branch, reader),
    );
    return { kind: "from-union", branches };
  }

  private intoUnion(writer: AvroSchema, reader: UnionSchema, branch: number): Step {
    const target = reader.branches[branch];
    if (!target) return mismatch(writer, reader);
    return { kind: "into-union", reader, branch, step: this.plan(writer, target) };
  }
}

function mismatch(writer: AvroSchema, reader: AvroSchema): Step {
  return { kind: "error", exception: mismatchException(writer, reader) };
}

function scalarsResolve(writer: AvroSchema, reader: AvroSchema): boolean {
  if (writer.kind !== reader.kind) return promotes(writer, reader);
  return sameShortName(writer, reader) && (writer.kind !== "fixed" || sameLayout(writer, reader));
}

function isAlike(writer: AvroSchema, reader: AvroSchema): boolean {
  return sameShortName(writer, reader) && sameLayout(writer, reader);
}

function sameShortName(writer: AvroSchema, reader: AvroSchema): boolean {
  return !isNamed(writer) || !isNamed(reader) || writer.name === reader.name;
}

/** Java looks one level down only: not into containers, unions or symbols. */
function fitsShallowly(record: RecordStep): boolean {
  const failsOutright = (step: Step): boolean =>
    step.kind === "error" || (step.kind === "record" && step.missing !== undefined);
  return ![record, ...[...record.sources.values()].map(({ step }) => step)].some(failsOutright);
}
