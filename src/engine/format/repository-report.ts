import type { Message } from "./message";
import type { SourceRange } from "./source";

/** Something that a build file says, and that the answer rests on. The range tells its side. */
export interface BuildFact {
  what: "flink" | "flink-avro" | "encoding";
  /** Flink's version or the encoding, as the build writes it, or the artifact that brings flink-avro. */
  value: string;
  range: SourceRange;
}

/** What an upgrade does to one state. */
export type UpgradeFate = "keeps" | "migrates" | "rewrite" | "unknown";

/** One line of the plan for moving to another release of Flink. */
export interface UpgradeStep {
  /** The `id` of a state or a root type, or else the name of the one type. */
  id: string;
  type: string;
  fate: UpgradeFate;
  /** The index of the finding that decides its fate. */
  finding?: number;
  /** Why, where no finding says. */
  reason: Message;
}
