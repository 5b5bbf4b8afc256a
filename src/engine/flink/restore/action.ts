import type { AvroComparison } from "../../avro";
import type { LoadedField } from "../savepoint/class-loader";
import type { Snapshot, SnapshotOf } from "../savepoint/snapshot";
import type { PositionPlan } from "./avro/position-plan";
import type { Compatibility } from "./compatibility";
import type { LoadProblem } from "./load";
import type { PojoPlan } from "./pojo-plan";

/**
 * What Flink does with one serializer of a savepoint. The tree has the shape of the old snapshot,
 * because all that was stored is loaded and read, even what the new code has no place for. Errors
 * are nodes, so one misfit hides nothing about the rest.
 */
export type Action = PojoAction | AvroAction | (Node & { kind: "plain" });

export type Match =
  /** The two serializers are of one kind, and what is inside them is compared. */
  | "alike"
  | "mismatch"
  /** One of them is the user's own, or its class was not given. */
  | "opaque"
  /** It has no counterpart: it is a removed field, or lies inside something that is not compared. */
  | "none"
  /** A field that reflection still finds, but that the new serializer leaves out. */
  | "not-stored";

export interface Node {
  /** A field's name, or `[]`, `{key}` or `{value}` for the content of a container. */
  name: string;
  saved: Snapshot;
  /** The new code's serializer for the same place. */
  declared?: Snapshot;
  match: Match;
  /** What `resolveSchemaCompatibility` answers for this serializer and all inside it. */
  compatibility: Compatibility;
  /** Set where that method does not answer, but throws. */
  checkException?: string;
  loadProblem?: LoadProblem;
  /** For a POJO's field: the field of the new class that gets its value. */
  target?: LoadedField;
  /** The mismatch or unstored field at or around this node. It explains whatever fails inside. */
  fault?: Action;
  /** In the order of the bytes. */
  parts: Action[];
}

export interface PojoAction extends Node {
  kind: "pojo";
  saved: SnapshotOf<"pojo">;
  /** Absent if the new side does not have the class, or does not show it. */
  plan?: PojoPlan;
  /** The new serializer's fields that nothing is restored into. */
  added: string[];
  /** Its fields differ, and the release cannot evolve a POJO. */
  isFrozen: boolean;
}

export interface AvroAction extends Node {
  kind: "avro";
  saved: SnapshotOf<"avro">;
  /** Avro's check against the new serializer's schema. */
  check?: AvroComparison;
  /** How the bytes are read into the generated class that the savepoint names. */
  resolution?: AvroComparison;
  /** Present where Flink resolves nothing, and writes the old record with the new schema. */
  byPosition?: PositionPlan;
}

/** What a failure is put down to: a node of the tree, or the name of a POJO's subclass. */
export type Cause = Action | string;

export function causeAt(action: Action): Action {
  return action.fault ?? action;
}

/** Whether the check refuses this very node, and not only something inside it. */
export function isRefused(action: Action): boolean {
  if (action.compatibility !== "incompatible") return false;
  if (action.kind === "pojo" && action.isFrozen) return true;
  return action.fault === action || action.parts.length === 0;
}

/** The first node, in the order of the bytes, that the check refuses. */
export function firstRefused(action: Action): Action | undefined {
  if (action.compatibility !== "incompatible") return undefined;
  return isRefused(action) ? action : action.parts.map(firstRefused).find(Boolean);
}
