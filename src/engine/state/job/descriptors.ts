import type { Node } from "web-tree-sitter";
import type { SourceRange } from "../../core/source";
import type { Role } from "../../core/state-scenario";
import { definitionOf, type Expression } from "../../java/definitions";
import { argumentsOf, excerptOf, part, partText } from "../../java/nodes";
import { constantText } from "../../java/run";
import { typeName } from "../../java/scope";
import { shortTypeText, simpleName, type JavaType } from "../../java/types";
import type { DeclaredState } from "../change";
import type { Code } from "../code";
import { serializerOfExpression } from "../extraction";
import { callsNamed, expressionsIn } from "./calls";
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
  /** The state's name in its descriptor. */
  range: SourceRange;
}

export interface Job {
  states: JobState[];
  /** Calls that turn TTL on for a descriptor that we cannot trace. */
  untracedTtl: SourceRange[];
}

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
  if (!mayHaveState) return { states: [], untracedTtl: [] };

  const creations = expressionsIn(program, "object_creation_expression", (node) =>
    DESCRIPTORS.has(createdClass(node)),
  );
  const ttlCalls = byDescriptor(callsNamed(program, /^enableTimeToLive$/), (call) =>
    part(call, "object"),
  );
  const uses = byDescriptor(callsNamed(program, /^get\w*State$/), (call) => argumentsOf(call)[0]);
  const operators = new Operators(program);

  const states = new Map<string, JobState>();
  for (const creation of creations) {
    const { id } = creation.node;
    const declared = readDescriptor(creation, ttlCalls.has(id), code);
    ttlCalls.delete(id);
    if (!declared) continue;
    for (const use of uses.get(id) ?? [creation]) {
      const functionName = functionAround(use);
      const role = roleIn(use, declared.role);
      for (const uid of operators.uidsOf(functionName)) {
        const state = {
          ...declared,
          role,
          uid,
          functionName,
          isWired: operators.isWired(functionName),
        };
        const key = JSON.stringify([uid ?? functionName, state.name, role]);
        if (!states.has(key)) states.set(key, state);
      }
    }
  }
  const untracedTtl = [...ttlCalls.values()].flat().map(({ node, scope }) => scope.rangeOf(node));
  return { states: [...states.values()], untracedTtl };
}

function createdClass(creation: Node): string {
  return simpleName(typeName(part(creation, "type") ?? creation));
}

/** Groups calls by the node that creates the descriptor they are about. */
function byDescriptor(
  calls: Expression[],
  descriptorOf: (call: Node) => Node | undefined,
): Map<number, Expression[]> {
  const grouped = new Map<number, Expression[]>();
  for (const call of calls) {
    const node = descriptorOf(call.node);
    const id = node && definitionOf({ ...call, node }).node.id;
    if (id !== undefined) grouped.set(id, [...(grouped.get(id) ?? []), call]);
  }
  return grouped;
}

/** Operator state takes the same descriptors as keyed state, from another store. */
function roleIn(use: Expression, keyedRole: Role): Role {
  const method = partText(use.node, "name");
  if (method === "getBroadcastState") return "broadcast-value";
  const object = part(use.node, "object");
  const store = object ? definitionOf({ ...use, node: object }).node.text : "";
  const isOperatorState =
    method === "getUnionListState" || /OperatorState(Store|Backend)/.test(store);
  return isOperatorState && keyedRole === "list" ? "operator-list" : keyedRole;
}

function readDescriptor(
  creation: Expression,
  ttl: boolean,
  code: Code,
): Pick<JobState, "name" | "role" | "value" | "key" | "range"> | undefined {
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
    const { type } = serializer;
    const at = code.program.classOf(type)?.range ?? scope.rangeOf(given);
    return { code, ttl, root: { name: shortTypeText(type), path: "", serializer, range: at } };
  };
  const value = stateAt(kind.argument, kind.typeArgument);
  const key = kind.role === "map-value" ? stateAt(1, 0) : undefined;
  const name = constantText(scope, nameNode) ?? excerptOf(nameNode);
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
