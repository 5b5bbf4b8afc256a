import type { JsonNode } from "../json/node";
import type { SourceRange } from "../format/source";

// prettier-ignore
const PRIMITIVES = [
  "null", "boolean", "int", "long", "float", "double", "bytes", "string",
] as const;

export type PrimitiveKind = (typeof PRIMITIVES)[number];

/** The keys that Avro gives no meaning of its own, `logicalType` among them. */
export type Props = ReadonlyMap<string, JsonNode>;

export const NO_PROPS: Props = new Map();

interface SchemaBase {
  props: Props;
  /** A named type's name where it is defined; the whole of any other type. */
  range: SourceRange;
}

interface NamedBase extends SchemaBase {
  /** Without its namespace. */
  name: string;
  fullName: string;
  /** Full names. */
  aliases: string[];
  doc?: string;
}

export interface PrimitiveSchema extends SchemaBase {
  kind: PrimitiveKind;
}

export interface RecordSchema extends NamedBase {
  kind: "record";
  isError: boolean;
  fields: Field[];
  fieldsByName: Map<string, Field>;
}

export interface Field {
  name: string;
  position: number;
  type: AvroSchema;
  default?: JsonNode;
  aliases: string[];
  order: string;
  doc?: string;
  props: Props;
  /** Its name in the source. */
  range: SourceRange;
}

export interface EnumSchema extends NamedBase {
  kind: "enum";
  symbols: string[];
  ordinals: Map<string, number>;
  default?: string;
}

export interface FixedSchema extends NamedBase {
  kind: "fixed";
  size: number;
}

export interface ArraySchema extends SchemaBase {
  kind: "array";
  element: AvroSchema;
}

export interface MapSchema extends SchemaBase {
  kind: "map";
  element: AvroSchema;
}

export interface UnionSchema extends SchemaBase {
  kind: "union";
  branches: AvroSchema[];
  /** Each branch's index by its `labelOf`. */
  indexes: Map<string, number>;
}

export type NamedSchema = RecordSchema | EnumSchema | FixedSchema;

/** A graph: every use of a named type is the same object, so a recursive type is a cycle. */
export type AvroSchema = PrimitiveSchema | NamedSchema | ArraySchema | MapSchema | UnionSchema;

const PRIMITIVE_NAMES = new Set<string>(PRIMITIVES);

export function isPrimitiveKind(name: string): name is PrimitiveKind {
  return PRIMITIVE_NAMES.has(name);
}

export function isNamed(schema: AvroSchema): schema is NamedSchema {
  return "fullName" in schema;
}

/** What Java calls a type: in a union's JSON, and in its exceptions. */
export function labelOf(schema: AvroSchema): string {
  return isNamed(schema) ? schema.fullName : schema.kind;
}

export function namespaceOf(fullName: string): string {
  return fullName.slice(0, Math.max(0, fullName.lastIndexOf(".")));
}

export function shortName(fullName: string): string {
  return fullName.slice(fullName.lastIndexOf(".") + 1);
}

/** A union's branches, or any other type as its own one branch. */
export function branchesOf(schema: AvroSchema): AvroSchema[] {
  return schema.kind === "union" ? schema.branches : [schema];
}

export function isNullable(schema: AvroSchema): boolean {
  return schema.kind === "null" || (schema.kind === "union" && schema.indexes.has("null"));
}

/** The types directly inside this one. */
export function partsOf(schema: AvroSchema): AvroSchema[] {
  if (schema.kind === "record") return schema.fields.map(({ type }) => type);
  if (schema.kind === "union") return schema.branches;
  return "element" in schema ? [schema.element] : [];
}

/** The schema and every type that it uses, once each, parents first. */
export function typesWithin(schema: AvroSchema): Set<AvroSchema> {
  const types = new Set([schema]);
  for (const type of types) {
    for (const part of partsOf(type)) types.add(part);
  }
  return types;
}

/** Whether the compatibility check takes two named types for the same one. */
export function namesMatch(writer: NamedSchema, reader: NamedSchema): boolean {
  return writer.name === reader.name || reader.aliases.includes(writer.fullName);
}
