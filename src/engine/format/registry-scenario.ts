import * as v from "valibot";
import { LEVELS } from "./choices";
import { teachingKeys } from "./teaching";

export const RULE_MODES = ["UPGRADE", "DOWNGRADE", "UPDOWN"] as const;
export const RULE_KINDS = ["TRANSFORM", "CONDITION"] as const;

export type Level = (typeof LEVELS)[number];

const index = v.pipe(v.number(), v.integer(), v.minValue(0));

// Rules and metadata have the registry's own shape. Keys that play no part here are kept.

const migrationRule = v.looseObject({
  name: v.string(),
  kind: v.optional(v.picklist(RULE_KINDS), "TRANSFORM"),
  type: v.optional(v.string(), "JSONATA"),
  mode: v.picklist(RULE_MODES),
  expr: v.string(),
  /** `NONE` lets a record go on past a rule that fails. */
  onFailure: v.nullish(v.string()),
  disabled: v.optional(v.boolean()),
});

export const ruleSet = v.looseObject({ migrationRules: v.nullish(v.array(migrationRule)) });

export const metadata = v.looseObject({
  properties: v.nullish(v.record(v.string(), v.string())),
});

/** Another subject's schema, whose types a version uses by name. */
const reference = v.object({
  name: v.string(),
  text: v.string(),
  /** Where the registry holds it. Without them, the export registers it under its type's name. */
  subject: v.optional(v.string()),
  version: v.optional(v.number()),
});

export const schemaVersion = v.object({
  text: v.string(),
  /** The root's name, where the text lists several types, as IDL does. */
  type: v.optional(v.string()),
  references: v.optional(v.array(reference)),
  /** If absent, that of the version before, as in the registry. */
  metadata: v.optional(metadata),
  /** The rules between the version before and this one. If absent, inherited like `metadata`. */
  ruleSet: v.optional(ruleSet),
});

export const registryScenario = v.object({
  version: v.literal(1),
  kind: v.literal("registry"),
  ...teachingKeys,
  /** Only for the export. */
  subject: v.optional(v.string()),
  mode: v.optional(v.picklist(LEVELS), "BACKWARD"),
  /** The metadata property that splits the versions into groups, each checked on its own. */
  compatibilityGroup: v.optional(v.string()),
  /** Oldest first. The last is the one being registered. */
  versions: v.array(schemaVersion),
  /** The pair to show in detail. If absent or out of range, the last version reads the first. */
  pair: v.optional(v.object({ reader: index, writer: index })),
  /** Written with the writer of `pair`. */
  records: v.optional(v.string()),
});

export type RegistryScenario = v.InferOutput<typeof registryScenario>;
export type SchemaVersion = v.InferOutput<typeof schemaVersion>;
export type SchemaReference = v.InferOutput<typeof reference>;
export type Metadata = v.InferOutput<typeof metadata>;
export type RuleSet = v.InferOutput<typeof ruleSet>;
export type MigrationRule = v.InferOutput<typeof migrationRule>;

/** Two versions by their indexes, counted from 0. */
export type VersionPair = NonNullable<RegistryScenario["pair"]>;

/** Ranges count the references of all versions in one list. This is where a version's begin. */
export function firstReferenceIndex(versions: SchemaVersion[], versionIndex: number): number {
  return versions
    .slice(0, versionIndex)
    .reduce((count, { references = [] }) => count + references.length, 0);
}
