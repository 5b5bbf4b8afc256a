import type { Role } from "../../../format/state-scenario";
import type { Expression } from "../../../java/definitions";
import { argumentsOf } from "../../../java/nodes";
import { declaredState } from "../declared-state";
import type { Code } from "../code";
import { serializerOf } from "../extraction";
import { callsNamed } from "./calls";
import { callBefore, isWindow, methodOf, nameRange } from "./chain";
import type { JobState } from "./job";
import { flinkFunctionGiven, functionsGiven } from "./functions";
import { keyOfOperator } from "./operator-key";
import type { Operators } from "./operators";

/** Flink's own name for the state of every window. */
export const WINDOW_STATE = "window-contents";

const ROLES = new Map<string, Role>([
  ["aggregate", "aggregating"],
  ["process", "list"],
  ["apply", "list"],
  ["reduce", "reducing"],
  ["sum", "reducing"],
  ["min", "reducing"],
  ["max", "reducing"],
  ["minBy", "reducing"],
  ["maxBy", "reducing"],
]);

/** The kind of state that the call keeps, if it is one that ends a window. */
export function windowRole(call: Expression | undefined): Role | undefined {
  const role = call && ROLES.get(methodOf(call));
  return role && isWindow(callBefore(call)) ? role : undefined;
}

/** The windows whose function is a class that says what they hold. */
export function windowStates(code: Code, operators: Operators): JobState[] {
  return callsNamed(code.program, /^(aggregate|process|apply|reduce)$/).flatMap((call) => {
    const role = windowRole(call);
    const [node] = argumentsOf(call.node);
    if (!role || !node) return [];
    const flinkFunction = flinkFunctionGiven({ ...call, node });
    // An aggregate keeps its accumulator, and the others keep their input.
    const type = flinkFunction?.args[role === "aggregating" ? 1 : 0];
    if (type?.kind !== "class") return [];
    const range = nameRange(call);
    return {
      name: WINDOW_STATE,
      role,
      uid: operators.madeBy(call).uid,
      isWired: true,
      functionName: functionsGiven({ ...call, node })[0] ?? "",
      value: declaredState(serializerOf(type, code), code, false, range),
      range,
      ...keyOfOperator(flinkFunction, call, call, code),
    };
  });
}
