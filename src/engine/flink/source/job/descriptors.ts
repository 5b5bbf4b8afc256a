import type { Node } from "web-tree-sitter";
import type { Role } from "../../../format/state-scenario";
import { groupBy } from "../../../util/group-by";
import { definitionOf, textOf, type Expression } from "../../../java/definitions";
import { argumentsOf, excerptOf, part, partText } from "../../../java/nodes";
import { typeName } from "../../../java/scope";
import { simpleName, type JavaType } from "../../../jvm/types";
import { isOperatorState } from "../../savepoint/setting";
import { declaredState, type DeclaredState } from "../declared-state";
import type { Code } from "../code";
import { serializerOfExpression } from "../extraction";
import { callsNamed, expressionsIn } from "./calls";
import { methodOf } from "./chain";
import { flinkFunctionAround, functionAround } from "./functions";
import type { Job, JobState } from "./job";
import { keyOfOperator } from "./operator-key";
import type { Operators } from "./operators";

type Descriptor = Pick<JobState, "name" | "role" | "value" | "key" | "range">;

/** `argument` and `typeArgument` count from 0 to where the value's type is given. */
const DESCRIPTORS = new Map<string, { role: Role; argument: number; typeArgument: number }>([
  ["ValueStateDescriptor", { role: "value", argument: 1, typeArgument: 0 }],
  ["ListStateDescriptor", { role: "list", argument: 1, typeArgument: 0 }],
  ["MapStateDescriptor", { role: "map-value", argument: 2, typeArgument: 1 }],
  ["ReducingStateDescriptor", { role: "reducing", argument: 2, typeArgument: 0 }],
  ["AggregatingStateDescriptor", { role: "aggregating", argument: 2, typeArgument: 1 }],
]);

/** The states that a side's descriptors declare. */
export function readDescriptors(
  code: Code,
  operators: Operators,
): Pick<Job, "states" | "untracedTtl" | "untracedNames"> {
  const { program } = code;
  const creations = expressionsIn(program, "object_creation_expression", isDescriptor);
  const ttlCalls = byDescriptor(callsNamed(program, /^enableTimeToLive$/), (call) =>
    part(call, "object"),
  );
  const uses = byDescriptor(callsNamed(program, /^get\w*State$/), (call) => argumentsOf(call)[0]);
  const states = creations.flatMap((creation) => {
    const { id } = creation.node;
    const descriptor = readDescriptor(creation, ttlCalls.delete(id), code);
    if (!descriptor) return [];
    return (uses.get(id) ?? [creation]).flatMap((use) => statesAt(use, descriptor, operators));
  });
  const computedNames = creations
    .map(({ node, scope }) => ({ node: argumentsOf(node)[0] ?? node, scope }))
    .filter((name) => textOf(name) === undefined);
  return { states, untracedTtl: [...ttlCalls.values()].flat(), untracedNames: computedNames };
}

/** One state for each operator that runs the code in which the descriptor is used. */
function statesAt(use: Expression, descriptor: Descriptor, operators: Operators): JobState[] {
  const functionName = functionAround(use);
  const role = roleIn(use, descriptor.role);
  const isUnion = methodOf(use) === "getUnionListState";
  const isWired = operators.isWired(functionName);
  return operators.running(functionName).map(({ uid, call }) => {
    const key = isOperatorState(role)
      ? {}
      : keyOfOperator(flinkFunctionAround(use), call, use, descriptor.value.code);
    return { ...descriptor, ...key, role, isUnion, uid, functionName, isWired };
  });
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
