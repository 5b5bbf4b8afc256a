import type { Call, Traced } from "../../../../java/trace/traced";
import { descriptorsIn, stateOf } from "./descriptors";
import { concrete } from "./functions";
import {
  addOperator,
  builtIn,
  keyed,
  keyedByFields,
  keyedByConstant,
  outputOf,
  setsTimers,
  shuffled,
  timerStates,
} from "./operators";
import { addSink } from "./sinks";
import { Stream } from "./stream";
import type { ElementType, StreamGraph, StreamNode } from "./stream-graph";
import { addWindow, configureWindow, ROLLING } from "./windows";

const PARTITIONERS = /^(rebalance|rescale|shuffle|global|partitionCustom)$/;
const OF_JOIN =
  /^(between|(lower|upper)BoundExclusive|in(Event|Processing)Time|sideOutput\w*LateData)$/;

export function streamFrom(
  graph: StreamGraph,
  node: StreamNode,
  element: ElementType = {},
): Stream {
  return new Stream(graph, { edges: [{ from: node }], element, node }, transform);
}

/** The `DataStream` API. */
function transform(stream: Stream, call: Call): Traced | undefined {
  if (/^(get(?!SideOutput)|to|equals|hashCode)/.test(call.name)) return undefined;
  const rewired = configureWindow(stream, call) ?? rewire(stream, call);
  if (rewired) stream.graph.noteGuesses();
  return rewired ?? addSink(stream, call) ?? addStep(stream, call) ?? untracedStep(stream, call);
}

/** The calls that change where elements go, and make no operator. */
function rewire(stream: Stream, call: Call): Stream | undefined {
  const { name, args } = call;
  const { edges, second, node } = stream.parts;
  const [first, next] = args;
  if (PARTITIONERS.test(name)) return stream.with({ edges: shuffled(edges), key: undefined });
  // Until Flink 1.11, `split` and `select` route elements without an operator.
  const isSplit = name === "split" || (name === "select" && !stream.parts.pattern);
  if (name === "forward" || isSplit || OF_JOIN.test(name)) return stream.with({});
  switch (name) {
    case "keyBy":
      if (!second && first?.kind === "constant") return keyedByFields(stream, call);
      if (!second) return keyed(stream, call, first, next);
      return keyed(stream, call, first, args[2]).with({
        second: { ...second, stream: keyed(second.stream, call, next) },
      });
    case "where":
      return keyed(stream, call, first, next);
    case "equalTo":
      return (
        second && stream.with({ second: { ...second, stream: keyed(second.stream, call, first) } })
      );
    case "broadcast": {
      const broadcastStates = args.flatMap(descriptorsIn).flatMap((each) => stateOf(each, call));
      return stream.with({ edges: shuffled(edges), broadcastStates });
    }
    case "union": {
      const others = args.flatMap((each) => (each.kind === "list" ? each.items : each));
      return stream.with({
        key: undefined,
        edges: [edges, ...others.map((each) => asStream(each, stream).parts.edges)].flat(),
      });
    }
    case "connect":
    case "intervalJoin":
      return first && stream.with({ second: { stream: asStream(first, stream), by: name } });
    case "join":
    case "coGroup":
      return first && stream.with({ second: { stream: asStream(first, stream), by: "join" } });
    case "getSideOutput":
      return (
        node && stream.with({ edges: [{ from: node, tag: first }], element: taggedType(first) })
      );
    default:
      return undefined;
  }
}

function taggedType(tag: Traced | undefined): ElementType {
  if (tag?.kind !== "object" && tag?.kind !== "opaque") return {};
  return {
    madeBy: tag,
    info: tag.args[1],
    type: tag.type?.kind === "class" ? concrete(tag.type.args[0]) : undefined,
  };
}

/** The calls that make an operator. */
function addStep(stream: Stream, call: Call): Stream | undefined {
  const { window, second, pattern, key, element, edges } = stream.parts;
  const [fn, info] = call.args;
  const step = (details: Partial<StreamNode>, output = outputOf(stream, fn, info)): Stream =>
    stream.outputOf(addOperator(stream, call, fn, details), output);

  if (pattern) return addPattern(stream, pattern, call);
  if (window)
    return addWindow(
      second?.by === "join" ? tagged(stream, second.stream, call) : stream,
      window,
      call,
    );
  if (second?.by === "intervalJoin") {
    const buffer = (name: string, of: Stream): StreamNode["states"] => [
      builtIn(name, "map", call, of.parts.element, "BufferEntry"),
    ];
    const states = [...buffer("LEFT_BUFFER", stream), ...buffer("RIGHT_BUFFER", second.stream)];
    return step({ states, timers: "other", builtInStates: timerStates("CLEANUP_TIMER") });
  }
  if (ROLLING.test(call.name) && key) {
    const node = addOperator(stream, call, call.name === "reduce" ? fn : undefined, {
      states: [builtIn("_op_state", "value", call, element)],
    });
    return stream.outputOf(node, element);
  }
  switch (call.name) {
    case "map":
    case "flatMap":
      return step({});
    case "filter":
      return step({}, element);
    case "process": {
      const node = addOperator(stream, call, fn);
      // A keyed `process` has its timers' state even if it sets none.
      if (node.key)
        Object.assign(node, {
          keepsState: "yes",
          timers: "none",
          setsTimers: setsTimers(fn, stream.graph.tracer.program),
          builtInStates: timerStates("user-timers"),
        });
      return stream.outputOf(node, outputOf(stream, fn, info));
    }
    case "assignTimestampsAndWatermarks":
      return stream.outputOf(
        stream.graph.add(call, edges, {
          parallelism: edges[0]?.from.parallelism,
          label: "watermarks",
        }),
        element,
      );
    case "transform": {
      const [name, outputInfo, operator] = call.args;
      // Until 2.0 a custom operator starts a chain, unless it says otherwise.
      const mayChain = stream.graph.release.chainsCustomOperators || setsChaining(operator);
      const node = addOperator(stream, call, operator, {
        name,
        chaining: mayChain ? undefined : "head",
      });
      return stream.outputOf(node, { info: outputInfo });
    }
    default:
      return undefined;
  }
}

