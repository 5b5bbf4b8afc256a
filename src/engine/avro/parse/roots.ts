import { isNamed, partsOf, type AvroSchema, type NamedSchema } from "../schema";

export interface FileSchemas {
  /** The types that a protocol or an IDL file lists. */
  types: AvroSchema[];
  /** The schema that the file as a whole stands for, if it does. */
  main?: AvroSchema;
}

/**
 * The schemas that could be the root. Likeliest is one that no other uses, then one that is a file
 * to itself, then a record, then the one with most fields. Records defined inside them come last.
 */
export function rankRoots(files: FileSchemas[], types: Map<string, NamedSchema>): AvroSchema[] {
  const mains = new Set(files.flatMap(({ main }) => (main && !isTypeList(main) ? [main] : [])));
  const listed = files.flatMap((file) => [
    ...file.types,
    ...(file.main && isTypeList(file.main) ? partsOf(file.main) : []),
  ]);
  const topLevel = [...new Set([...mains, ...listed])];
  const records = [...types.values()].filter(({ kind }) => kind === "record");
  const used = new Set<AvroSchema>();
  for (const owner of new Set([...topLevel, ...records])) addTypesUsed(owner, owner, used);

  const rated = topLevel.map((schema) => ({
    schema,
    merit:
      4 * Number(!used.has(schema)) +
      2 * Number(mains.has(schema)) +
      Number(schema.kind === "record"),
    fields: schema.kind === "record" ? schema.fields.length : 0,
  }));
  const ranked = rated
    .toSorted((a, b) => b.merit - a.merit || b.fields - a.fields)
    .map(({ schema }) => schema);
  return [...new Set([...ranked, ...records])];
}

/** A file that lists named types is a union to Avro, but a library of types to its author. */
function isTypeList(schema: AvroSchema): boolean {
  return schema.kind === "union" && schema.branches.length > 0 && schema.branches.every(isNamed);
}

/** Adds the named types that stand in `within`, which is the owner or an unnamed part of it. */
function addTypesUsed(owner: AvroSchema, within: AvroSchema, used: Set<AvroSchema>): void {
  for (const part of partsOf(within)) {
    if (!isNamed(part)) addTypesUsed(owner, part, used);
    else if (part !== owner) used.add(part);
  }
}
