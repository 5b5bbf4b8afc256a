import { fieldPath } from "../format/field-map";
import { memoized } from "../util/memo";
import type { ArraySchema, AvroSchema, MapSchema } from "./schema";

export function elementName({ kind }: ArraySchema | MapSchema): string {
  return kind === "array" ? "[]" : "{value}";
}

export function elementPath(path: string, container: ArraySchema | MapSchema): string {
  return path + elementName(container);
}

/** A union adds to a path only where it must: to tell the fields of several records apart. */
export function branchPath(path: string, union: AvroSchema, branch: AvroSchema): string {
  const name = branchName(union, branch);
  return name === undefined ? path : fieldPath(path, name);
}

export function branchName(union: AvroSchema, branch: AvroSchema): string | undefined {
  if (union.kind !== "union" || branch.kind !== "record") return undefined;
  return recordNames(union).get(branch);
}

const recordNames = memoized((union: AvroSchema & { kind: "union" }): Map<AvroSchema, string> => {
  const records = union.branches.filter((branch) => branch.kind === "record");
  if (records.length < 2) return new Map();
  const hasNamesakes = new Set(records.map(({ name }) => name)).size < records.length;
  return new Map(records.map((record) => [record, hasNamesakes ? record.fullName : record.name]));
});
