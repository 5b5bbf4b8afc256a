import type { Call, Traced } from "../../../../java/trace/traced";
import { statesOf } from "./function-states";
import { classNameOf, functionTypes, supertypeLike } from "./functions";
import { addOperator, builtIn, keyedByConstant, outputOf, timerStates } from "./operators";
import type { Stream, Window } from "./stream";
import type { ElementType, StreamNode, TracedState } from "./stream-graph";

/** Flink's own name for the state of every window. */
export const WINDOW_STATE = "window-contents";

export const ROLLING = /^(reduce|sum|min|max|minBy|maxBy)$/;

/** The calls that start a window or set it up. */
export function configureWindow(stream: Stream, call: Call): Stream | undefined {
  const { window } = stream.parts;
  if (/^(window|countWindow|timeWindow)(All)?$/.test(call.name)) {
    // A sliding count window is a global one with a `CountEvictor`.
    const hasEvictor = call.name.startsWith("count") && call.args.length > 1;
    return stream.with({ window: { call, hasEvictor } });
  }
  if (!window) return undefined;
  // These change the `WindowedStream` that they are called on.
  if (call.name === "trigger") window.trigger = call.args[0];
  else if (call.name === "evictor") window.hasEvictor = true;
  else if (!/^(allowedLateness|sideOutputLateData)$/.test(call.name)) return undefined;
  return stream;
}

/** The call that ends a window, as `WindowOperatorBuilder` builds its operator. */
export function addWindow(input: Stream, window: Window, call: Call): Stream {
  const isAll = window.call.name.endsWith("All");
  const [stream, settings] = isAll ? keyedByConstant(input, window.call) : [input, {}];
  const { graph, parts } = stream;
  const { program } = graph.tracer;
  const [first, second] = call.args;
  const fn = first?.kind === "constant" ? undefined : first;
  const finisher = supertypeLike(/WindowFunction$/, second, program) ? second : undefined;
  if (parts.key) parts.key.type.type ??= functionTypes(finisher, program).key;

  const states = [
    contentsOf(stream, window, call),
    ...[finisher, window.trigger].flatMap((each) => statesOf(each, graph.tracer)),
  ];
  const node = addOperator(stream, call, fn, {
    ...settings,
    ...builtInsOf(window, stream),
    states,
    window: window.call,
  });
  const keepsType = ROLLING.test(call.name) && !finisher;
  return stream.outputOf(
    node,
    keepsType
      ? { ...parts.element, infer: () => graph.typeOf(parts.element) }
      : outputOf(stream, finisher ?? fn),
  );
}

/** An evictor needs every element. Without one, an aggregate keeps only its accumulator. */
function contentsOf({ parts, graph }: Stream, { hasEvictor }: Window, call: Call): TracedState {
  const other = parts.second?.stream.parts.element;
  const input: ElementType = other ? { union: [parts.element, other] } : parts.element;
  if (hasEvictor) return builtIn(WINDOW_STATE, "list", call, input, "StreamElement");
  if (call.name !== "aggregate") {
    return builtIn(
      WINDOW_STATE,
      ROLLING.test(call.name) ? "reducing" : "list",
      call,
      input,
      other && "TaggedUnion",
    );
  }
  const [aggregate, ...rest] = call.args;
  const { accumulator } = functionTypes(aggregate, graph.tracer.program);
  // With types passed in, the accumulator's is the first of them.
  const info: Traced | undefined = rest.length > 1 ? rest.at(rest.length === 2 ? 0 : 1) : undefined;
  return builtIn(WINDOW_STATE, "aggregating", call, { type: accumulator, info, madeBy: aggregate });
}

function builtInsOf({ call, trigger }: Window, { graph }: Stream): Partial<StreamNode> {
  const [assigner] = call.args;
  const name = call.name.startsWith("count") ? "GlobalWindows" : (classNameOf(assigner) ?? "");
  const ownWindow =
    assigner?.kind === "object" && supertypeLike(/WindowAssigner$/, assigner, graph.tracer.program);
  const isTimed = ownWindow
    ? JSON.stringify(ownWindow.args).includes("TimeWindow")
    : /Time\w*Windows$/.test(name) || call.name.startsWith("time");
  const timed = isTimed ? "time-window" : "other";
  const triggers = [trigger, ...(trigger?.kind === "opaque" ? trigger.args : [])]
    .map(classNameOf)
    .join();
  return {
    timers: name === "GlobalWindows" ? "global-window" : timed,
    builtInStates: [
      ...timerStates("window-timers"),
      ...(name.includes("Session") ? ["merging-window-set"] : []),
      ...(call.name.startsWith("count") || triggers.includes("CountTrigger") ? ["count"] : []),
      ...(triggers.includes("Continuous") ? ["fire-time"] : []),
    ],
  };
}
