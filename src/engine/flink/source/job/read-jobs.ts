import { childOfType } from "../../../java/nodes";
import { isConcrete, isInstanceField, type JavaClass, type JavaMethod } from "../../../java/model";
import { membersOf } from "../../../java/read-classes";
import { Scope } from "../../../java/scope";
import { JavaTracer } from "../../../java/trace";
import { invokeFromOutside } from "../../../java/trace/calls";
import { create } from "../../../java/trace/objects";
import { opaque, type Site, type Traced } from "../../../java/trace/traced";
import { TooLong } from "../../../java/trace/tracer";
import { readStaticField } from "../../../java/trace/variables";
import { classType } from "../../../jvm/types";
import { memoized } from "../../../util/memo";
import type { UserCode } from "../user-code";
import { buildJob } from "./build-job";
import type { Job } from "./job";
import { descriptorsIn, stateOf } from "./wiring/descriptors";
import { FlinkLibrary } from "./wiring/flink-library";
import { statesOf } from "./wiring/function-states";
import { functionTypes } from "./wiring/functions";
import { StreamGraph } from "./wiring/stream-graph";

const MAKES_ENVIRONMENT =
  /getExecutionEnvironment|create(Local|Remote)Environment|TableEnvironment\s*\.\s*create/;
const WIRES_STREAMS =
  /\.\s*(keyBy|uid|process|flatMap|addSink|sinkTo|fromSource|addSource|executeSql)\s*\(/;

/** The jobs of a side, each followed from its entry point. */
export const readJobs = memoized(traceJobs);

function traceJobs(code: UserCode): Job[] {
  const methods = [...code.program.classes.values()]
    .filter(({ file }) => !file || !code.contextFiles?.has(file.source.fileIndex))
    .flatMap((each) => each.methods);
  const saying = (sign: RegExp): JavaMethod[] => {
    // A file's text is at hand, but that of each body has to be fetched from the parser.
    const files = new Set(code.program.files.filter(({ source }) => sign.test(source.text)));
    return methods.filter(
      ({ owner: { file }, body }) => file && files.has(file) && body && sign.test(body.text),
    );
  };
  const reached = new Set<number>();
  const traceEach = (entries: JavaMethod[]): Job[] =>
    entries.flatMap(
      (entry) =>
        (entry.body && !reached.has(entry.body.id) && traceJob(entry, code, reached)) || [],
    );

  const mains = traceEach(
    methods.filter(({ name, modifiers }) => name === "main" && modifiers.has("static")),
  );
  // A framework may call what no `main` does, and a fragment may start from a stream that it is given.
  const jobs = [...mains, ...traceEach(saying(MAKES_ENVIRONMENT))];
  const wiring = saying(WIRES_STREAMS);
  return [...jobs, ...traceEach(jobs.length > 0 ? wiring.filter(isCalledBack) : wiring)];
}

/** A method that overrides another may be called by a framework, or on an object made by reflection. */
function isCalledBack({ body, owner }: JavaMethod): boolean {
  const overrides = /@Override\b/.test(
    (body?.parent && childOfType(body.parent, "modifiers")?.text) ?? "",
  );
  return overrides && isConcrete(owner);
}

function traceJob(entry: JavaMethod, code: UserCode, reached: Set<number>): Job | undefined {
  const { owner, name } = entry;
  const site = siteOf(owner, code);
  if (!site) return undefined;
  const graph = emptyGraph(code, site);
  const { tracer } = graph;
  withinLimits(graph, () => {
    const self = entry.modifiers.has("static") ? undefined : instanceOf(owner, site, graph);
    invokeFromOutside(entry, self?.kind === "object" ? self : undefined, site, tracer);
  });
  for (const id of tracer.reached) reached.add(id);
  const hasSql = [...graph.untraced.values()].some(({ kind }) => kind === "sql");
  if (graph.nodes.length === 0 && !hasSql) return undefined;
  // A batch job looks much like a stream's, but starts from nothing each time.
  const isBatch = graph.apis.has("DataSet") && !graph.apis.has("DataStream");
  const id = name === "main" ? owner.name : `${owner.name}.${name}`;
  return buildJob(id, isBatch ? emptyGraph(code, site) : graph, true);
}

/** Every class that declares state, as an operator of its own, for sources that wire no job. */
export function readFunctions(code: UserCode): Job | undefined {
  const { program } = code;
  const declaring = [...program.classes.values()].filter(
    (each) => each.kind === "class" && declaresState(each, code),
  );
  const [first] = declaring.flatMap((each) => siteOf(each, code) ?? []);
  if (!first) return undefined;
  const graph = emptyGraph(code, first);
  const seen = new Set<number>();
  // A function's own states come first, so that a class of constants brings only those left over.
  for (const ofConstants of [false, true]) {
    for (const javaClass of declaring) {
      const site = siteOf(javaClass, code);
      if (!site || (!isConcrete(javaClass) && program.subclassesOf(javaClass.name).length > 0))
        continue;
      withinLimits(graph, () => addFunction(javaClass, site, graph, ofConstants, seen));
    }
  }
  return graph.nodes.length > 0 ? buildJob("", graph, false) : undefined;
}

function addFunction(
  javaClass: JavaClass,
  site: Site,
  graph: StreamGraph,
  ofConstants: boolean,
  seen: Set<number>,
): void {
  const { tracer } = graph;
  const fn = instanceOf(javaClass, site, graph);
  const constants = javaClass.fields.filter((field) => !isInstanceField(field));
  const states = ofConstants
    ? constants
        .flatMap((field) => descriptorsIn(readStaticField(field, tracer)))
        .flatMap((descriptor) => stateOf(descriptor))
        .filter((state) => !seen.has(state.site.node.id))
    : statesOf(fn, tracer);
  for (const state of states) seen.add(state.site.node.id);
  if (states.length === 0) return;
  const { key } = functionTypes(fn, tracer.program);
  const call = { ...site, name: javaClass.name, args: [] };
  graph.add(call, [], {
    function: fn,
    states,
    keepsState: "yes",
    key: key && { site, input: {}, type: { type: key } },
  });
}

function declaresState(javaClass: JavaClass, { program }: UserCode): boolean {
  return program.lineage(javaClass).some(({ node, interfaces }) => {
    const members = node
      ? membersOf(node).filter(({ type }) => !type.endsWith("class_declaration"))
      : [];
    const isCheckpointed = interfaces.some(({ name }) => name.endsWith("ListCheckpointed"));
    return (
      isCheckpointed ||
      members.some(({ text }) => /StateDescriptor|get\w*State\s*\(\s*[^)\s]/.test(text))
    );
  });
}

function siteOf(javaClass: JavaClass, { program }: UserCode): Site | undefined {
  const scope = Scope.inside(program, javaClass);
  const node = javaClass.node?.childForFieldName("name");
  return scope && node ? { node, frame: { scope, locals: new Map() } } : undefined;
}

function emptyGraph(code: UserCode, entry: Site): StreamGraph {
  const graph = new StreamGraph(new JavaTracer(code.program), code, entry);
  graph.tracer.library = new FlinkLibrary(graph);
  return graph;
}

/** An object as code out of sight would create it. */
function instanceOf(javaClass: JavaClass, site: Site, { tracer }: StreamGraph): Traced {
  const parameters = javaClass.constructors[0]?.parameters ?? [];
  const args = parameters.map(({ name, type }) => opaque({ ...site, name }, type));
  return create(classType(javaClass.name), args, site, tracer);
}

/** Where the trace gives up, the rest of the job is out of sight, and any edit of the file may matter. */
function withinLimits(graph: StreamGraph, trace: () => void): void {
  try {
    trace();
  } catch (error) {
    if (!(error instanceof TooLong)) throw error;
    const call = { ...error.site, name: graph.entry.frame.scope.file.source.text, args: [] };
    graph.noteUntraced("library", call, graph.add(call, [], { keepsState: "maybe", label: "…" }));
  }
}
