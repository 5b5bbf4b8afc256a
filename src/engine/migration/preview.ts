import type { Sides } from "../flink/open";
import { fieldPath, type FieldRow, type FieldSide } from "../format/field-map";
import { changeMarker } from "../format/mark-changes";
import { message } from "../format/message";
import type { Migration } from "../format/migration";
import { invalidRecord, recordResult, type Rewrite } from "../format/record-result";
import type { SourceRange } from "../format/source";
import { viewText } from "../format/value-view";
import { childrenOf } from "../java/nodes";
import type { Program } from "../java/program";
import { canonicalConstructor, runRecordConstructor } from "../java/run";
import { Thrown } from "../jvm/thrown";
import { simpleName } from "../jvm/types";
import type { Instance, JavaValue, ValueOf } from "../jvm/value";
import type { InputRecord } from "../flink/source/records";
import { attempt } from "../util/attempt";
import { BYTES, optionFor, type Shape, type ShapeField } from "./shape";
import type { ClassConversion, Decision, Step, StepOf } from "./step";
import { exported, viewByShape } from "./view";

type Entry = [key: JavaValue, value: JavaValue];

/** Where the generated code would throw. */
class Unconvertible extends Error {
  constructor(readonly path: string) {
    super(path);
  }
}

/** Where a value is in the old record, and where it goes in the new one. */
type Paths = Sides<string>;

/** What the job makes of each record. `program` has the new classes. */
export function preview(
  records: InputRecord[],
  step: Step,
  program: Program,
): Pick<Migration, "records" | "fields"> {
  const run = new Run(program);
  const rewrites = records.map((record) =>
    "problem" in record ? record : run.rewrite(record, step),
  );
  const fields: FieldRow = { outcome: "kept", risk: "none", children: [...run.rows.values()] };
  const mark = changeMarker(fields);
  const results = rewrites.map((rewrite, index) =>
    "problem" in rewrite ? invalidRecord(rewrite.problem) : recordResult(rewrite, index, mark),
  );
  return { records: results, fields };
}

/** Takes records through the steps, as the generated Java does. */
class Run {
  /** Which old field each new one came from, so that a renamed value is not marked as lost. */
  readonly rows = new Map<string, FieldRow>();

  constructor(private readonly program: Program) {}

  rewrite({ value, range }: { value: JavaValue; range?: SourceRange }, step: Step): Rewrite {
    const before = { value: viewByShape(value, step.from, "") };
    const converted = attempt(Unconvertible, () => this.convert(value, step, { old: "", new: "" }));
    if (converted instanceof Unconvertible) {
      const place = converted.path || step.from.label;
      return { range, before, error: message("migration/record-throws", { place }) };
    }
    return { range, before, after: { value: viewByShape(converted, step.to, "") } };
  }

  private convert(held: JavaValue, step: Step, at: Paths): JavaValue {
    const value = exported(held);
    if (step.kind === "decide") return undecided(step.decision);
    if (step.kind === "optional") return this.convert(value, step.content, at);
    if (step.kind === "except") {
      if (isException(value, step)) return undecided(step.decision);
      return this.convert(value, step.otherwise, at);
    }
    if (value === null || value.kind === "computed") return value;
    const converted = this.convertInstance(value, step, at);
    if (converted === undefined) throw new Unconvertible(at.new);
    return converted;
  }

  private convertInstance(value: Instance, step: Step, at: Paths): JavaValue | undefined {
    const inside = (part: string): Paths => ({ old: at.old + part, new: at.new + part });
    if (step.kind === "cast") return step.cast.apply(value);
    if (step.kind === "constant" && step.to.kind === "enum") {
      return { ...value, className: step.to.name };
    }
    if (step.kind === "choice") {
      const option = step.options.find(({ from }) => optionFor([from], value));
      return option && this.convert(value, option, at);
    }
    if (step.kind === "items" && value.kind === "sequence") {
      const items = value.items.map((item) => this.convert(item, step.item, inside("[]")));
      const entries = items.map((item): Entry => [item, item]);
      return { ...value, items: merged(entries, step.item.to, step.merge).map(([, item]) => item) };
    }
    if (step.kind === "entries" && value.kind === "map") {
      const entries = value.entries.map(([key, entry]): Entry => [
        this.convert(key, step.key, inside("{key}")),
        this.convert(entry, step.value, inside("{value}")),
      ]);
      return { ...value, entries: merged(entries, step.key.to, step.merge) };
    }
    if (step.kind !== "object" || value.kind !== "object") return undefined;
    const isExpected = value.className === step.conversion.from.name;
    return isExpected ? this.convertObject(value, step.conversion, at) : undefined;
  }

  private convertObject(old: ValueOf<"object">, conversion: ClassConversion, at: Paths): JavaValue {
    const fields = new Map<string, JavaValue>();
    for (const { field, source, step } of conversion.fields) {
      const inner = this.noteRow(at, source, field);
      const input = source ? (old.fields.get(source.name) ?? null) : old;
      fields.set(field.name, step ? this.convert(input, step, inner) : (field.start() ?? null));
    }
    for (const field of conversion.dropped) this.noteRow(at, field);
    return this.construct({ kind: "object", className: conversion.to.name, fields }, at.new);
  }

  /** Returns the paths of the two fields. */
  private noteRow(at: Paths, source?: ShapeField, target?: ShapeField): Paths {
    const sideOf = (field: ShapeField | undefined, parent: string): FieldSide | undefined =>
      field && { name: field.name, path: fieldPath(parent, field.name), type: field.shape.label };
    const sides = { old: sideOf(source, at.old), new: sideOf(target, at.new) };
    const paths = { old: sides.old?.path ?? "", new: sides.new?.path ?? "" };
    const outcome = source && target ? "kept" : "dropped";
    this.rows.set(`${paths.old} ${paths.new}`, { ...sides, outcome, risk: "none", children: [] });
    return paths;
  }

  /** A Java record's constructor can change its components, or refuse them. */
  private construct(object: ValueOf<"object">, path: string): JavaValue {
    const javaClass = this.program.find(object.className);
    const constructor = javaClass && canonicalConstructor(javaClass);
    if (!constructor?.body) return object;
    const statements = childrenOf(constructor.body);
    const run = attempt(Thrown, () =>
      runRecordConstructor(this.program, constructor, statements, object.fields),
    );
    if (run instanceof Thrown) throw new Unconvertible(path);
    if (run.followedAll) return { ...object, fields: run.fields };
    return { kind: "computed", expression: `new ${simpleName(object.className)}(…)` };
  }
}

function merged(entries: Entry[], keyShape: Shape, merge: Decision | undefined): Entry[] {
  if (!merge) return entries;
  const byKey = new Map<string, Entry>();
  for (const [key, value] of entries) {
    const text = viewText(viewByShape(key, keyShape, ""));
    // Whether keys that wait for a decision collide is not known yet.
    const id = text.includes('"@computed"') ? String(byKey.size) : `=${text}`;
    byKey.set(id, [key, byKey.has(id) ? undecided(merge) : value]);
  }
  return [...byKey.values()];
}

function undecided({ method }: Decision): JavaValue {
  return { kind: "computed", expression: `${method}()` };
}

function isException(value: JavaValue, { when, decision }: StepOf<"except">): boolean {
  if (value === null || when === "null") return value === null && when === "null";
  if (when === "lost-constant") return value.kind === "enum" && decision.names.includes(value.name);
  if (value.kind === "sequence") return value.className !== BYTES;
  return ["object", "enum", "map", "verbatim"].includes(value.kind);
}
