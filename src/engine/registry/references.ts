import { isNamed, typesWithin, type AvroSchema, type NamedSchema } from "../avro";
import { unwrapRegistryReply } from "../avro/paste/registry-reply";
import type { Version } from "./history";

/** One of a version's reference files, as the registry knows it. */
export interface Reference {
  /** Its place among the version's references. */
  index: number;
  fileIndex: number;
  /** The registry names a reference after its type. */
  name: string;
  /** The file's types that the version uses, without those that another of them holds. */
  types: NamedSchema[];
  /** Absent until the user or a registry's reply gives it. */
  subject?: string;
  version?: number;
}

export function isDefinedIn({ range }: AvroSchema, fileIndex: number): boolean {
  return range.input === "references" && range.fileIndex === fileIndex;
}

/** The references whose types the version uses, directly or through another. */
export function referencesOf(version: Version): Reference[] {
  const { references, schema } = version;
  if (references.length === 0) return [];
  const used = [...typesWithin(schema)].filter(isNamed).filter((type) => type !== schema);
  const listed = unwrapRegistryReply(version.given.text)?.references ?? [];
  return references.flatMap(({ fileIndex, text }, index) => {
    const types = outermost(used.filter((type) => isDefinedIn(type, fileIndex)));
    const name = types[0]?.fullName;
    if (name === undefined) return [];
    // A text that is still a registry's reply says where it, or what it refers to, is registered.
    const own = version.given.references?.[index];
    const origins = [own, listed.find((it) => it.name === name), unwrapRegistryReply(text)];
    const { subject, version: number } = origins.find((it) => it?.subject) ?? own ?? {};
    return [{ index, fileIndex, name, types, subject: subject || undefined, version: number }];
  });
}

function outermost(types: NamedSchema[]): NamedSchema[] {
  const held = new Set<AvroSchema>();
  const outer: NamedSchema[] = [];
  for (const type of types.toSorted((a, b) => a.range.start - b.range.start)) {
    if (held.has(type)) continue;
    outer.push(type);
    for (const inner of typesWithin(type)) held.add(inner);
  }
  return outer;
}
