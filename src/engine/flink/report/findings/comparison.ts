import type { FieldRow } from "../../../format/field-map";
import type { Inquiry } from "../../inquiry";
import type { Slot } from "../../source/serializer";

/** What Flink's check answers, from best to worst. */
const COMPATIBILITIES = ["as-is", "reconfigured", "migrated", "incompatible"] as const;

export type Compatibility = (typeof COMPATIBILITIES)[number];

export interface Comparison {
  compatibility: Compatibility;
  row: FieldRow;
  /** Set where the check does not answer "incompatible", but throws. */
  exception?: string;
}

export type Compare = (before: Slot, after: Slot, inquiry: Inquiry) => Comparison;

export function worstCompatibility(...results: Compatibility[]): Compatibility {
  return COMPATIBILITIES.findLast((each) => results.includes(each)) ?? "as-is";
}

/** The check of a serializer with others inside it, which stops at the first that does not fit. */
export function combine(own: Compatibility, inner: Comparison[]): Omit<Comparison, "row"> {
  const results = new Set(inner.map(({ compatibility }) => compatibility));
  const firstMisfit = inner.find(({ compatibility }) => compatibility === "incompatible");
  return { compatibility: worstCompatibility(own, ...results), exception: firstMisfit?.exception };
}
