import { memberType, tupleType } from "../../../../java/expression-type";
import { methodsOf } from "../../../../java/trace/methods";
import type { Program } from "../../../../java/program";
import type { Call, Traced } from "../../../../java/trace/traced";
import { classType, simpleName, type JavaType } from "../../../../jvm/types";
import { statesOf } from "./function-states";
import {
  functionTypes,
  lambdaInput,
  lambdaOutput,
  librarySupertypes,
  supertypeLike,
} from "./functions";
import { NON_PARALLEL, type Stream } from "./stream";
import type { Edge, ElementType, KeyBy, StreamNode, TracedState } from "./stream-graph";

/** Flink's own types, which keep nothing behind the back of a class that extends them. */
const KNOWN_SUPERTYPE =
  /^java\.|^org\.apache\.flink\.(api|streaming\.api|cep)\.|(Function|Serializable|Checkpointed|Listener|Operator|Queryable)$/;

/** The states that Flink's timer service keeps under a name. */
export function timerStates(service: string): string[] {
  return [`_timer_state/event_${service}`, `_timer_state/processing_${service}`];
}

/** A function whose code is out of sight is taken to set some. */
export function setsTimers(fn: Traced | undefined, program: Program): boolean {
  if (fn?.kind !== "object") return true;
  return methodsOf(fn, program).some(({ body }) => /register\w+Timer/.test(body?.text ?? ""));
}

/** An operator that runs a user's function on a stream, and on the one that it is connected to. */
export function addOperator(
  stream: Stream,
  call: Call,
  fn: Traced | undefined,
  details: Partial<StreamNode> = {},
): StreamNode {
  const { graph, parts } = stream;
  const { program } = graph.tracer;
  const second = parts.second?.stream.parts;
  const { key, input } = functionTypes(fn, program);
  parts.element.type ??= fn?.kind === "lambda" ? lambdaInput(fn) : input;
  // A function that names its key is keyed, even where a fragment leaves out the `keyBy`.
  const keyBy = parts.key ?? second?.key ?? (key && { site: call, input: parts.element, type: {} });
  if (keyBy) keyBy.type.type ??= key;

  const states = [
    ...(details.states ?? []),
    ...(second?.broadcastStates ?? []),
    ...statesOf(fn, graph.tracer),
  ];
  const isStateful = states.length + (details.builtInStates?.length ?? 0) > 0;
  const ifStateless = mayKeepState(fn, program) ? "maybe" : "no";
  return graph.add(call, [...parts.edges, ...(second?.edges ?? [])], {
    function: fn,
    key: keyBy && { ...keyBy, second: second?.key },
    keepsState: isStateful ? "yes" : ifStateless,
    // A connector's function keeps only what is its own.
    hidesStates:
      ifStateless === "maybe" &&
      (keyBy !== undefined || supertypeLike(/TwoPhaseCommit/, fn, program) !== undefined),
    ...details,
    states,
  });
}

/** A library's function, or one that extends a library's class, may keep state out of sight. */
export function mayKeepState(fn: Traced | undefined, program: Program): boolean {
  if (fn?.kind === "opaque") return true;
  const isKnown = ({ name }: { name: string }): boolean =>
    KNOWN_SUPERTYPE.test(name) && !/TwoPhaseCommit/.test(simpleName(name));
  return fn?.kind === "object" && !librarySupertypes(fn, program).every(isKnown);
}

/** What a function gives. A last argument after the functions is the output's `TypeInformation`. */
export function outputOf(stream: Stream, fn: Traced | undefined, info?: Traced): ElementType {
  const { graph, parts } = stream;
  const infer =
    fn?.kind === "lambda" ? () => lambdaOutput(fn, graph.typeOf(parts.element)) : undefined;
  return { info, type: functionTypes(fn, graph.tracer.program).output, infer, madeBy: fn };
}

/** The stream as `keyBy` hands it on. `selector` and `info` are that call's arguments. */
export function keyed(
  stream: Stream,
  site: Call,
  selector: Traced | undefined,
  info?: Traced,
): Stream {
  const { element, edges } = stream.parts;
  element.type ??=
    selector?.kind === "lambda"
      ? lambdaInput(selector)
      : functionTypes(selector, stream.graph.tracer.program).input;
  const key: KeyBy = { selector, site, input: element, type: outputOf(stream, selector, info) };
  return stream.with({ key, edges: shuffled(edges), unkeyedEdges: edges });
}

/** `keyBy("dock")` and `keyBy(0, 1)`. `KeySelectorUtil` puts the fields in a tuple, even a single one. */
export function keyedByFields(stream: Stream, site: Call): Stream {
  const { graph, parts } = stream;
  const fieldType = (owner: JavaType | undefined, name: string): JavaType | undefined =>
    memberType(owner, /^\d/.test(name) ? `f${name}` : name, graph.tracer.program);
  const types = site.args.map((field) =>
    field.kind === "constant"
      ? String(field.value).split(".").reduce(fieldType, graph.typeOf(parts.element))
      : undefined,
  );
  const selector: Traced = { kind: "list", items: site.args };
  const key: KeyBy = { selector, site, input: parts.element, type: { type: tupleType(types) } };
  return stream.with({ key, edges: shuffled(parts.edges), unkeyedEdges: parts.edges });
}

/** Flink gives an unkeyed window or pattern the key 0 from `NullByteKeySelector`, in one subtask. */
export function keyedByConstant(stream: Stream, site: Call): [Stream, Partial<StreamNode>] {
  const key: KeyBy = {
    site,
    input: stream.parts.element,
    type: { type: classType("java.lang.Byte") },
  };
  return [stream.with({ key, edges: shuffled(stream.parts.edges) }), NON_PARALLEL];
}

export function shuffled(edges: Edge[]): Edge[] {
  return edges.map((edge) => ({ ...edge, isShuffled: true }));
}

/** A state that Flink declares for one of its own operators, and fills with the user's objects. */
export function builtIn(
  name: string,
  kind: TracedState["kind"],
  site: Call,
  value: ElementType,
  wrapper?: string,
): TracedState {
  return { name, kind, site, value, wrapper };
}
