import type { AvroSchema } from "../avro";
import type { JavaType } from "../jvm/types";
import type { JavaValue } from "../jvm/value";

export const BYTES = "byte[]";

interface ShapeBase {
  /** The type as the field map writes it. */
  label: string;
  nullable: boolean;
  /** Its type in Java source. What is inside an Avro record has none. */
  type?: JavaType;
  /** Never a union: that is `nullable`, or a `choice`. */
  schema?: AvroSchema;
  /** Whether Avro's JSON wraps its values, as a branch of a union. */
  inUnion?: boolean;
}

/**
 * A Java type or an Avro schema, by what its values look like once exported. Conversions are
 * planned between shapes, so they do not depend on either side's serializer or language.
 */
export type Shape = ShapeBase &
  (
    | { kind: "scalar"; className: string }
    | { kind: "enum"; name: string; constants: string[] }
    | { kind: "sequence"; container: "array" | "list" | "set"; element: Shape }
    | { kind: "map"; key: Shape; value: Shape }
    | { kind: "optional"; content: Shape }
    /** `id` includes type arguments. Fields are found on demand, since a type may hold itself. */
    | { kind: "object"; name: string; id: string; fields: () => ShapeField[] }
    /** A class with its subclasses, or a union of several types. */
    | { kind: "choice"; name?: string; options: Shape[] }
    /** A type that could hold anything, such as `Object`, or one whose source is missing. */
    | { kind: "opaque"; missing?: string }
  );

export type ShapeOf<Kind extends Shape["kind"]> = Extract<Shape, { kind: Kind }>;

export interface ShapeField {
  name: string;
  aliases: string[];
  shape: Shape;
  /** What it holds if nothing is put there. Undefined if something must be. */
  start: () => JavaValue | undefined;
}

export function nonNull(shape: Shape): Shape {
  return { ...shape, nullable: false };
}

/** What tells the options of a choice apart, as `Values.typeOf` does in the job. */
export function tagOf(shape: Shape): string {
  switch (shape.kind) {
    case "scalar":
      return shape.className;
    case "enum":
    case "object":
      return shape.name;
    default:
      return shape.kind === "sequence" ? "list" : shape.kind;
  }
}

export function optionFor(options: Shape[], value: NonNullable<JavaValue>): Shape | undefined {
  if (value.kind === "computed") return undefined;
  const isList = value.kind === "sequence" && value.className !== BYTES;
  const tag = value.kind === "map" ? "map" : value.className;
  return options.find((option) => tagOf(option) === (isList ? "list" : tag));
}

export function once<Value>(compute: () => Value): () => Value {
  let known: { value: Value } | undefined;
  return () => (known ??= { value: compute() }).value;
}
