import { DefaultChecker } from "../defaults";
import { schemasEqual } from "../equality";
import { memoized } from "../../util/memo";
import {
  isNamed,
  labelOf,
  partsOf,
  shortName,
  type AvroSchema,
  type NamedSchema,
  type RecordSchema,
  type UnionSchema,
} from "../schema";
import {
  duplicateBranch,
  duplicateField,
  invalidWriterDefault,
  type SetupFailure,
} from "./failure";

export interface Renamed {
  /** The writer's schema under the reader's names. Fields and branches keep their positions. */
  writer: AvroSchema;
  failure?: SetupFailure;
}

interface Aliases {
  types: Map<string, string>;
  /** By the full name of the record that the fields are in. */
  fields: Map<string, Map<string, string>>;
}

/**
 * The decoder knows no aliases: Java renames the writer's schema by them first. It does so twice,
 * in `GenericDatumReader` and again in `Resolver`, so a name can move two steps.
 */
export function applyAliases(writer: AvroSchema, reader: AvroSchema): Renamed {
  const once = renameOnce(writer, reader);
  return once.failure ? once : renameOnce(once.writer, reader);
}

function renameOnce(writer: AvroSchema, reader: AvroSchema): Renamed {
  const aliases = aliasesOf(reader);
  const hasAliases = aliases.types.size > 0 || aliases.fields.size > 0;
  if (!hasAliases || schemasEqual(writer, reader)) return { writer };
  const renamer = new Renamer(aliases);
  return { writer: renamer.rename(writer), failure: renamer.failure };
}

/** Of two claims on a name, the one that Java's walk meets later wins. */
const aliasesOf = memoized((reader: AvroSchema): Aliases => {
  const aliases: Aliases = { types: new Map(), fields: new Map() };
  const seen = new Set<AvroSchema>();

  function visit(schema: AvroSchema): void {
    if (isNamed(schema)) {
      for (const alias of schema.aliases) aliases.types.set(alias, schema.fullName);
    }
    if (schema.kind !== "record") return partsOf(schema).forEach(visit);
    if (seen.has(schema)) return;
    seen.add(schema);
    for (const field of schema.fields) {
      for (const alias of field.aliases) {
        const own = aliases.fields.get(schema.fullName) ?? new Map<string, string>();
        aliases.fields.set(schema.fullName, own.set(alias, field.name));
      }
      visit(field.type);
    }
    const own = aliases.fields.get(schema.fullName);
    if (own) schema.aliases.forEach((alias) => aliases.fields.set(alias, own));
  }

  visit(reader);
  return aliases;
});

/** Goes on past a failure, so that the field map can still show what was meant. */
class Renamer {
  failure: SetupFailure | undefined;
  private readonly records = new Map<RecordSchema, RecordSchema>();
  private readonly open = new Set<RecordSchema>();
  private readonly defaults = new DefaultChecker((record) => this.open.has(record));

  constructor(private readonly aliases: Aliases) {}

  rename(schema: AvroSchema): AvroSchema {
    switch (schema.kind) {
      case "record":
        return this.records.get(schema) ?? this.record(schema);
      case "enum":
      case "fixed":
        return this.aliases.types.has(schema.fullName) ? this.named(schema) : schema;
      case "array":
      case "map":
        return { ...schema, element: this.rename(schema.element) };
      case "union":
        return this.union(schema);
      default:
        return schema;
    }
  }

  private named<Schema extends NamedSchema>(schema: Schema): Schema {
    const fullName = this.aliases.types.get(schema.fullName) ?? schema.fullName;
    return { ...schema, fullName, name: shortName(fullName) };
  }

  private record(schema: RecordSchema): RecordSchema {
    const record: RecordSchema = { ...this.named(schema), fields: [], fieldsByName: new Map() };
    const newNames = this.aliases.fields.get(record.fullName);
    this.records.set(schema, record);
    this.open.add(record);
    for (const old of schema.fields) {
      const name = newNames?.get(old.name) ?? old.name;
      const field = { ...old, name, type: this.rename(old.type) };
      if (field.default && this.defaults.fit(field.type, field.default) === "no") {
        this.failure ??= invalidWriterDefault(field);
      }
      if (record.fieldsByName.has(name)) this.failure ??= duplicateField(name, record.fullName);
      else record.fieldsByName.set(name, field);
      record.fields.push(field);
    }
    this.open.delete(record);
    return record;
  }

  private union(schema: UnionSchema): UnionSchema {
    const branches = schema.branches.map((branch) => this.rename(branch));
    const indexes = new Map<string, number>();
    branches.map(labelOf).forEach((label, index) => {
      if (indexes.has(label)) this.failure ??= duplicateBranch(label);
      indexes.set(label, index);
    });
    return { ...schema, branches, indexes };
  }
}
