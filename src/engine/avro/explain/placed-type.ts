import { fieldPath, type FieldRow, type FieldSide, type Outcome } from "../../format/field-map";
import type { SourceRange } from "../../format/source";
import { branchName, elementName, elementPath } from "../paths";
import type { ArraySchema, AvroSchema, Field, MapSchema } from "../schema";
import { avroTypeName } from "../type-name";

/** A type at one place in one schema. */
export interface PlacedType {
  name: string;
  path: string;
  type: AvroSchema;
  range: SourceRange;
  /** The nearest field around it. */
  field?: Field;
  /** The type that holds it, and its position among that type's fields or branches. */
  within?: { parent: PlacedType; index: number };
}

/** A place where a writer's type meets a reader's. */
export interface ReaderWriter {
  writer: PlacedType;
  reader: PlacedType;
  /** The writer's type as the decoder sees it, after the reader's aliases. */
  renamed: AvroSchema;
}

export function placeRoot(type: AvroSchema, path: string): PlacedType {
  const name = path === "" ? avroTypeName(type) : (/\[]$|{\w+}$|[^.]*$/.exec(path)?.[0] ?? path);
  return { name, path, type, range: type.range };
}

export function placeField(parent: PlacedType, field: Field): PlacedType {
  const { name, type, range, position: index } = field;
  return {
    name,
    path: fieldPath(parent.path, name),
    type,
    range,
    field,
    within: { parent, index },
  };
}

export function placeElement(parent: PlacedType, container: ArraySchema | MapSchema): PlacedType {
  return {
    ...parent,
    name: elementName(container),
    path: elementPath(parent.path, container),
    type: container.element,
    within: { parent, index: 0 },
  };
}

/** A branch of a union. A type that is no union is its own only branch. */
export function placeBranch(parent: PlacedType, index: number): PlacedType {
  const type = parent.type.kind === "union" ? parent.type.branches[index] : undefined;
  if (!type) return parent;
  const placed = { ...parent, type, within: { parent, index } };
  const name = branchName(parent.type, type);
  if (name === undefined) return placed;
  return { ...placed, name, path: fieldPath(parent.path, name), range: type.range };
}

export function sideOf({ name, path, type, range }: PlacedType): FieldSide {
  return { name, path, type: avroTypeName(type), range };
}

export function rowOf(outcome: Outcome, writer?: PlacedType, reader?: PlacedType): FieldRow {
  const [old, next] = [writer && sideOf(writer), reader && sideOf(reader)];
  return { outcome, risk: "none", old, new: next, children: [] };
}
