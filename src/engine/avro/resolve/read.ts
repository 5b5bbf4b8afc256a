import { fieldPath } from "../../format/field-map";
import type { RecordError } from "../../format/record-result";
import { defaultOf } from "../defaults";
import { branchPath, elementPath } from "../paths";
import type { AvroSchema } from "../schema";
import { branchOf, mapValues, valueAt, type AvroValue, type UnionValue } from "../values/value";
import { missingFieldException, missingSymbolException } from "./failure";
import { type RecordStep, type Step } from "./plan";
import { convertScalar } from "./promotion";

export type ReadResult = { value: AvroValue } | { error: RecordError };

class Unreadable extends Error {
  constructor(
    readonly path: string,
    readonly exception: string,
  ) {
    super(exception);
  }
}

/** Follows a plan: what Java's decoder makes of a value that was written with another schema. */
export function readByPlan(plan: Step, value: AvroValue, path: string): ReadResult {
  try {
    return { value: read(plan, value, path) };
  } catch (error) {
    if (!(error instanceof Unreadable)) throw error;
    const { exception } = error;
    return { error: { id: "avro/unreadable", params: { path: error.path }, exception } };
  }
}

function read(step: Step, value: AvroValue, path: string): AvroValue {
  switch (step.kind) {
    case "error":
      throw new Unreadable(path, step.exception);
    case "scalar":
      return convertScalar(value, step.reader);
    case "enum": {
      const symbol = value as string;
      const known = step.reader.ordinals.has(symbol) ? symbol : step.reader.default;
      if (known === undefined) throw new Unreadable(path, missingSymbolException(symbol));
      return known;
    }
    case "container": {
      const inner = elementPath(path, step.reader);
      const readElement = (element: AvroValue): AvroValue => read(step.element, element, inner);
      return Array.isArray(value) ? value.map(readElement) : mapValues(value, readElement);
    }
    case "from-union": {
      const written = value as UnionValue;
      return read(step.branches[written.branch] as Step, written.value, path);
    }
    case "into-union": {
      const { reader, branch } = step;
      const type: AvroSchema = branchOf(reader, { branch, value });
      return { branch, value: read(step.step, value, branchPath(path, reader, type)) };
    }
    case "record":
      return readRecord(step, value, path);
  }
}

function readRecord(step: RecordStep, value: AvroValue, path: string): AvroValue {
  const { writer, reader, missing } = step;
  if (missing) {
    const exception = missingFieldException(writer, reader, missing.name);
    throw new Unreadable(fieldPath(path, missing.name), exception);
  }
  const values = reader.fields.map((field) =>
    step.sources.has(field) ? null : (defaultOf(field) ?? null),
  );
  for (const [field, source] of step.sources) {
    const written = valueAt(value, source.position);
    values[field.position] = read(source.step, written, fieldPath(path, field.name));
  }
  return values;
}
