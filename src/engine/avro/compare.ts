import type { FieldRow } from "../format/field-map";
import type { Finding } from "../format/finding";
import type { Versions } from "../rules/avro-params";
import { checkExpansion } from "./budget";
import { schemasEqual } from "./equality";
import { Explainer } from "./explain/explain";
import { Notes } from "./explain/notes";
import { placeRoot, rowOf, type ReaderWriter } from "./explain/placed-type";
import { recordShowing } from "./explain/witness";
import { applyAliases } from "./resolve/aliases";
import { Check, type CheckResult } from "./resolve/check";
import type { SetupFailure } from "./resolve/failure";
import { Planner, type Step } from "./resolve/plan";
import { readByPlan, type ReadResult } from "./resolve/read";
import type { AvroSchema } from "./schema";
import { sampleAvroValue } from "./values/sample";
import { sameValue, type AvroValue } from "./values/value";

export interface CompareOptions {
  /** Where the two schemas stand in the type that holds them. */
  path?: string;
  /** In a registry, the two versions' numbers, for the findings to name. */
  versions?: Versions;
  /** Leaves out of `fields` the rows of which there is plainly nothing to say. */
  changesOnly?: boolean;
}

/** `compatible` and `problems` are Java's check. `read` is Java's decoder. They can disagree. */
export interface AvroComparison extends CheckResult {
  /** Java's `Schema.equals`. */
  equal: boolean;
  /** The writer is the old side, and the reader the new one. */
  fields: FieldRow;
  /** One of them `fails` whenever the check does, or the decoder can. */
  findings: Finding[];
  /** What the decoder does, unless it cannot be set up. */
  plan: Step | undefined;
  read(value: AvroValue): ReadResult;
  /** Distinct values of the writer's: one that shows each problem that a value can show. */
  witnesses(): AvroValue[];
  /** Three plausible values of the writer's, then the witnesses that differ from them. */
  samples(): AvroValue[];
}

const MOST_WITNESSES = 12;
const MOST_WITNESSES_TRIED = 60;
/** Each witness is a whole record, so a very wide schema gets fewer. */
const MOST_WITNESS_FIELDS = 50_000;

/** What becomes of data that is written with one schema and read with another. */
export function compareAvro(
  writer: AvroSchema,
  reader: AvroSchema,
  { path = "", versions = {}, changesOnly = false }: CompareOptions = {},
): AvroComparison {
  const size = checkExpansion(writer);
  checkExpansion(reader);
  const check = new Check();
  const result = check.result(writer, reader);
  const renamed = applyAliases(writer, reader);
  const planner = new Planner();
  const plan = planner.plan(renamed.writer, reader);
  const failure = renamed.failure ?? planner.failure;

  const notes = new Notes(versions);
  const ends = { writer: placeRoot(writer, path), reader: placeRoot(reader, path) };
  const both = { ...ends, renamed: renamed.writer };
  const fields = rowOf("kept", both.writer, both.reader);
  new Explainer(check, planner, notes, changesOnly).compare(fields, both);
  noteWhole(notes, fields, both, result, failure);

  const witnesses = (): AvroValue[] => {
    const tried = Math.min(MOST_WITNESSES_TRIED, Math.ceil(MOST_WITNESS_FIELDS / size));
    const records = notes.witnesses.slice(0, tried).map(recordShowing);
    return distinctValues(records).slice(0, MOST_WITNESSES);
  };
  return {
    ...result,
    equal: schemasEqual(writer, reader),
    fields,
    findings: notes.findings,
    plan: failure ? undefined : plan,
    read(value) {
      if (!failure) return readByPlan(plan, value, path);
      return { error: { id: "avro/no-decoder", params: {}, exception: failure.exception } };
    },
    witnesses,
    samples() {
      const plausible = [0, 1, 2].map((variant) => sampleAvroValue(writer, variant));
      return distinctValues([...plausible, ...witnesses()]);
    },
  };
}

/** What holds of the pair as a whole, and so shows at no one field. */
function noteWhole(
  notes: Notes,
  root: FieldRow,
  both: ReaderWriter,
  { compatible, problems }: CheckResult,
  failure: SetupFailure | undefined,
): void {
  const isToldAtItsField = notes.findings.some(({ rule }) => rule === "avro/default-unusable");
  if (failure && !(failure.cause === "reader-default" && isToldAtItsField)) {
    const { cause, name, exception } = failure;
    const witness = { placed: both.writer };
    notes.add(root, both, { rule: "avro/no-decoder", params: { cause, name }, exception, witness });
  }
  if (!compatible && notes.failures === 0) {
    notes.add(root, both, { rule: "avro/check-fails", params: { problems } });
  }
}

function distinctValues(values: (AvroValue | undefined)[]): AvroValue[] {
  const distinct: AvroValue[] = [];
  for (const value of values) {
    if (value !== undefined && !distinct.some((it) => sameValue(it, value))) distinct.push(value);
  }
  return distinct;
}
