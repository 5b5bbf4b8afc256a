import { fieldPath, type FieldRow, type FieldSide, type Outcome } from "../../format/field-map";
import type { SourceRange } from "../../format/source";
import { branchName, elementName, elementPath } from "../paths";
import type { ArraySchema, AvroSchema, Field, MapSchema } from "../schema";
import { avroTypeName } from "../type-name";

/** A type at one place in one schema. */
export interface End {
  name: string;
  path: string;
  type: AvroSchema;
  range: SourceRange;
  /** The nearest field around it. */
  field?: Field;
  /** The type that holds it, and its position among that type's fields or branches. */
  within?: { parent: End; index: number };
}

/** A place where a writer's type meets a reader's. */
export interface Spot {
  writer: End;
  reader: End;
  /** The writer's type as the decoder sees it, after the reader's aliases. */
  renamed: AvroSchema;
}

export function rootEnd(type: AvroSchema, path: string): End {
  const name = path === "" ? avroTypeName(type) : (/\[]$|{\w+}$|[^.]*$/.exec(path)?.[0] ?? path);
  return { name, path, type, range: type.range };
}

export function fieldEnd(parent: End, field: Field): End {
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

export function elementEnd(parent: End, container: ArraySchema | MapSchema): End {
  return {
    ...parent,
    name: elementName(container),
    path: elementPath(parent.path, container),
    type: container.element,
    within: { parent, index: 0 },
  };
}

/** A branch of a union. A type that is no union is its own only branch. */
export function branchEnd(parent: End, index: number): End {
  const type = parent.type.kind === "union" ? parent.type.branches[index] : undefined;
  if (!type) return parent;
  const end = { ...parent, type, within: { parent, index } };
  const name = branchName(parent.type, type);
  if (name === undefined) return end;
  return { ...end, name, path: fieldPath(parent.path, name), range: type.range };
}

export function sideOf({ name, path, type, range }: End): FieldSide {
  return { name, path, type: avroTypeName(type), range };
}

export function rowOf(outcome: Outcome, writer?: End, reader?: End): FieldRow {
  const [old, next] = [writer && sideOf(writer), reader && sideOf(reader)];
  return { outcome, risk: "none", old, new: next, children: [] };
}
