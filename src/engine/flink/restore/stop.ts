import type { StepId } from "../../format/state-report";
import type { Cause } from "./action";
import type { Failure } from "./failure";
import { livesOnHeap, type Setting } from "../savepoint/setting";

/** Why Flink refuses a state, whatever the values in it are. */
export type Refusal = { exception?: string; cause?: Cause } & (
  | { step: "load"; reason: "key-type"; path: string; keyKind: "array" | "enum" | "pojo" }
  | { step: "load"; reason: "format"; isTooNew: boolean }
  /** `name` is the class, or the enum's constant, that cannot be loaded. */
  | { step: "load"; reason: "class" | "avro-registration"; name: string }
  | {
      step: "compare";
      reason: "underivable" | "serializers" | "key" | "ttl" | "map-key" | "map-value";
    }
);

/** Where and how a restore ends. */
export type Stop =
  | Refusal
  | { step: Failure["step"]; reason: "value"; path: string; exception: string; cause?: Cause };

/** The heap reads the values before it has seen the new serializer. A key's is there at once. */
export function stepOrder(setting: Setting): StepId[] {
  const readsFirst = livesOnHeap(setting) && setting.role !== "key";
  const middle: StepId[] = readsFirst ? ["read", "compare"] : ["compare", "read"];
  return ["savepoint", "load", ...middle, "write"];
}
