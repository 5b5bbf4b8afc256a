import type { Call, Site, Traced } from "../../../../java/trace/traced";
import type { Guess, Tracer } from "../../../../java/trace/tracer";
import type { JavaType } from "../../../../jvm/types";
import type { Release } from "../../../releases";
import type { UserCode } from "../../user-code";
import { serializerOf, serializerPassed } from "../../extraction";
import type { Serializer } from "../../serializer";
import type { Namespace, StateKind } from "../../../savepoint/savepoint";
import type { Operator } from "../job";

/** What is known of the type of a stream's elements, or of a state's values. Surest first. */
export interface ElementType {
  /** The `TypeInformation`, class or serializer that the code passes in. */
  info?: Traced;
  /** What a function's class or a variable declares. */
  type?: JavaType;
  /** For a lambda: works it out, once all else is known. */
  infer?: () => JavaType | undefined;
  /** For the contents of a windowed join: the types of its two inputs. */
  union?: [ElementType, ElementType];
  /** The function or the source that makes the elements. */
  madeBy?: Traced;
}

export interface KeyBy {
  /** Absent for the one constant key of `windowAll`. */
  selector?: Traced;
  site: Site;
  input: ElementType;
  type: ElementType;
  /** That of the second input of a two-input operator. */
  second?: KeyBy;
}

export interface TracedState {
  name: string | Traced;
  kind: StateKind;
  site: Site;
  value: ElementType;
  mapKey?: ElementType;
  /** A type that is passed in and cannot be read is then a custom serializer. */
  hasDescriptor?: boolean;
  ttl?: boolean;
  wrapper?: string;
  configuredBy?: Call;
  /** Its values go through Java's serialization. */
  isJavaSerialized?: boolean;
}

export interface Edge {
  from: StreamNode;
  /** `keyBy`, `rebalance`, `broadcast` and the like put the network between two operators. */
  isShuffled?: boolean;
  /** The `OutputTag` of a side output. */
  tag?: Traced;
}

/** An operator as the job's code builds it: Flink's `Transformation` and `StreamNode` in one. */
export interface StreamNode extends Pick<
  Operator,
  "kind" | "keepsState" | "builtInStates" | "sinkPart" | "setsTimers" | "hidesStates"
> {
  call: Call;
  inputs: Edge[];
  /** The user's function, or the connector. */
  function?: Traced;
  label?: string;
  states: TracedState[];
  key?: KeyBy;
  timers?: Namespace | "none";
  window?: Call;
  pattern?: Traced;
  /** For a source: what it gives, which tells it from another of the same class. */
  output?: ElementType;
  /** For a sink's committer: its writer, whose settings it shares. */
  writer?: StreamNode;

  name?: Traced;
  uid?: Traced;
  uidHash?: Traced;
  parallelism?: Traced;
  maxParallelism?: Traced;
  slotSharingGroup?: Traced;
  chaining?: "head" | "never";
  /** The calls that have set something on it, by their names. */
  setters: Map<string, Call>;
  /** The calls of helper methods that have returned it in a type that takes settings, innermost first. */
  helpers: { call: Call; className: string }[];
  /** A `SourceFunction` runs in a thread of its own. */
  isLegacySource?: boolean;
  /** It gives way to the task's mailbox, as async I/O and sink writers do. */
  isYielding?: boolean;
}

export interface UntracedCall {
  kind: "branch" | "library" | "sql";
  site: Site;
  what: Traced | Call;
  nodes: Set<StreamNode>;
}

/** What a job's entry point builds, and the settings of its `StreamExecutionEnvironment`. */
export class StreamGraph {
  readonly nodes: StreamNode[] = [];
  readonly untraced = new Map<Guess | Call, UntracedCall>();
  readonly serializerSettings: Call[] = [];
  /** The types behind each `stream.getType()`. */
  readonly typesTaken = new Map<Traced, ElementType>();
  /** The streams that stand for values which come from out of sight. */
  readonly streamsFromOutside = new Map<Traced, Traced>();
  parallelism?: Traced;
  maxParallelism?: Traced;
  readonly setters = new Map<string, Call>();
  isChainingDisabled = false;
  requiresUids = false;
  /** The APIs whose environments the entry point makes. The DataSet API has no savepoints. */
  readonly apis = new Set<"DataStream" | "DataSet">();

  constructor(
    readonly tracer: Tracer,
    readonly code: UserCode,
    readonly entry: Site,
  ) {}

  get release(): Release {
    return this.code.release;
  }

  typeOf(element: ElementType): JavaType | undefined {
    const passed = element.info && this.serializerOf(element, false);
    return passed?.type ?? element.type ?? element.infer?.();
  }

  /** A type that is passed in decides. One that cannot be read is a custom serializer, if `isCustom`. */
  serializerOf(element: ElementType, isCustom: boolean): Serializer | undefined {
    const { info } = element;
    if (!info) {
      const type = this.typeOf(element);
      return type && serializerOf(type, this.code);
    }
    const taken = (value: Traced): Serializer | undefined => {
      const of = this.typesTaken.get(value);
      return of && of !== element ? this.serializerOf(of, false) : undefined;
    };
    const serializer = serializerPassed(info, element.type, this.code, taken);
    return serializer?.kind === "custom" && !isCustom ? undefined : serializer;
  }

  /** An operator takes the parallelism that the environment has when it is made. */
  add(call: Call, inputs: Edge[], details: Partial<StreamNode> = {}): StreamNode {
    const { parallelism } = this;
    const node: StreamNode = {
      kind: "operator",
      keepsState: "no",
      states: [],
      builtInStates: [],
      setters: new Map(),
      helpers: [],
      parallelism,
      ...details,
      call,
      inputs,
    };
    this.nodes.push(node);
    this.noteGuesses(node);
    return node;
  }

  /** What is wired or set under a guess may not be so when the job runs. */
  noteGuesses(node?: StreamNode): void {
    for (const guess of this.tracer.guesses) {
      const known = this.untraced.get(guess) ?? {
        kind: "branch",
        site: guess,
        what: guess.on,
        nodes: new Set(),
      };
      if (node) known.nodes.add(node);
      this.untraced.set(guess, known);
    }
  }

  noteUntraced(kind: UntracedCall["kind"], call: Call, node?: StreamNode): void {
    this.untraced.set(call, { kind, site: call, what: call, nodes: new Set(node ? [node] : []) });
  }
}
