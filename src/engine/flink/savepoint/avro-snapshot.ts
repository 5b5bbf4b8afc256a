// Not through Avro's index, which would load avsc for a savepoint that is only inspected.
import { parseAvro } from "../../avro/parse/parse";
import type { AvroSchema } from "../../avro/schema";
import { schemaToJson } from "../../avro/to-json";
import { stringifyJson } from "../../util/json";
import { memoized } from "../../util/memo";
import type { SnapshotOf } from "./snapshot";

/** The schema that a snapshot was made from, which still knows its places in the user's files. */
const SCHEMAS = new WeakMap<SnapshotOf<"avro">, AvroSchema>();

/** The `fileIndex` in the ranges of any other. */
export const IN_NO_FILE = -1;

const textOf = memoized((schema: AvroSchema) => stringifyJson(schemaToJson(schema, () => false)));

export function avroSnapshot(schema: AvroSchema, className?: string): SnapshotOf<"avro"> {
  const snapshot = { kind: "avro", schema: textOf(schema), className } as const;
  SCHEMAS.set(snapshot, schema);
  return snapshot;
}

/** Throws an `InputError` if the snapshot's text is no schema. */
export function schemaOf(snapshot: SnapshotOf<"avro">): AvroSchema {
  const source = { input: "old", fileIndex: IN_NO_FILE, name: "", text: snapshot.schema } as const;
  const schema = SCHEMAS.get(snapshot) ?? parseAvro([source]).first;
  SCHEMAS.set(snapshot, schema);
  return schema;
}
