import type { Backend, Role } from "../../format/state-scenario";
import type { Release } from "../releases";
import type { Snapshot } from "./snapshot";

/** One serializer of a state, as a savepoint has it or as the new code declares it. */
export interface StateSerializer {
  snapshot: Snapshot;
  ttl: boolean;
  release: Release;
  hasFlinkAvro: boolean;
  /** What Flink throws as it derives the serializer, if it cannot. */
  underivable?: string;
}

/** One serializer of one state, before and after, and where it stands. */
export interface Setting {
  old: StateSerializer;
  new: StateSerializer;
  role: Role;
  backend: Backend;
  /** For a map's key: whether the same map's value needs migration. */
  valueMigrates?: boolean;
}

export function isOperatorState(role: Role): boolean {
  return role === "operator-list" || role === "broadcast-value";
}

/** Operator state lives on the heap whatever the backend. The heap reads everything on restore. */
export function livesOnHeap({ role, backend }: Setting): boolean {
  return backend === "heap" || isOperatorState(role);
}

/** Operator state has no TTL: Flink ignores the setting there. */
export function switchesTtl(setting: Setting): boolean {
  return setting.old.ttl !== setting.new.ttl && !isOperatorState(setting.role);
}

/** Whether the bytes that one major version of Kryo wrote are read by another. */
export function changesKryo(setting: Setting): boolean {
  return setting.old.release.kryo !== setting.new.release.kryo;
}
