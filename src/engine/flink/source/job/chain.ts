import type { SourceRange } from "../../../format/source";
import { definitionOf, type Expression } from "../../../java/definitions";
import { part, partText } from "../../../java/nodes";

/** The calls that configure an operator or a window, and make no stream of their own. */
const SETTING =
  /^(name|uid|returns|set\w+|slotSharingGroup|disableChaining|startNewChain|forceNonParallel|enableAsyncState|sideOutputLateData|allowedLateness|trigger)$/;

const WINDOW = /^(window|windowAll|countWindow|countWindowAll|timeWindow|timeWindowAll)$/;

export function methodOf({ node }: Expression): string {
  return node.type === "method_invocation" ? partText(node, "name") : "";
}

/** The range of a call's method name, without the chain before it. */
export function nameRange({ node, scope }: Expression): SourceRange {
  return scope.rangeOf(part(node, "name") ?? node);
}

/** What a call is made on, past any settings: from `.uid(…)` back to `.process(…)`, say. */
export function callBefore(call: Expression): Expression | undefined {
  let at = call;
  const visited = new Set<number>();
  do {
    const object = part(at.node, "object");
    if (!object || visited.has(at.node.id)) return undefined;
    visited.add(at.node.id);
    at = definitionOf({ ...at, node: object });
  } while (SETTING.test(methodOf(at)));
  return at;
}

export function isWindow(call: Expression | undefined): boolean {
  return call !== undefined && WINDOW.test(methodOf(call));
}

/** The `keyBy` that gives an operator its key, if the files show one. */
export function keyByBefore(operator: Expression): Expression | undefined {
  const input = callBefore(operator);
  const keepsKey = input && (isWindow(input) || methodOf(input) === "connect");
  const keyed = keepsKey ? callBefore(input) : input;
  return keyed && methodOf(keyed) === "keyBy" ? keyed : undefined;
}
