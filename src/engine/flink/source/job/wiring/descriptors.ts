import { part } from "../../../../java/nodes";
import { chainOf, type Call, type Opaque, type Traced } from "../../../../java/trace/traced";
import type { StateKind } from "../../../savepoint/savepoint";
import type { ElementType, TracedState } from "./stream-graph";

/** `argument` and `typeArgument` count from 0 to where the value's type is given. */
const DESCRIPTORS = new Map<string, { kind: StateKind; argument: number; typeArgument: number }>([
  ["ValueStateDescriptor", { kind: "value", argument: 1, typeArgument: 0 }],
  ["ListStateDescriptor", { kind: "list", argument: 1, typeArgument: 0 }],
  ["MapStateDescriptor", { kind: "map", argument: 2, typeArgument: 1 }],
  ["ReducingStateDescriptor", { kind: "reducing", argument: 2, typeArgument: 0 }],
  ["AggregatingStateDescriptor", { kind: "aggregating", argument: 2, typeArgument: 1 }],
]);

export function isDescriptor(call: Call): boolean {
  return DESCRIPTORS.has(call.name) && part(call.node, "type") !== undefined;
}

/** The descriptors in a value: itself, or those that went into a library's call or a guess. */
export function descriptorsIn(value: Traced | undefined): Opaque[] {
  const values = new Set(value ? [value] : []);
  const found: Opaque[] = [];
  for (const each of values) {
    if (each.kind === "opaque" && isDescriptor(each)) found.push(each);
    else if (each.kind === "opaque") for (const arg of each.args) values.add(arg);
    else if (each.kind === "list") for (const item of each.items) values.add(item);
  }
  return found;
}

/** The state that a descriptor declares. `use` is the call that asks a store for it, if one is seen. */
export function stateOf(descriptor: Opaque, use?: Call): TracedState[] {
  const { args, type, calls } = descriptor;
  const shape = DESCRIPTORS.get(descriptor.name);
  const [name] = args;
  if (!shape || !name || !args[shape.argument]) return [];
  const typeAt = (argument: number, typeArgument: number): ElementType => ({
    info: args[argument],
    type: type?.kind === "class" ? type.args[typeArgument] : undefined,
  });
  const [given] = use?.args ?? [];
  const nameNode = part(descriptor.node, "arguments")?.firstNamedChild ?? descriptor.node;
  return [
    {
      name,
      kind: kindIn(use, shape.kind),
      site: { node: nameNode, frame: descriptor.frame },
      value: typeAt(shape.argument, shape.typeArgument),
      mapKey: shape.kind === "map" ? typeAt(1, 0) : undefined,
      hasDescriptor: true,
      ttl: calls.some((call) => call.name === "enableTimeToLive"),
      configuredBy: given?.kind === "opaque" && given !== descriptor ? given : undefined,
    },
  ];
}

/** Operator state takes the same descriptors as keyed state, from another store. */
function kindIn(use: Call | undefined, keyedKind: StateKind): StateKind {
  if (use?.name === "getBroadcastState" || use?.name === "broadcast") return "broadcast";
  if (use?.name === "getUnionListState") return "union-list";
  const isOperatorStore = (use?.receiver ? chainOf(use.receiver) : []).some(({ name, type }) =>
    /OperatorState(Store|Backend)$/.test(type?.kind === "class" ? type.name : name),
  );
  return isOperatorStore && keyedKind === "list" ? "operator-list" : keyedKind;
}
