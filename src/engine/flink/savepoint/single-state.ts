import type { Role } from "../../format/state-scenario";
import { LONG, STRING } from "../../jvm/value";
import type { SavedOperator, SavedState, Savepoint, StateKind } from "./savepoint";
import type { Snapshot } from "./snapshot";

// A question about one type is one about the smallest savepoint that has the type in its role.

const KINDS: Record<Role, StateKind> = {
  value: "value",
  key: "value",
  list: "list",
  "map-value": "map",
  "map-key": "map",
  reducing: "reducing",
  aggregating: "aggregating",
  "operator-list": "operator-list",
  "broadcast-value": "broadcast",
};

export function singleStateSavepoint(snapshot: Snapshot, role: Role, ttl: boolean): Savepoint {
  const kind = KINDS[role];
  const or = (className: string, ownRole: Role): Snapshot =>
    role === ownRole ? snapshot : { kind: "basic", className };
  const state: SavedState = {
    name: "state",
    kind,
    ttl,
    value: role === "key" || role === "map-key" ? { kind: "basic", className: LONG } : snapshot,
    mapKey: kind === "map" || kind === "broadcast" ? or(STRING, "map-key") : undefined,
  };
  return { operators: [{ key: or(STRING, "key"), states: [state] }] };
}

/** The serializer that a state has in a role. */
export function snapshotInRole(
  operator: SavedOperator,
  state: SavedState,
  role: Role,
): Snapshot | undefined {
  if (role === "key") return operator.key;
  return role === "map-key" ? state.mapKey : state.value;
}
