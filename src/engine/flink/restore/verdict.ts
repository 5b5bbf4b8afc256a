import type { StateVerdict } from "../../format/state-report";
import type { Compatibility } from "./compatibility";

export interface VerdictFacts {
  /** What Flink's check says. Where it compares nothing, it has no objection. */
  compatibility?: Compatibility;
  /** What ends the job: the classes alone, or a value that is read or written. */
  stoppedBy?: "refusal" | "value";
  /** Kryo reads bytes with other classes or another version, so even a failure is a guess. */
  kryoMayMisread?: boolean;
  /** Some other part of the state cannot be seen into. */
  hasUnseenParts?: boolean;
}

/** Every state verdict is made here. */
export function verdictOf(facts: VerdictFacts): StateVerdict {
  const { compatibility = "as-is", stoppedBy, kryoMayMisread, hasUnseenParts } = facts;
  if (stoppedBy === "refusal") return "incompatible";
  if (kryoMayMisread) return "unverifiable";
  if (stoppedBy === "value") return "incompatible";
  return hasUnseenParts ? "unverifiable" : compatibility;
}
