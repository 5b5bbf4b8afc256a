import { typeOfExpression } from "../../../../java/expression-type";
import { argumentsOf, childOfType, childrenOf } from "../../../../java/nodes";
import { chainOf, constant, type Call, type Traced } from "../../../../java/trace/traced";
import { classType, type JavaType } from "../../../../jvm/types";
import { LONG, STRING } from "../../../../jvm/value";
import { statesOf } from "./function-states";
import { classNameOf, concrete, librarySupertypes, supertypeLike } from "./functions";
import { mayKeepState } from "./operators";
import type { Stream } from "./stream";
import type { ElementType, StreamGraph, StreamNode } from "./stream-graph";
import { streamFrom } from "./transformations";

/** A `Source` keeps its splits in its readers, and more in its coordinator. */
const WITH_READERS: Partial<StreamNode> = {
  keepsState: "yes",
  builtInStates: ["SourceReaderState"],
};
const SINGLE: Partial<StreamNode> = { parallelism: constant(1) };

/** The calls of `StreamExecutionEnvironment` that start a stream. */
export function addSource(graph: StreamGraph, call: Call): Stream | undefined {
  const { name, args } = call;
  const [first] = args;
  const source = (details: Partial<StreamNode>, element: ElementType): Stream =>
    streamFrom(
      graph,
      graph.add(call, [], { kind: "source", output: element, ...details }),
      element,
    );

  switch (name) {
    case "fromSource":
      return source(
        { ...WITH_READERS, function: first, name: args[2] },
        elementOf(first, args[3], graph),
      );
    case "addSource": {
      const named = args.find((each) => each.kind === "constant");
      const info = args.slice(1).find((each) => each.kind === "opaque");
      return source({ ...legacySource(first, graph), name: named }, elementOf(first, info, graph));
    }
    case "fromSequence":
      return source(WITH_READERS, { type: classType(LONG) });
    case "socketTextStream":
      return source({ ...SINGLE, isLegacySource: true }, { type: classType(STRING) });
    case "fromData":
    case "fromElements":
    case "fromCollection": {
      const hasReaders =
        name === "fromData" || (name === "fromElements" && graph.release.elementsHaveReaders);
      const legacy: Partial<StreamNode> = {
        keepsState: "yes",
        builtInStates: ["from-elements-state"],
        isLegacySource: true,
      };
      return source(
        { ...SINGLE, ...(hasReaders ? WITH_READERS : legacy) },
        { type: typeOfFirst(call) },
      );
    }
    default:
      return undefined;
  }
}

/** A `SourceFunction` runs in one subtask unless it says that it is parallel. */
function legacySource(fn: Traced | undefined, { tracer }: StreamGraph): Partial<StreamNode> {
  const states = statesOf(fn, tracer);
  const isSingle =
    fn?.kind === "object" &&
    supertypeLike(/^SourceFunction$/, fn, tracer.program) &&
    !supertypeLike(/Parallel/, fn, tracer.program);
  const keepsOffsets = /^FlinkK\w+Consumer\d*$/.test(classNameOf(fn) ?? "");
  const otherwise = mayKeepState(fn, tracer.program) ? "maybe" : "no";
  const keepsState = states.length > 0 || keepsOffsets ? "yes" : otherwise;
  return { ...(isSingle ? SINGLE : {}), function: fn, states, keepsState, isLegacySource: true };
}

/** From a type that is passed in, the source's own class or variable, or `KafkaSource.<T>builder()`. */
function elementOf(
  source: Traced | undefined,
  info: Traced | undefined,
  { tracer }: StreamGraph,
): ElementType {
  const isGenerator = source?.kind === "opaque" && source.name === "DataGeneratorSource";
  const declared = librarySupertypes(source, tracer.program).find(({ name }) =>
    /Source|Consumer/.test(name),
  );
  const written = (source ? chainOf(source) : []).flatMap(({ node, frame }) =>
    childrenOf(childOfType(node, "type_arguments")).map((each) => frame.scope.type(each)),
  );
  const readsText =
    source &&
    chainOf(source).some(({ args }) =>
      args.some((arg) => classNameOf(arg) === "SimpleStringSchema"),
    );
  const type =
    concrete(declared?.args[0]) ??
    concrete(written.at(-1)) ??
    (readsText ? classType(STRING) : undefined);
  return { info: info ?? (isGenerator ? source.args.at(-1) : undefined), type, madeBy: source };
}

function typeOfFirst({ node, frame, args: [first] }: Call): JavaType | undefined {
  const item = first?.kind === "list" ? first.items[0] : first;
  if (item?.kind === "object" || item?.kind === "opaque") {
    const known = concrete(item.type) ?? typeOfExpression(item.node, item.frame.scope, new Map());
    if (known) return concrete(known);
  }
  return concrete(typeOfExpression(argumentsOf(node)[0], frame.scope, new Map()));
}
