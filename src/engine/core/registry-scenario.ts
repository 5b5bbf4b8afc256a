import * as v from "valibot";

export const LEVELS = [
  "BACKWARD",
  "BACKWARD_TRANSITIVE",
  "FORWARD",
  "FORWARD_TRANSITIVE",
  "FULL",
  "FULL_TRANSITIVE",
  "NONE",
] as const;

export type Level = (typeof LEVELS)[number];

const version = v.object({ text: v.string() });

export const registryScenario = v.object({
  version: v.literal(1),
  kind: v.literal("registry"),
  mode: v.optional(v.picklist(LEVELS), "BACKWARD"),
  /** Oldest first. The last is the one being registered. */
  versions: v.array(version),
  records: v.optional(v.string()),
});

export type RegistryScenario = v.InferOutput<typeof registryScenario>;
