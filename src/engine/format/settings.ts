import * as v from "valibot";
import { RISKS } from "./risk";
import { BACKENDS, FLINK_RELEASES } from "./choices";

function described<Schema extends v.GenericSchema>(
  schema: Schema,
  text: string,
): v.OptionalSchema<v.GenericSchema<v.InferInput<Schema>, v.InferOutput<Schema>>, undefined> {
  return v.optional(v.pipe(schema, v.description(text)));
}

const words = v.pipe(v.string(), v.regex(/\S/));
const release = v.picklist(FLINK_RELEASES);

export const allowanceSchema = v.strictObject({
  rule: v.pipe(words, v.description("The rule's id, as each finding shows it.")),
  path: described(v.string(), "The field's path. If absent, any field."),
  state: described(words, "The id of the state or the root type. If absent, any."),
  reason: v.pipe(words, v.description("Why the change is intended. It is printed with it.")),
});

/** The settings file. An unknown key is a mistake, since a typo would otherwise change nothing. */
export const settingsSchema = v.strictObject({
  $schema: v.optional(v.string()),
  paths: described(v.array(words), "What `check --against` compares, from this file's folder."),
  exclude: described(v.array(words), "Files to leave out, as patterns of .gitignore."),
  flink: described(release, "The release of Flink on both sides, in place of the build's."),
  oldFlink: described(release, "The release that wrote the savepoint."),
  newFlink: described(release, "The release that restores it."),
  flinkAvro: described(v.boolean(), "Whether flink-avro is on the class path."),
  backend: described(v.picklist(BACKENDS), "The state backend."),
  encoding: described(words, "The encoding of files that are not Unicode."),
  failOn: described(v.picklist(RISKS.slice(1)), "The lowest risk that fails the check."),
  allow: described(v.array(allowanceSchema), "Changes that are intended."),
});

export type Settings = v.InferOutput<typeof settingsSchema>;
