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
  const used = new Set([...topLevel, ...records].flatMap(namedTypesUsedBy));

  const merits = (schema: AvroSchema): number[] => [
    Number(!used.has(schema)),
    Number(mains.has(schema)),
    Number(schema.kind === "record"),
    schema.kind === "record" ? schema.fields.length : 0,
  ];
  const ranked = topLevel.toSorted((a, b) => {
    const own = merits(a);
    const differences = merits(b).map((merit, index) => merit - (own[index] ?? 0));
    return differences.find((difference) => difference !== 0) ?? 0;
  });
  return [...new Set([...ranked, ...records])];
}

/** A file that lists named types is a union to Avro, but a library of types to its author. */
function isTypeList(schema: AvroSchema): boolean {
  return schema.kind === "union" && schema.branches.length > 0 && schema.branches.every(isNamed);
}

function namedTypesUsedBy(owner: AvroSchema): AvroSchema[] {
  const within = (schema: AvroSchema): AvroSchema[] =>
    partsOf(schema).flatMap((part) => (isNamed(part) ? [part] : within(part)));
  return within(owner).filter((type) => type !== owner);
}
