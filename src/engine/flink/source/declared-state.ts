import type { SourceRange } from "../../format/source";
import type { Backend, Role } from "../../format/state-scenario";
import { shortTypeText } from "../../jvm/types";
import type { Code } from "./code";
import type { Serializer, Slot } from "./serializer";

/** A state as one side's code declares it. */
export interface DeclaredState {
  code: Code;
  root: Slot;
  ttl: boolean;
}

/** `named` is where the type is named, for one whose declaration is not in the sources. */
export function declaredState(
  serializer: Serializer,
  code: Code,
  ttl: boolean,
  named: SourceRange | undefined,
): DeclaredState {
  const { type } = serializer;
  const range = code.program.classOf(type)?.range ?? named;
  return { code, ttl, root: { name: shortTypeText(type), path: "", serializer, range } };
}

/** One state, before and after. */
export interface StateChange {
  old: DeclaredState;
  new: DeclaredState;
  role: Role;
  backend: Backend;
  /** For a map's key: whether the same map's value needs migration. */
  valueMigrates?: boolean;
}

export function isOperatorState(role: Role): boolean {
  return role === "operator-list" || role === "broadcast-value";
}

/** Operator state lives on the heap whatever the backend. The heap reads everything on restore. */
export function livesOnHeap({ role, backend }: StateChange): boolean {
  return backend === "heap" || isOperatorState(role);
}

/** Operator state has no TTL: Flink ignores the setting there. */
export function switchesTtl(change: StateChange): boolean {
  return change.old.ttl !== change.new.ttl && !isOperatorState(change.role);
}
