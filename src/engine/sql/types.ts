import { memoized } from "../util/memo";
import { refuse } from "../format/diagnostic";
import { LIMITS } from "../format/limits";
import type { SourceRange } from "../format/source";
import { quoteName } from "./quote";

export interface SqlType {
  /** In upper case and without synonyms. `ANY` stands for a type that we cannot infer. */
  name: string;
  nullable: boolean;
  /** A length, a precision, or a precision and a scale. */
  size?: number[];
  /** The element of an ARRAY or MULTISET, or the key and the value of a MAP. */
  parts?: SqlType[];
  /** Of a ROW. */
  fields?: RowField[];
}

export interface RowField {
  name: string;
  type: SqlType;
  range: SourceRange;
}

export const ANY = sqlType("ANY");

/** The length of STRING and BYTES. */
export const LONGEST = 2 ** 31 - 1;

/** Narrowest first. */
const NUMBERS = ["TINYINT", "SMALLINT", "INT", "BIGINT", "DECIMAL", "FLOAT", "DOUBLE"];
const FAMILIES = [
  NUMBERS,
  ["CHAR", "VARCHAR", "STRING"],
  ["BINARY", "VARBINARY", "BYTES"],
  ["TIMESTAMP", "TIMESTAMP_LTZ"],
];
/** Without a size, DDL gives these one that may be too small. */
// prettier-ignore
const NEED_A_SIZE = new Set([
  "DECIMAL", "CHAR", "VARCHAR", "BINARY", "VARBINARY", "TIME", "TIMESTAMP", "TIMESTAMP_LTZ",
]);
const INTEGER_DIGITS = [3, 5, 10, 19];

export function sqlType(name: string, ...size: number[]): SqlType {
  return { name, nullable: true, size: size.length > 0 ? size : undefined };
}

export function withNullable(type: SqlType, nullable: boolean): SqlType {
  return type.nullable === nullable ? type : { ...type, nullable };
}

export function isNumber({ name }: SqlType): boolean {
  return NUMBERS.includes(name);
}

/** The type as DDL has it, without its own NOT NULL. */
export function typeName({ name, size, parts, fields }: SqlType): string {
  if (fields) {
    return `ROW<${fields.map((it) => `${quoteName(it.name)} ${fullTypeName(it.type)}`).join(", ")}>`;
  }
  if (parts) return `${name}<${parts.map(fullTypeName).join(", ")}>`;
  return size ? `${name}(${size.join(", ")})` : name;
}

export function fullTypeName(type: SqlType): string {
  return type.nullable ? typeName(type) : `${typeName(type)} NOT NULL`;
}

/** Whether we know enough of the type to write it in DDL. */
export function isDeclarable(type: SqlType): boolean {
  if (["ANY", "NULL", "INTERVAL"].includes(type.name)) return false;
  if (NEED_A_SIZE.has(type.name)) return type.size !== undefined;
  return innerTypes(type).every(isDeclarable);
}

/** Short enough for a row of the column map, and empty if it is not known. */
export function shortTypeName(type: SqlType): string {
  if (type.name === "ANY" || type.name === "NULL") return "";
  if (type.fields) return "ROW";
  return type.parts ? `${type.name}<${type.parts.map(shortTypeName).join(", ")}>` : typeName(type);
}

/** The type that holds values of all the given ones, as of a CASE or a UNION. */
export function commonType(types: SqlType[]): SqlType {
  const nullable = types.some((type) => type.nullable);
  const [first = ANY, ...others] = types.filter(({ name }) => name !== "NULL");
  return withNullable(others.reduce(widerOf, first), nullable);
}

function widerOf(a: SqlType, b: SqlType): SqlType {
  if (a.name === b.name) return a.size?.join() === b.size?.join() ? a : sqlType(a.name);
  const family = familyOf(a, b);
  if (!family) return ANY;
  return sqlType(family.indexOf(a.name) > family.indexOf(b.name) ? a.name : b.name);
}

function familyOf(a: SqlType, b: SqlType): string[] | undefined {
  return FAMILIES.find((family) => family.includes(a.name) && family.includes(b.name));
}

/** From best to worst. `narrows`: Flink casts without being asked, and values may not survive. */
const FITS = ["fits", "unknown", "narrows", "no"] as const;

export type Fit = (typeof FITS)[number];

/** Whether a query's column can be written to a table's column. Nulls are a separate question. */
export function fitOf(from: SqlType, to: SqlType): Fit {
  if (from.name === "NULL") return "fits";
  if (from.name === "ANY" || to.name === "ANY") return "unknown";
  if (from.name !== to.name) return castFit(from, to);
  const [inside, targets] = [innerTypes(from), innerTypes(to)];
  if (inside.length !== targets.length) return "no";
  const fits = inside.map((type, index) => fitOf(type, targets[index] ?? ANY));
  if (overflowsDecimal(from, to)) fits.push("narrows");
  return FITS.findLast((fit) => fits.includes(fit)) ?? "fits";
}

/** The casts that Flink makes unasked. It widens a number, and narrows one only to a DECIMAL. */
function castFit(from: SqlType, to: SqlType): Fit {
  if (from.name === "TIMESTAMP" && (to.name === "DATE" || to.name === "TIME")) return "narrows";
  if (!familyOf(from, to)) return "no";
  // Only a value of fixed length fits, and we do not tell a literal, which is one, from a STRING.
  if (to.name === "CHAR" || to.name === "BINARY") return "unknown";
  if (to.name === "DECIMAL") return overflowsDecimal(from, to) ? "narrows" : "fits";
  return NUMBERS.indexOf(from.name) > NUMBERS.indexOf(to.name) ? "no" : "fits";
}

function innerTypes({ parts, fields }: SqlType): SqlType[] {
  return parts ?? fields?.map(({ type }) => type) ?? [];
}

/** A type can double with each view that wraps it, so each is measured before it goes on. */
export function checkTypeSize(type: SqlType, range: SourceRange): void {
  const { fields, depth } = extentOf(type);
  if (depth > LIMITS.depth) refuse(range, "limit/depth", { limit: LIMITS.depth });
  if (fields > LIMITS.fields) refuse(range, "limit/fields", { limit: LIMITS.fields });
}

const extentOf = memoized((type: SqlType): { fields: number; depth: number } => {
  const extent = { fields: 1, depth: 0 };
  for (const inner of innerTypes(type).map(extentOf)) {
    extent.fields += inner.fields;
    extent.depth = Math.max(extent.depth, inner.depth + 1);
  }
  return extent;
});

function overflowsDecimal(from: SqlType, to: SqlType): boolean {
  if (to.name !== "DECIMAL") return false;
  const rank = NUMBERS.indexOf(from.name);
  if (rank > NUMBERS.indexOf(to.name)) return true;
  const [precision = INTEGER_DIGITS[rank] ?? 0, scale = 0] = from.size ?? [];
  const [room = Infinity, places = 0] = to.size ?? [];
  return scale > places || precision - scale > room - places;
}
