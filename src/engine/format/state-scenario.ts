import * as v from "valibot";
import { AVRO_CLASSES, BACKENDS, FLINK_RELEASES, FORMATS, NEWEST_FLINK, ROLES } from "./choices";
import { isBuildFile } from "./file-kinds";
import { teachingKeys } from "./teaching";

export type Format = (typeof FORMATS)[number];
export type Backend = (typeof BACKENDS)[number];
export type AvroClass = (typeof AVRO_CLASSES)[number];
export type Role = (typeof ROLES)[number];
export type FlinkRelease = (typeof FLINK_RELEASES)[number];

const sourceFile = v.object({
  /** Its path, where it comes from a folder. */
  name: v.string(),
  text: v.string(),
  /** It lies outside what is asked about, and counts only if that uses it. */
  isContext: v.optional(v.boolean()),
});

const givenSide = v.object({
  /** What the files held when this was saved. Their text is what counts. */
  format: v.optional(v.picklist(FORMATS)),
  files: v.array(sourceFile),
  /** The state's type, generics allowed. If absent, the likeliest is taken. */
  type: v.optional(v.string()),
  flink: v.optional(v.picklist(FLINK_RELEASES)),
  /** A build file among `files` counts before `flink`. On by itself where `flink` is not given. */
  followsBuild: v.optional(v.boolean()),
  /** Each as `group:artifact:version`. The builds among `files` give these. */
  libraries: v.optional(v.array(v.string())),
  ttl: v.optional(v.boolean()),
  avroClass: v.optional(v.picklist(AVRO_CLASSES)),
  /** Whether flink-avro is on the job's class path. If absent, it is where the side has a schema. */
  flinkAvro: v.optional(v.boolean()),
  /** On the old side: the structure of a savepoint, as `readSavepoint` gives it. `inspect` lists it. */
  savepoint: v.optional(v.looseObject({})),
});

const side = v.pipe(
  givenSide,
  v.transform((given) => {
    const isUpToBuild = !given.flink && given.files.some(({ name }) => isBuildFile(name));
    return {
      ...given,
      flink: given.flink ?? NEWEST_FLINK,
      ...(isUpToBuild && { followsBuild: true }),
    };
  }),
);

/** What a migration job must know that the types do not say. A pasted job says some of it. */
const migration = v.object({
  uid: v.optional(v.string()),
  stateName: v.optional(v.string()),
  /** The Java types around the one that changes: the stream's key, a map's key, a value. */
  keyType: v.optional(v.string()),
  mapKeyType: v.optional(v.string()),
  valueType: v.optional(v.string()),
  /** By `com.acme.Order.total`, the source of a new field: an old field, `@default` or `@code`. */
  fields: v.optional(v.record(v.string(), v.string())),
  /** By `uid/name`, the source of a job's state that has a new name: an old state, or `@default`. */
  states: v.optional(v.record(v.string(), v.string())),
});

export const stateScenario = v.object({
  version: v.literal(1),
  kind: v.literal("state"),
  ...teachingKeys,
  old: side,
  new: side,
  role: v.optional(v.picklist(ROLES), "value"),
  backend: v.optional(v.picklist(BACKENDS), "rocksdb"),
  /** Which state of a whole job to show in detail. If absent, the worst. */
  state: v.optional(v.string()),
  /** Which of several jobs to show, by the class of its entry point. If absent, that of `state`. */
  job: v.optional(v.string()),
  /** The state of a job that `records` are of. If absent, the one that is shown. */
  recordsOf: v.optional(v.string()),
  records: v.optional(v.string()),
  migration: v.optional(migration),
});

export type SourceFile = v.InferOutput<typeof sourceFile>;
export type StateSide = v.InferOutput<typeof side>;
export type MigrationOptions = v.InferOutput<typeof migration>;
export type StateScenario = v.InferOutput<typeof stateScenario>;
