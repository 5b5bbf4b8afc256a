import type { Node } from "web-tree-sitter";
import type { SourceRange } from "../../core/source";
import type { Role } from "../../core/state-scenario";
import { groupBy } from "../../java/group-by";
import { definitionOf, textOf, type Expression } from "../../java/definitions";
import { argumentsOf, excerptOf, part, partText } from "../../java/nodes";

import { typeName } from "../../java/scope";
import { simpleName, type JavaType } from "../../java/types";
import { declaredState, isOperatorState, type DeclaredState } from "../change";
import type { Code } from "../code";
import { serializerOfExpression } from "../extraction";
import { callsNamed, expressionsIn } from "./calls";
import { keyOfFunction } from "./function-key";
import { functionAround, Operators } from "./operators";

/** A state that a job declares, in one of its operators. */
export interface JobState {
  name: string;
  role: Role;
  uid?: string;
  /** Whether the files show its operator, so that a missing uid is really missing. */
  isWired: boolean;
  functionName: string;
  value: DeclaredState;
  /** A map's key, which migrates by rules of its own. */
  key?: DeclaredState;
  /** The key of its operator, where its function's superclass names one. */
  operatorKey?: DeclaredState;
  /** The state's name in its descriptor. */
  range: SourceRange;
}

export interface Job {
  states: JobState[];
  code: Code;
  uids: Set<string>;
  /** Calls that turn TTL on for a descriptor that we cannot trace. */
  untracedTtl: Expression[];
  /** Names and uids that only running the job would tell. */
  untracedNames: Expression[];
}

type Descriptor = Pick<JobState, "name" | "role" | "value" | "key" | "range">;

/** `argument` and `typeArgument` count from 0 to where the value's type is given. */
const DESCRIPTORS = new Map<string, { role: Role; argument: number; typeArgument: number }>([
  ["ValueStateDescriptor", { role: "value", argument: 1, typeArgument: 0 }],
  ["ListStateDescriptor", { role: "list", argument: 1, typeArgument: 0 }],
  ["MapStateDescriptor", { role: "map-value", argument: 2, typeArgument: 1 }],
  ["ReducingStateDescriptor", { role: "reducing", argument: 2, typeArgument: 0 }],
  ["AggregatingStateDescriptor", { role: "aggregating", argument: 2, typeArgument: 1 }],
]);

/** Finds the state descriptors in a side's code, and reads what can be read of each. */
export function readJob(code: Code): Job {
  const { program } = code;
  const mayHaveState = program.files.some(({ source }) => source.text.includes("StateDescriptor"));
  const creations = mayHaveState
    ? expressionsIn(program, "object_creation_expression", isDescriptor)
    : [];
  const hasUids = program.files.some(({ source }) => source.text.includes("uid"));
  if (creations.length === 0 && !hasUids) {
    return { states: [], code, uids: new Set(), untracedTtl: [], untracedNames: [] };
  }

  const ttlCalls = byDescriptor(callsNamed(program, /^enableTimeToLive$/), (call) =>
    part(call, "object"),
  );
  const uses = byDescriptor(callsNamed(program, /^get\w*State$/), (call) => argumentsOf(call)[0]);
  const operators = new Operators(program);
  const states = creations.flatMap((creation) => {
    const { id } = creation.node;
    const descriptor = readDescriptor(creation, ttlCalls.delete(id), code);
    if (!descriptor) return [];
    return (uses.get(id) ?? [creation]).flatMap((use) => statesAt(use, descriptor, operators));
  });
  const computedNames = creations
    .map(({ node, scope }) => ({ node: argumentsOf(node)[0] ?? node, scope }))
    .filter((name) => textOf(name) === undefined);
  return {
    states: withoutRepeats(states),
    code,
    uids: operators.allUids,
    untracedTtl: [...ttlCalls.values()].flat(),
    untracedNames: [...computedNames, ...operators.computedUids],
  };
}

/** One state for each operator that runs the code in which the descriptor is used. */
function statesAt(use: Expression, descriptor: Descriptor, operators: Operators): JobState[] {
  const functionName = functionAround(use);
  const role = roleIn(use, descriptor.role);
  const isWired = operators.isWired(functionName);
  const operatorKey = isOperatorState(role) ? undefined : keyOfFunction(use, descriptor.value.code);
  return operators
    .uidsOf(functionName)
    .map((uid) => ({ ...descriptor, role, uid, functionName, isWired, operatorKey }));
}

function withoutRepeats(states: JobState[]): JobState[] {
  const groups = groupBy(states, ({ uid, functionName, name, role }) =>
    JSON.stringify([uid ?? functionName, name, role]),
  );
  return [...groups.values()].flatMap((group) => group.slice(0, 1));
}

function isDescriptor(creation: Node): boolean {
  return DESCRIPTORS.has(createdClass(creation));
}

function createdClass(creation: Node): string {
  return simpleName(typeName(part(creation, "type") ?? creation));
}

/** Groups calls by the node that creates the descriptor they are about. */
function byDescriptor(
  calls: Expression[],
  descriptorOf: (call: Node) => Node | undefined,
): Map<number | undefined, Expression[]> {
  return groupBy(calls, (call) => {
    const node = descriptorOf(call.node);
    return node && definitionOf({ ...call, node }).node.id;
  });
}

/** Operator state takes the same descriptors as keyed state, from another store. */
function roleIn(use: Expression, keyedRole: Role): Role {
  const method = partText(use.node, "name");
  if (method === "getBroadcastState") return "broadcast-value";
  const object = part(use.node, "object");
  const store = object ? definitionOf({ ...use, node: object }).node.text : "";
  const isOperatorStore =
    method === "getUnionListState" || /OperatorState(Store|Backend)/.test(store);
  return isOperatorStore && keyedRole === "list" ? "operator-list" : keyedRole;
}

function readDescriptor(creation: Expression, ttl: boolean, code: Code): Descriptor | undefined {
  const { node, scope } = creation;
  const kind = DESCRIPTORS.get(createdClass(node));
  const args = argumentsOf(node);
  const [nameNode] = args;
  if (!kind || !nameNode) return undefined;
  const range = scope.rangeOf(nameNode);

  const stateAt = (argument: number, typeArgument: number): DeclaredState | undefined => {
    const given = args[argument];
    if (!given) return undefined;
    const serializer = serializerOfExpression(
      { node: given, scope },
      typeArguments(creation)[typeArgument],
      code,
    );
    return declaredState(serializer, code, ttl, scope.rangeOf(given));
  };
  const value = stateAt(kind.argument, kind.typeArgument);
  const key = kind.role === "map-value" ? stateAt(1, 0) : undefined;
  const name = textOf({ node: nameNode, scope }) ?? excerptOf(nameNode);
  return value && { name, role: kind.role, value, key, range };
}

/** The types in the descriptor's `<>`, or else in those of the variable that it is given to. */
function typeArguments({ node, scope }: Expression): JavaType[] {
  const declaration = node.parent?.type === "variable_declarator" ? node.parent.parent : undefined;
  const types = [node, ...(declaration ? [declaration] : [])].map((each) =>
    scope.type(part(each, "type")),
  );
  return (
    types.map((type) => (type.kind === "class" ? type.args : [])).find((args) => args.length > 0) ??
    []
  );
}
