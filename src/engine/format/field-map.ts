import { preorder } from "../util/preorder";
import type { Risk } from "./risk";
import type { SourceRange } from "./source";

/** A field's fate. */
export type Outcome =
  | "kept"
  /** Only on the new side. */
  | "added"
  /** Its value is lost. It has a new side too if a field of the same name starts empty. */
  | "dropped"
  /** Has another name. Its risk tells whether the value follows (an alias) or is lost. */
  | "renamed"
  /** Converted to a wider type. */
  | "promoted"
  /** The bytes are read, but with another meaning or under other conditions. */
  | "reinterpreted"
  | "incompatible"
  /** Nobody can see what happens inside it. */
  | "opaque";

export interface FieldSide {
  /** A field's name, or `[]`, `{key}` or `{value}` for the content of a container. */
  name: string;
  /** Unique on its side. Values, byte spans and findings point at a field by it. */
  path: string;
  /** The type as the user wrote it, short. */
  type: string;
  serializer?: string;
  /** The field's name in the source. */
  range?: SourceRange;
}

/** One row of the field map, with the rows inside it. The root row is the type itself. */
export interface FieldRow {
  outcome: Outcome;
  /** The risk of this row's own findings, without those of its children. */
  risk: Risk;
  old?: FieldSide;
  new?: FieldSide;
  children: FieldRow[];
}

export function fieldPath(parent: string, name: string): string {
  return parent === "" ? name : `${parent}.${name}`;
}

/** The row and all rows inside it, parents first. */
export function allRows(root: FieldRow): FieldRow[] {
  return preorder(root, ({ children }) => children);
}
