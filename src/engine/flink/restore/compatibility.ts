/** What Flink's check answers, as `TypeSerializerSchemaCompatibility` has it, from best to worst. */
const COMPATIBILITIES = ["as-is", "reconfigured", "migrated", "incompatible"] as const;

export type Compatibility = (typeof COMPATIBILITIES)[number];

export function worstCompatibility(results: Compatibility[]): Compatibility {
  return COMPATIBILITIES.findLast((each) => results.includes(each)) ?? "as-is";
}
