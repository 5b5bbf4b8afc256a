import type { Finding } from "./finding";
import type { Message } from "./message";
import type { RecordResult } from "./record-result";
import type { Level, Metadata, RuleSet, VersionPair } from "./registry-scenario";
import type { Analysis } from "./report";
import type { Risk } from "./risk";
import type { ValueView } from "./value-view";

/** What the registry answers when the last version is registered. */
export type RegistryVerdict = "accepted" | "rejected";

/**
 * `risk` and `findings` cover the pairs that the level promises. `fields` and `records` describe
 * the `open` pair, with its writer as the old side and its reader as the new one.
 */
export interface RegistryReport extends Analysis {
  kind: "registry";
  verdict: RegistryVerdict;
  mode: Level;
  /** Why the registry answers so: what it checked, or why it checked nothing. */
  reason: Message;
  findings: RegistryFinding[];
  records: RegistryRecord[];
  versions: VersionSummary[];
  /** Every ordered pair of different versions, by reader and then by writer. */
  pairs: PairResult[];
  open: OpenPair;
  /** The answer under each of the seven levels. */
  levels: LevelResult[];
  /** Who can move to the last version first. Absent where there is only one version. */
  upgrade?: { order: UpgradeOrder; advice: Message };
  /** What the level and the rules mean for Flink statements and other consumers. */
  notes: Message[];
  /** Present where the last change breaks or alters data and has no rules of its own yet. */
  newGroup?: GroupDraft;
  /** The JSON to post to `/subjects/{subject}/versions` for the last version, laid out. */
  registration: string;
  /** All that registering the last version takes, in order. The last has `registration` as its body. */
  requests: RegistryRequest[];
}

/** One call of the registry's REST API. */
export interface RegistryRequest {
  step: "config" | "reference" | "version";
  method: "PUT" | "POST";
  /** It has `{subject}` where the scenario names none. */
  path: string;
  body: string;
  /** The one that it registers: its `index` in the last version, and what is known of its origin. */
  reference?: { index: number; name: string; subject?: string; version?: number };
}

/** `old` is a range in the writer of `pair`, and `new` one in its reader. */
export interface RegistryFinding extends Finding {
  pair?: VersionPair;
}

export interface VersionSummary {
  /** The root type. */
  type: string;
  /** The named types that could be the root, where the text lists several. */
  candidates: string[];
  /** Its value of the `compatibilityGroup` property, own or inherited. */
  group?: string;
  /** How many migration rules lie between the version before and this one. */
  rules: number;
  inheritsRules: boolean;
}

export interface PairResult extends VersionPair {
  /** Avro's check. */
  compatible: boolean;
  /** Avro's own names for what its check found, distinct and sorted. */
  problems: string[];
  /** Whether the registry checks this pair at the scenario's level. */
  checked: boolean;
  /** Whether it counts towards the report's risk: it is checked, or the level implies it. */
  promised: boolean;
  /** Whether migration rules lie between the two. `risk` is then that of running them. */
  migrated: boolean;
  risk: Risk;
}

export interface OpenPair extends VersionPair {
  risk: Risk;
  /** All of this pair's, whether or not the level promises it. */
  findings: RegistryFinding[];
}

export interface LevelResult {
  level: Level;
  verdict: RegistryVerdict;
  risk: Risk;
}

export type UpgradeOrder = "consumers" | "producers" | "either" | "neither";

export interface RegistryRecord extends RecordResult {
  /** The migration rules that ran on it, in order. Only records with a `view` have them. */
  steps?: MigrationStep[];
}

export interface MigrationStep {
  /** The indexes of the two neighbouring versions that the rule leads from and to. */
  from: number;
  to: number;
  rule: string;
  /** The record after the rule: plain JSON, not yet held to any schema. */
  value?: ValueView;
  error?: Message;
}

/** To start a new group, set `compatibilityGroup` on the scenario and the rest on its last version. */
export interface GroupDraft {
  compatibilityGroup: string;
  metadata: Metadata;
  ruleSet: RuleSet;
}
