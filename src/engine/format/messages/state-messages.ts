import type { Backend } from "../state-scenario";
import type { NoParams } from "./params";

/** Why Flink does not take a class as a POJO. */
export type FlawReason =
  | "not-public"
  | "inner-class"
  | "no-fields"
  | "shadowed-field"
  | "no-getter"
  | "no-setter"
  | "no-constructor"
  | "constructor-not-public"
  | "java-serialization"
  | "jdk-superclass"
  | "record"
  | "recursive";

/** Why Flink cannot derive a serializer at all. */
export type UnderivableReason = "cycle" | "generated-class" | "invalid";

export interface StateMessages {
  "state/no-type": { side: "old" | "new" };
  "state/bad-type": { type: string };
  "state/unknown-type": { type: string; candidates: string[] };
  "state/not-a-record": { type: string };
  "state/old-underivable": { release: string; exception: string };
  "state/mixed-languages": NoParams;
  "state/null-not-writable": { path: string };
  "state/subclass-not-writable": { path: string };
  "state/needs-class": { path: string; type: string };

  "state/kept": { warnings: number };
  "state/changes-data": { fields: number };
  "job/changes-data": NoParams;
  "job/misplaced": { operator: string };
  "job/unmapped": { operator: string };
  "job/parallelism-refused": NoParams;
  "state/state-lost": NoParams;
  "state/starts-empty": NoParams;
  "state/unknown": NoParams;
  "state/refused": NoParams;
  "state/fails-on-some": NoParams;
  "state/some-unreadable": NoParams;
  "state/fails-later": NoParams;

  "state/not-restored": NoParams;
  "state/not-found-again": NoParams;
  "state/unreadable": { path: string };
  "state/unwritable": { path: string };
  "state/key-unlisted": NoParams;
  "state/another-record-fails": NoParams;

  "step/savepoint": { release: string; type: string; serializer?: string };
  "step/loaded": { release: string };
  "step/load-fails": { name: string };
  "step/format-unreadable": { release: string };
  "step/job-not-built": NoParams;
  "step/no-new-serializer": NoParams;
  "step/compared": { result: "as-is" | "reconfigured" | "migrated"; isBlind: boolean };
  "step/compare-fails": { reason: "serializers" | "key" | "map-key" | "map-value" | "ttl" };
  "step/read": { when: "restore" | "migration" | "access"; isBlind: boolean };
  "step/read-fails": { path: string; stopsJob: boolean };
  "step/written": { backend: Backend; migrates: boolean; isByPosition?: boolean };
  "step/write-fails": { path: string; migrates: boolean };
  "step/not-reached": NoParams;
  "step/operator-refused": NoParams;
  "step/no-counterpart": { side: "old" | "new" };
}
