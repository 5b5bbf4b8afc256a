import {
  constant,
  opaque,
  type Call,
  type Handle,
  type Traced,
} from "../../../../java/trace/traced";
import { boxedName, simpleName, type JavaType } from "../../../../jvm/types";
import { concrete } from "./functions";
import type {
  Edge,
  ElementType,
  KeyBy,
  StreamGraph,
  StreamNode,
  TracedState,
} from "./stream-graph";

/** A window that has its assigner, and not yet its function. */
export interface Window {
  /** `window`, `countWindow` or their like. */
  call: Call;
  trigger?: Traced;
  hasEvictor: boolean;
}

export interface StreamParts {
  /** The operators whose output it is. A union has several. */
  edges: Edge[];
  element: ElementType;
  /** The operator that `uid`, `name` and the other settings apply to. */
  node?: StreamNode;
  key?: KeyBy;
  /** The edges before `where` or `equalTo`. A windowed join keys its inputs only after tagging them. */
  unkeyedEdges?: Edge[];
  window?: Window;
  /** The stream that it is connected or joined to. */
  second?: { stream: Stream; by: "connect" | "join" | "intervalJoin" };
  broadcastStates?: TracedState[];
  /** Of a `PatternStream`. */
  pattern?: Traced;
}

/** What a call on a stream does, by the method's name. */
export type StreamMethods = (stream: Stream, call: Call) => Traced | undefined;

/** A `DataStream`, or any of the objects that lead from one to the next. */
export class Stream implements Handle {
  readonly kind = "handle";

  constructor(
    readonly graph: StreamGraph,
    readonly parts: StreamParts,
    private readonly methods: StreamMethods,
  ) {}

  call(call: Call): Traced | undefined {
    return this.configure(call) ?? this.methods(this, call);
  }

  declaredAs(type: JavaType): void {
    if (type.kind !== "class") return;
    const namesElement =
      /^(DataStream\w*|SingleOutputStreamOperator|KeyedStream|SideOutputDataStream)$/;
    if (!namesElement.test(simpleName(type.name))) return;
    const { element, key } = this.parts;
    element.type ??= concrete(type.args[0]);
    if (key) key.type.type ??= concrete(type.args[1]);
  }

  returnedBy(call: Call, type: JavaType): void {
    const className = simpleName(boxedName(type));
    if (TAKES_SETTINGS.test(className)) this.parts.node?.helpers.push({ call, className });
  }

  /** The same elements, on their way to the next operator. */
  with(parts: Partial<StreamParts>): Stream {
    return new Stream(this.graph, { ...this.parts, node: undefined, ...parts }, this.methods);
  }

  outputOf(node: StreamNode, element: ElementType): Stream {
    return new Stream(this.graph, { edges: [{ from: node }], element, node }, this.methods);
  }

  /** The calls that set something on the last operator, and give the same stream back. */
  private configure(call: Call): Traced | undefined {
    const { node, element } = this.parts;
    const [argument] = call.args;
    if (call.name === "getType") return this.takeType(call);
    if (call.name === "returns") element.info = argument;
    else if (node && SETTINGS.has(call.name))
      Object.assign(node, SETTINGS.get(call.name)?.(argument));
    else if (!SETTINGS.has(call.name)) return undefined;
    node?.setters.set(call.name, call);
    if (node && !HARMLESS.test(call.name)) this.graph.noteGuesses(node);
    return this;
  }

  private takeType(call: Call): Traced {
    const info = opaque(call);
    this.graph.typesTaken.set(info, this.parts.element);
    return info;
  }
}

/** `forceNonParallel`, which Flink also calls for `windowAll` and an unkeyed pattern. */
export const NON_PARALLEL: Partial<StreamNode> = {
  parallelism: constant(1),
  maxParallelism: constant(1),
};

const SETTINGS = new Map<string, (argument: Traced | undefined) => Partial<StreamNode>>([
  ["name", (name) => ({ name })],
  ["uid", (uid) => ({ uid })],
  ["setUidHash", (uidHash) => ({ uidHash })],
  ["setParallelism", (parallelism) => ({ parallelism })],
  ["setMaxParallelism", (maxParallelism) => ({ maxParallelism })],
  ["forceNonParallel", () => NON_PARALLEL],
  ["slotSharingGroup", (slotSharingGroup) => ({ slotSharingGroup })],
  ["startNewChain", () => ({ chaining: "head" })],
  ["disableChaining", () => ({ chaining: "never" })],
  ["setDescription", () => ({})],
  ["setBufferTimeout", () => ({})],
  ["enableAsyncState", () => ({})],
]);

const TAKES_SETTINGS = /^(SingleOutputStreamOperator|DataStreamSource|DataStreamSink)$/;

/** Settings on which no id and no state depends. */
const HARMLESS = /^(name|setDescription|setBufferTimeout)$/;