function setsChaining(operator: Traced | undefined): boolean {
  const body =
    operator?.kind === "object" ? (operator.anonymousBody ?? operator.javaClass?.node) : undefined;
  return body?.text.includes("ChainingStrategy.ALWAYS") ?? false;
}

/** As `CoGroupedStreams`: a `map` tags each input's elements, and one window takes them all. */
function tagged(first: Stream, second: Stream, call: Call): Stream {
  const [left, right] = [first, second].map((input) => {
    const edges = input.parts.unkeyedEdges ?? input.parts.edges;
    const node = input.graph.add(call, edges, {
      parallelism: edges[0]?.from.parallelism,
      label: "tag",
    });
    return input.with({ edges: shuffled([{ from: node }]) });
  });
  return left && right ? left.with({ second: { stream: right, by: "join" } }) : first;
}

/** As `PatternStreamBuilder`. Flink keeps the events of partial matches, and those not yet due. */
function addPattern(input: Stream, pattern: Traced, call: Call): Stream {
  const [stream, settings] = input.parts.key ? [input, {}] : keyedByConstant(input, call);
  const { element } = stream.parts;
  const fn = call.args.findLast((each) => each.kind === "lambda" || each.kind === "object");
  const node = addOperator(stream, call, fn, {
    ...settings,
    pattern,
    states: ["eventQueuesStateName", "sharedBuffer-events"].map((name) =>
      builtIn(name, "map", call, element, "CEP"),
    ),
    timers: "none",
    builtInStates: [
      ...timerStates("watermark-callbacks"),
      "nfaStateName",
      "sharedBuffer-entries-with-lockable-edges",
      "sharedBuffer-events-count",
    ],
  });
  return stream.outputOf(node, outputOf(stream, fn?.kind === "object" ? fn : undefined));
}

/** `AsyncDataStream.orderedWait` and its like keep the requests that are in flight. */
export function addAsync(stream: Stream, call: Call): Stream {
  const states = [
    builtIn(
      "_async_wait_operator_state_",
      "operator-list",
      call,
      stream.parts.element,
      "StreamElement",
    ),
  ];
  const [, fn] = call.args;
  return stream.outputOf(
    addOperator(stream, call, fn, { states, isYielding: true }),
    outputOf(stream, fn?.kind === "lambda" ? undefined : fn),
  );
}

function untracedStep(stream: Stream, call: Call): Stream {
  return untracedOperator(stream.graph, call, [stream]);
}

/** One operator stands for however many a library's call makes. */
export function untracedOperator(
  graph: StreamGraph,
  call: Call,
  inputs: Stream[],
  kind: "library" | "sql" = "library",
): Stream {
  const edges = inputs.flatMap(({ parts }) => shuffled(parts.edges));
  const label = kind === "sql" ? "SQL" : [call.className, call.name].filter(Boolean).join(".");
  const node = graph.add(call, edges, {
    kind: edges.length > 0 ? "operator" : "source",
    keepsState: "maybe",
    hidesStates: inputs.some(({ parts }) => parts.key),
    label,
  });
  graph.noteUntraced(kind, call, node);
  return streamFrom(graph, node);
}

/** A value that is used as a stream. One that comes from out of sight gets an operator of its own. */
export function asStream(value: Traced, { graph }: Pick<Stream, "graph">): Stream {
  if (value instanceof Stream) return value;
  const known = graph.streamsFromOutside.get(value);
  if (known instanceof Stream) return known;
  const call = value.kind === "opaque" ? value : { ...graph.entry, name: "", args: [] };
  const stream = untracedOperator(graph, call, []);
  // A variable that a fragment never declares is no operator that the user would know of.
  if (stream.parts.node && call.node.type !== "method_invocation")
    stream.parts.node.keepsState = "no";
  if (value.kind === "opaque" && value.type) stream.declaredAs(value.type);
  graph.streamsFromOutside.set(value, stream);
  return stream;
}
