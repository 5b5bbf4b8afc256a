import { fingerprintOf, rangeOf, textIn, type Call } from "../../../java/trace/traced";
import { shortTypeText } from "../../../jvm/types";
import { excerpt, keyExcerpt, patternExcerpt, windowExcerpt } from "./excerpts";
import type { Job, Operator } from "./job";
import { statesOf, typeOf } from "./job-states";
import { Chains, operatorIds } from "./operator-ids";
import { settingsOf } from "./operator-settings";
import { classNameOf } from "./wiring/functions";
import type { StreamGraph, StreamNode } from "./wiring/stream-graph";

/** Flink's `parallelism.default`, which holds wherever neither the code nor the deployment sets one. */
const DEFAULT_PARALLELISM = 1;
/** Stands for any higher parallelism that the code gives no operator. */
const ANY_HIGHER = -1;

/** Turns what an entry point has wired into a job, as Flink's `StreamGraphGenerator` would. */
export function buildJob(
  id: string,
  graph: StreamGraph,
  hasGraph: boolean,
  deployedAt = DEFAULT_PARALLELISM,
): Job {
  const nodes = runningNodes(graph);
  const chains = new Chains(nodes, graph, deployedAt);
  const otherChains = new Chains(nodes, graph, deployedAt === 1 ? ANY_HIGHER : 1);
  const ids = hasGraph ? operatorIds(nodes, chains, uidOf) : undefined;
  const isChainedAlike = nodes.every((node) => chains.headOf(node) === otherChains.headOf(node));
  const rescaledIds = ids && !isChainedAlike ? operatorIds(nodes, otherChains, uidOf) : ids;
  const operators = new Map<StreamNode, Operator>();
  const operatorsOf = (some: Iterable<StreamNode>): Operator[] =>
    [...some].flatMap((node) => operators.get(node) ?? []);
  for (const node of nodes) {
    const inputs = operatorsOf(node.inputs.map(({ from }) => from));
    operators.set(node, {
      id: ids?.get(node),
      rescaledId: rescaledIds?.get(node),
      ...operatorOf(node, inputs, graph),
      range: rangeOf(ownCall(node.writer ?? node, nodes)),
      ...settingsOf(node, chains, graph),
    });
  }

  const untraced = [...graph.untraced.values()].map(({ kind, site, what, nodes: within }) => ({
    ...excerpt(site, what),
    kind,
    operators: operatorsOf(within),
  }));
  const shape = nodes.map((node) => [
    node.inputs.map(({ from }) => nodes.indexOf(from)),
    chains.isChained(node),
    uidOf(node),
  ]);
  const guessed = untraced
    .filter(({ kind }) => kind !== "sql")
    .map(({ fingerprint }) => fingerprint);
  return {
    id,
    code: graph.code,
    operators: [...operators.values()],
    hasGraph,
    untraced,
    wiring: JSON.stringify([shape, guessed]),
    serializerSettings: graph.serializerSettings.map((call) => ({
      ...excerpt(call, call),
      text: call.name,
    })),
    requiresUids: graph.requiresUids,
    deployment: { parallelism: deployedAt, at: (other) => buildJob(id, graph, hasGraph, other) },
  };
}

/** A source that nothing reads is never run. A sink's committer is set up as its writer is. */
function runningNodes({ nodes, streamsFromOutside }: StreamGraph): StreamNode[] {
  const read = new Set(nodes.flatMap(({ inputs }) => inputs.map(({ from }) => from)));
  for (const node of nodes) {
    if (!node.writer) continue;
    const { name, uid, parallelism, maxParallelism, slotSharingGroup, chaining, setters } =
      node.writer;
    Object.assign(node, {
      name,
      uid,
      parallelism,
      maxParallelism,
      slotSharingGroup,
      chaining,
      setters,
    });
  }
  // A fragment may show no more than a source, and a stream from out of sight may be any of them.
  if (read.size === 0 || streamsFromOutside.size > 0) return nodes;
  return nodes.filter(
    (node) => node.kind !== "source" || node.keepsState === "maybe" || read.has(node),
  );
}

/**
 * The call after which this operator alone can be given a setting. That is a helper's caller where
 * the helper makes several, or returns a `DataStreamSource`, which `uid` does not give back.
 */
function ownCall(node: StreamNode, nodes: StreamNode[]): Call {
  const callsOf = ({ call, helpers }: StreamNode): Call[] => [
    call,
    ...helpers.map((helper) => helper.call),
  ];
  const others = nodes.filter(
    (other) => other !== node && other.writer !== node && other.call !== node.call,
  );
  const shared = new Set(others.flatMap(callsOf).map((call) => call.node.id));
  const isOwn = (call: Call, at: number): boolean =>
    !shared.has(call.node.id) && node.helpers[at]?.className !== "DataStreamSource";
  return callsOf(node).find(isOwn) ?? node.call;
}

function uidOf({ uid, sinkPart }: StreamNode): string | undefined {
  const text = uid && (textIn(uid) ?? fingerprintOf(uid));
  return text !== undefined && sinkPart === "committer" ? `Sink Committer: ${text}` : text;
}

function operatorOf(
  node: StreamNode,
  inputs: Operator[],
  graph: StreamGraph,
): Omit<Operator, "setsMaxParallelism"> {
  const { call, kind, key, sinkPart, window, pattern, function: fn } = node;
  const isAnonymous = fn?.kind === "object" && fn.anonymousBody !== undefined;
  const className = isAnonymous ? undefined : classNameOf(fn);
  const identity = [node.label ?? className ?? call.name, sinkPart].filter(Boolean).join(" ");
  const selector = key && keyExcerpt(key, graph);
  const tags = node.inputs.flatMap(({ tag }) => (tag ? fingerprintOf(tag) : []));
  const label =
    textIn(node.name) ??
    textIn(node.uid) ??
    node.label ??
    className ??
    (window ? `window ${call.name}` : call.name);
  const fromUid = textIn(node.uid) === undefined ? "computed-uid" : "uid";
  const output = node.output && graph.typeOf(node.output);
  const source = output ? [textIn(node.name), shortTypeText(output)] : [];
  const isConnector = kind !== "operator" || fn?.kind === "opaque";
  return {
    idFrom: node.uid ? fromUid : "generated",
    uid: uidOf(node),
    uidHash: textIn(node.uidHash)?.toLowerCase(),
    label: sinkPart === "committer" ? `${label}: Committer` : label,
    kind,
    inputs,
    identity,
    signature: JSON.stringify([
      identity,
      fn && fingerprintOf(fn),
      selector?.fingerprint,
      ...tags,
      ...source,
    ]),
    keepsState: node.keepsState,
    states: statesOf(node, graph),
    builtInStates: node.builtInStates,
    key: key && { type: typeOf(key.type, key.site, false, graph), selector },
    hidesStates: node.hidesStates,
    timers: node.timers,
    setsTimers: node.setsTimers,
    connector:
      isConnector && fn?.kind !== "object"
        ? { text: identity, fingerprint: identity, range: rangeOf(call) }
        : undefined,
    window: window && windowExcerpt(window),
    pattern: pattern && patternExcerpt(pattern, call),
    sinkPart,
  };
}
