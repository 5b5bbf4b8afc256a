import { schemasIdentical } from "../avro";
import type { Metadata, RuleSet } from "../format/registry-scenario";
import type { Version } from "./history";
import { referencesOf } from "./references";
import { RULE_LISTS, rulesIn } from "./rule-set";

/** The registry writes a version's number into its metadata under this name. */
const VERSION_PROPERTY = "confluent:version";

/** Mirrors `ParsedSchema.canLookup`: whether registering `next` only finds `earlier` again. */
export function isRegisteredAs(next: Version, earlier: Version): boolean {
  return (
    schemasIdentical(next.schema, earlier.schema) &&
    hasSameNumber(next, earlier) &&
    hasSameReferences(next, earlier) &&
    metadataKey(next.metadata) === metadataKey(earlier.metadata) &&
    ruleSetKey(next.ruleSet) === ruleSetKey(earlier.ruleSet)
  );
}

/** A version that asks for a number is found only under that number. */
function hasSameNumber({ given }: Version, earlier: Version): boolean {
  const asked = given.metadata?.properties?.[VERSION_PROPERTY];
  const held = earlier.given.metadata?.properties?.[VERSION_PROPERTY] ?? String(earlier.index + 1);
  return asked === undefined || asked === held;
}

/** A schema with its types written out also finds the one that refers to them. */
function hasSameReferences(next: Version, earlier: Version): boolean {
  const [these, those] = [next, earlier].map((version) =>
    referencesOf(version).map(({ name, subject, version: number }) => [name, subject, number]),
  );
  return these?.length === 0 || JSON.stringify(these) === JSON.stringify(those);
}

function metadataKey({ properties, tags, sensitive }: Metadata = {}): string {
  const named = { ...properties, [VERSION_PROPERTY]: undefined };
  return JSON.stringify([named, tags, sensitive].map(canonical));
}

function ruleSetKey(ruleSet: RuleSet = {}): string {
  const lists = RULE_LISTS.map((list) =>
    rulesIn(ruleSet, list)?.map((rule) => canonical({ ...rule, disabled: rule.disabled === true })),
  );
  return JSON.stringify([lists, ruleSet.enableAt]);
}

/** The registry keeps maps and sets sorted, and takes an absent one for an empty one. */
function canonical(value: unknown): unknown {
  if (typeof value !== "object" || value === null) return value ?? null;
  const entries = Object.entries(value).map(([key, part]) => [key, canonical(part)]);
  const parts = Array.isArray(value)
    ? entries.map(([, item]) => item)
    : entries.filter(([, part]) => part !== null);
  const texts = new Set(parts.map((part) => JSON.stringify(part)));
  return texts.size > 0 ? [...texts].toSorted() : null;
}
