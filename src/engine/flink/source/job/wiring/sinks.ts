import { chainOf, type Call, type Traced } from "../../../../java/trace/traced";
import { classNameOf, supertypeLike } from "./functions";
import { addOperator } from "./operators";
import type { Stream } from "./stream";
import type { StreamNode } from "./stream-graph";

interface SinkShape {
  writerKeepsState: boolean;
  commits: boolean;
}

const STATELESS = /^(Discarding|Print|Jdbc|Redis|Elasticsearch\d?|Opensearch\d?|Mongo|RMQ)Sink/;

function isStateless(names: string): boolean {
  return names.split(" | ").every((name) => STATELESS.test(name));
}

/** The `Sink`s of Flink's own connectors that keep state. */
const STATEFUL: [RegExp, SinkShape][] = [
  [/^(File|Kafka)Sink$/, { writerKeepsState: true, commits: true }],
  [/^PulsarSink$/, { writerKeepsState: false, commits: true }],
  [/^(Kinesis\w+|DynamoDb|Sqs|Prometheus)Sink$/, { writerKeepsState: true, commits: false }],
];

/** The calls that end a stream. What they give back takes settings, as a stream does. */
export function addSink(stream: Stream, call: Call): Stream | undefined {
  const [sink] = call.args;
  const end = (node: StreamNode): Stream => stream.outputOf(node, {});
  if (/^(print|printToErr|write[A-Z]\w+)$/.test(call.name)) {
    return end(stream.graph.add(call, stream.parts.edges, { kind: "sink" }));
  }
  if (call.name === "sinkTo") return end(addWriter(stream, call));
  if (call.name !== "addSink") return undefined;
  const node = addOperator(stream, call, sink, { kind: "sink" });
  if (sink?.kind === "opaque" && isStateless(classNameOf(sink) ?? "")) node.keepsState = "no";
  return end(node);
}

/** As `SinkTransformationTranslator`: a writer, and a committer after it if the sink has one. */
function addWriter(stream: Stream, call: Call): StreamNode {
  const { graph, parts } = stream;
  const [sink, hashes] = call.args;
  const shape = shapeOf(sink, stream);
  const hashBy = (setter: string): Traced | undefined =>
    hashes && chainOf(hashes).find(({ name }) => name === setter)?.args[0];
  const keepsState = shape?.writerKeepsState ? "yes" : "no";
  const writer = graph.add(call, parts.edges, {
    kind: "sink",
    sinkPart: "writer",
    function: sink,
    isYielding: true,
    keepsState: shape ? keepsState : "maybe",
    builtInStates: shape?.writerKeepsState ? ["writer_raw_states"] : [],
    uidHash: hashBy("setWriterUidHash"),
  });
  if (shape?.commits) {
    graph.add(call, [{ from: writer }], {
      kind: "sink",
      sinkPart: "committer",
      function: sink,
      writer,
      keepsState: "yes",
      builtInStates: ["streaming_committer_raw_states"],
      uidHash: hashBy("setCommitterUidHash"),
    });
  }
  // An unknown sink may be any number of operators. Its options are no part of the wiring.
  const compacts = sink && chainOf(sink).some(({ name }) => /^(en|dis)ableCompact$/.test(name));
  if (!shape || compacts)
    graph.noteUntraced(
      "library",
      { ...call, args: [], className: classNameOf(sink), receiver: undefined },
      writer,
    );
  return writer;
}

function shapeOf(sink: Traced | undefined, { graph }: Stream): SinkShape | undefined {
  const { program } = graph.tracer;
  const implementsAny = (name: RegExp): boolean => supertypeLike(name, sink, program) !== undefined;
  if (sink?.kind === "lambda") return { writerKeepsState: false, commits: false };
  if (sink?.kind === "object") {
    if (implementsAny(/Topology$/)) return undefined;
    return {
      writerKeepsState: implementsAny(/^(StatefulSink|SupportsWriterState|AsyncSinkBase)$/),
      commits: implementsAny(/^(TwoPhaseCommittingSink|SupportsCommitter)$/),
    };
  }
  const name = classNameOf(sink) ?? "";
  if (isStateless(name)) return { writerKeepsState: false, commits: false };
  return STATEFUL.find(([pattern]) => pattern.test(name))?.[1];
}
