import { viewAvroValue, type AvroSchema, type AvroValue } from "../../avro";
import { defaultOf } from "../../avro/defaults";
import { Planner, type RecordStep, type Step } from "../../avro/resolve/plan";
import { convertScalar } from "../../avro/resolve/promotion";
import { readByPlan } from "../../avro/resolve/read";
import {
  labelOf,
  type ArraySchema,
  type MapSchema,
  type RecordSchema,
  type UnionSchema,
} from "../../avro/schema";
import { readPlainJson, unwrapUnion } from "../../avro/values/from-json";
import { scalarFromJson } from "../../avro/values/scalar-from-json";
import { scalarView } from "../../avro/values/view";
import { viewText } from "../../format/value-view";
import type { JsonNode } from "../../json/node";
import {
  giveUp,
  lazily,
  reshapeArray,
  reshapeMap,
  reshapeObject,
  type NewField,
  type OldField,
  type Reshape,
} from "./reshape";
import { Shortcut } from "./shortcut";

/** One place of a record. `within` are the records around it. */
interface Place {
  step: Step;
  writer: AvroSchema;
  reader: AvroSchema;
  within: AvroSchema[];
}

/** Follows a plan from JSON to JSON. */
export function avroShortcut(plan: Step, writer: AvroSchema, reader: AvroSchema): Shortcut {
  return new Shortcut(() => compile({ step: plan, writer, reader, within: [] }));
}

function compile(place: Place): Reshape {
  const { step, writer, within } = place;
  switch (step.kind) {
    case "error":
      return giveUp;
    case "scalar":
      return (node) => {
        const value = convertScalar(scalarOf(writer, node), step.reader);
        return viewText(scalarView(step.reader, value, ""));
      };
    case "enum":
      return symbols(place);
    case "container": {
      const { kind, element } = writer as ArraySchema | MapSchema;
      const reader = step.reader.element;
      const inner = compile({ step: step.element, writer: element, reader, within });
      return kind === "array"
        ? reshapeArray(inner)
        : reshapeMap((key) => JSON.stringify(key), inner);
    }
    case "from-union":
      return fromUnion(place, writer as UnionSchema, step.branches);
    case "into-union": {
      const reader = step.reader.branches[step.branch] as AvroSchema;
      const inner = compile({ step: step.step, writer, reader, within });
      const opening = `{${JSON.stringify(labelOf(reader))}:`;
      return reader.kind === "null" ? inner : (node) => `${opening}${inner(node)}}`;
    }
    case "record":
      // Only the general way knows how deep a recursive value may be.
      if (step.missing || within.includes(writer)) return giveUp;
      return lazily(() => record(step, writer as RecordSchema, [...within, writer]));
  }
}

function scalarOf(writer: AvroSchema, node: JsonNode): AvroValue {
  const value = scalarFromJson(writer, node, true);
  return value === undefined ? giveUp() : value;
}

/** The general way, for one value. */
function resolvedText({ step, reader }: Place, written: AvroValue): string {
  const result = readByPlan(step, written, "");
  return "value" in result ? viewText(viewAvroValue(reader, result.value, "")) : giveUp();
}

function symbols(place: Place): Reshape {
  const texts = new Map<AvroValue, string>();
  return (node) => {
    const symbol = scalarOf(place.writer, node);
    if (!texts.has(symbol)) texts.set(symbol, resolvedText(place, symbol));
    return texts.get(symbol) as string;
  };
}

function fromUnion(place: Place, union: UnionSchema, steps: Step[]): Reshape {
  const branches = union.branches.map((writer, index) =>
    lazily(() => compile({ ...place, step: steps[index] as Step, writer })),
  );
  const ofNull = branches[union.indexes.get("null") ?? -1] ?? giveUp;
  const [only, ...others] = branches.filter((branch) => branch !== ofNull);
  const ofBare = only && others.length === 0 ? only : anyScalar(place);
  return (node) => {
    if (node.kind === "null") return ofNull(node);
    const wrapped = unwrapUnion(union, node, true);
    return wrapped ? (branches[wrapped.branch] as Reshape)(wrapped.content) : ofBare(node);
  };
}

/** Which of several branches takes a bare value is for the general way to say. */
function anyScalar(place: Place): Reshape {
  return (node) => {
    if (node.kind === "object" || node.kind === "array") giveUp();
    const reading = readPlainJson(place.writer, node, "");
    const isClean = "value" in reading && reading.warnings.length === 0;
    return isClean ? resolvedText(place, reading.value) : giveUp();
  };
}

/** `writer` has the names that the JSON has. The step's own has the reader's aliases applied. */
function record(
  { reader, sources }: RecordStep,
  writer: RecordSchema,
  within: AvroSchema[],
): Reshape {
  const kept = new Map(
    [...sources].map(([{ type }, { position, step }]) => [position, { step, reader: type }]),
  );
  const planner = new Planner();
  const oldFields = writer.fields.map((field): OldField => {
    const { name, type, position } = field;
    // A dropped field is read as itself.
    const target = kept.get(position) ?? { step: planner.plan(type, type), reader: type };
    const place = { ...target, writer: type, within };
    const absent = lazily(() => {
      const fallback = defaultOf(field);
      if (fallback === undefined) return giveUp;
      const text = resolvedText(place, fallback);
      return () => text;
    });
    return { name, present: compile(place), absent };
  });
  const newFields = reader.fields.map((field): NewField => {
    const { name, type } = field;
    const source = sources.get(field)?.position;
    if (source !== undefined) return { name, source };
    return { name, text: viewText(viewAvroValue(type, defaultOf(field) ?? null, "")) };
  });
  return reshapeObject(oldFields, newFields);
}
