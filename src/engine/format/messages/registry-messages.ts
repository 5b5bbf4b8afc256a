import type { Level } from "../registry-scenario";
import type { Risk } from "../risk";
import type { NoParams } from "./params";

// Versions are counted from 1 here, as people count them.

/** A migration rule, and the version that holds it. */
export type RuleName = { rule: string; version: number };

/**
 * Why a rule gave no result. It ran away in `time`, `depth` or `size`; or the playground cannot
 * run its `type`, its `regex`, its arithmetic on a large `long`, or its `action`.
 */
export type HaltCause = "time" | "depth" | "size" | "type" | "regex" | "long" | "action";

/** How JSONata4Java parts from the `jsonata` package. With the first five it throws. */
export type JavaCause =
  | "syntax"
  | "keyword"
  | "unknown-function"
  | "reduce-seed"
  | "bare-chain"
  | "regex-space"
  | "test"
  | "comparison"
  | "number-text"
  | "range"
  | "long"
  | "key"
  | "empty"
  | "filter"
  | "step"
  | "step-call"
  | "keep-array"
  | "arguments"
  | "function"
  | "form";

/** A `token` in a rule's expression: by offsets, and by line and column counted from 1. */
export type JavaPlace = RuleName & {
  cause: JavaCause;
  token: string;
  start: number;
  end: number;
  line: number;
  column: number;
};

/** Why the registry refuses a rule set. For `malformed`, a key stands in for the rule's name. */
export type RuleSetFault =
  | "same-name"
  | "no-name"
  | "bad-name"
  | "no-type"
  | "two-actions"
  | "mode"
  | "malformed";

export interface RegistryMessages {
  "registry/no-versions": NoParams;
  "registry/records-set-aside": { version: number; writer: number };
  "registry/too-large": { versions: number };
  "registry/non-ascii-name": { name: string };
  "registry/bad-rule-set": RuleName & { fault: RuleSetFault };

  "registry/headline": { verdict: "accepted" | "rejected"; risk: Risk; level: Level };
  "registry/first-version": NoParams;
  "registry/identical": { version: number };
  "registry/unchecked": NoParams;
  "registry/first-of-group": { group?: string };
  "registry/check-passed": { level: Level; version: number; others: string[] };
  "registry/check-failed": { level: Level; reader: number; writer: number; problems: string[] };
  "registry/upgrade-order": {
    order: "consumers" | "producers" | "either" | "neither";
    version: number;
    /** The versions that the level spans, such as `v2` or `v1–v2`. */
    earlier: string;
    /** Those among them whose records it cannot read. */
    unread: string;
    /** Those among them that cannot read its records. */
    blind: string;
  };
  "registry/flink-wants-full": { level: Level };
  "registry/flink-any-order": { level: Level };
  "registry/flink-readers-first": NoParams;
  "registry/rules-need-reader-version": NoParams;
  "registry/community-drops-rules": NoParams;

  "migration/error": RuleName & { detail: string };
  "migration/condition": RuleName;
  "migration/action": RuleName & { action: string };
  "migration/java": JavaPlace;
  "migration/halted": RuleName & { cause: HaltCause };
}
