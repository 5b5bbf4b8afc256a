import type { StoredValue } from "../savepoint/stored-value";
import type { Failure } from "./failure";

/** What the restore makes of one stored value. */
export type Fate =
  /** `unwritable` is what the heap, which keeps objects, throws only at its next checkpoint. */
  | ({ kind: "read"; unwritable?: Failure } & StoredValue)
  /** `isGarbled`: its bytes are read with a layout that does not fit them. */
  | { kind: "unknown"; isGarbled?: boolean }
  /** A key that is read, but whose bytes are no longer those under which its state lies. */
  | { kind: "lost" }
  /** A key that is readable, among keys that cannot be listed because of another. */
  | { kind: "unlisted" }
  /** `stopsJob` is false where Flink reads lazily, so that only the job's use of this value fails. */
  | { kind: "fails"; failure: Failure; stopsJob: boolean };

export function failureOf(fate: Fate): Failure | undefined {
  if (fate.kind === "read") return fate.unwritable;
  return fate.kind === "fails" ? fate.failure : undefined;
}

export function firstUnwritable(fates: Iterable<Fate>): Failure | undefined {
  return [...fates].flatMap((fate) => (fate.kind === "read" && fate.unwritable) || [])[0];
}
