import { type Call, type Traced } from "../../../../java/trace/traced";
import type { Library } from "../../../../java/trace/tracer";
import { simpleName } from "../../../../jvm/types";
import { Environment } from "./environment";
import { Stream } from "./stream";
import type { StreamGraph } from "./stream-graph";
import { Tables } from "./tables";
import { addAsync, asStream, untracedOperator } from "./transformations";

const STREAM_TYPE =
  /^(DataStream\w*|SingleOutputStreamOperator|(Keyed|Broadcast|Windowed)Stream|ConnectedStreams)$/;

/** Methods that only a stream has, so that whatever they are called on is one. */
const OF_STREAM =
  /^(keyBy|addSink|sinkTo|assignTimestampsAndWatermarks|windowAll|countWindowAll|uid)$/;
const OF_ENVIRONMENT =
  /^(fromSource|addSource|socketTextStream|fromData|fromElements|fromCollection|fromSequence)$/;

/** Gives Flink's API its meaning while a job's entry point is traced. */
export class FlinkLibrary implements Library {
  private readonly environment: Environment;
  private readonly tables: Tables;

  constructor(private readonly graph: StreamGraph) {
    this.environment = new Environment(graph);
    this.tables = new Tables(graph);
  }

  call(call: Call): Traced | undefined {
    return (
      this.staticCall(call) ?? this.callOnUnknown(call) ?? setting(call) ?? this.libraryCall(call)
    );
  }

  private staticCall(call: Call): Traced | undefined {
    const { className = "", name, args } = call;
    const [first, second] = args;
    if (className.endsWith("TableEnvironment")) return this.tables;
    if (/^(getExecutionEnvironment|create(Local|Remote)Environment\w*)$/.test(name)) {
      this.graph.apis.add(
        simpleName(className) === "ExecutionEnvironment" ? "DataSet" : "DataStream",
      );
      return this.environment.configure(args.at(-1));
    }
    if (first && className === "AsyncDataStream")
      return addAsync(asStream(first, { graph: this.graph }), call);
    if (first && className === "CEP")
      return asStream(first, { graph: this.graph }).with({ pattern: second });
    return undefined;
  }

  /** A pasted fragment uses an environment or a stream that it does not make. */
  private callOnUnknown(call: Call): Traced | undefined {
    const { receiver, name, args } = call;
    if (receiver?.kind !== "opaque") return undefined;
    const type = receiver.type?.kind === "class" ? simpleName(receiver.type.name) : "";
    if (type.endsWith("TableEnvironment")) return this.tables.call(call);
    if (
      type === "StreamExecutionEnvironment" ||
      OF_ENVIRONMENT.test(name) ||
      (receiver.name === "env" && !type)
    ) {
      return this.environment.call(call);
    }
    const takesFunction = /^(map|flatMap|filter|process)$/.test(name) && args[0]?.kind === "object";
    const isStream =
      STREAM_TYPE.test(type) ||
      OF_STREAM.test(name) ||
      takesFunction ||
      this.graph.streamsFromOutside.has(receiver);
    return isStream ? asStream(receiver, { graph: this.graph }).call(call) : undefined;
  }

  /** A library that is handed a stream or the environment may wire anything. */
  private libraryCall(call: Call): Traced | undefined {
    const streams = call.args.filter((arg) => arg instanceof Stream);
    const isHanded = streams.length > 0 || call.args.includes(this.environment);
    const isLogged = /^(print\w*|trace|debug|info|warn|error)$/.test(call.name);
    return isHanded && !isLogged ? untracedOperator(this.graph, call, streams) : undefined;
  }
}

/** `parameters.getInt("parallelism", 4)` is taken at its default, as a run without arguments has it. */
function setting({ receiver, name, args }: Call): Traced | undefined {
  const [key, fallback] = args;
  const hasDefault = args.length === 2 && key?.kind === "constant" && fallback?.kind === "constant";
  const isGetter =
    receiver?.kind === "opaque" && /^get(Int|Integer|Long|String|Property|OrDefault)?$/.test(name);
  return hasDefault && isGetter ? { ...fallback, isAssumed: true } : undefined;
}
