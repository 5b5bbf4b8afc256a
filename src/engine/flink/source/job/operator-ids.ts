import murmur from "murmurhash3js-revisited";
import { fingerprintOf, type Traced } from "../../../java/trace/traced";
import { toHex } from "../../../util/bytes";
import { groupBy } from "../../../util/group-by";
import { intBytes } from "../../savepoint/bytes/byte-io";
import type { StreamGraph, StreamNode } from "./wiring/stream-graph";

/** As Guava gives the hash: each half with its lowest byte first. */
function murmur128(bytes: Uint8Array): number[] {
  const hash = murmur.x64.hash128(bytes);
  return [hash.slice(0, 16), hash.slice(16)].flatMap((half) =>
    intBytes(BigInt(`0x${half}`), 8).reverse(),
  );
}

/** Which operators Flink runs in one task, as `StreamingJobGraphGenerator.isChainable` decides. */
export class Chains {
  private readonly heads = new Map<StreamNode, StreamNode>();
  private readonly groups = new Map<StreamNode, string>();

  /** `nodes` have their inputs before them. `deployedAt` is the parallelism where the code sets none. */
  constructor(
    nodes: StreamNode[],
    private readonly graph: StreamGraph,
    readonly deployedAt: number,
  ) {
    for (const node of nodes) {
      this.groups.set(node, this.slotSharingGroup(node));
      const input = this.chainedInput(node);
      this.heads.set(node, input ? this.headOf(input) : node);
    }
  }

  headOf(node: StreamNode): StreamNode {
    return this.heads.get(node) ?? node;
  }

  isChained(node: StreamNode): boolean {
    return this.headOf(node) !== node;
  }

  private chainedInput(node: StreamNode): StreamNode | undefined {
    const [edge, ...others] = node.inputs;
    if (!edge || others.length > 0 || edge.isShuffled || this.graph.isChainingDisabled)
      return undefined;
    const { from } = edge;
    const mayChain =
      node.chaining === undefined &&
      from.chaining !== "never" &&
      !(node.isYielding && this.headOf(from).isLegacySource) &&
      this.groups.get(from) === this.groups.get(node) &&
      textOf(from.parallelism, this.deployedAt) === textOf(node.parallelism, this.deployedAt);
    return mayChain ? from : undefined;
  }

  /** An operator inherits the group of its inputs if they all have the same. */
  private slotSharingGroup({ slotSharingGroup, inputs }: StreamNode): string {
    const [inherited, ...others] = new Set(inputs.map(({ from }) => this.groups.get(from)));
    if (slotSharingGroup || inherited === undefined || others.length > 0)
      return textOf(slotSharingGroup, "default");
    return inherited;
  }
}

/** Two computed values count as equal if the same code computes them. */
function textOf(value: Traced | undefined, fallback: string | number): string {
  return value ? fingerprintOf(value) : JSON.stringify(fallback);
}

/**
 * As `StreamGraphHasherV2`. It goes through the graph breadth first from its sources, and an
 * operator without a uid gets a hash of its turn, of how many operators are chained directly after
 * it, and of its inputs' ids. So nearly any change upstream or beside it changes its id.
 */
export function operatorIds(
  nodes: StreamNode[],
  chains: Chains,
  uidOf: (node: StreamNode) => string | undefined,
): Map<StreamNode, string> {
  const edges = nodes.flatMap((to) => to.inputs.map(({ from }) => ({ from, to })));
  const outEdges = groupBy(edges, ({ from }) => from);
  const hashes = new Map<StreamNode, number[]>();
  const queue = nodes.filter(({ inputs }) => inputs.length === 0);
  const queued = new Set(queue);

  for (const node of queue) {
    const uid = uidOf(node);
    const outputs = (outEdges.get(node) ?? []).map(({ to }) => to);
    if (uid === undefined && !node.inputs.every(({ from }) => hashes.has(from))) {
      // It comes up again when its last input has its hash.
      queued.delete(node);
      continue;
    }
    const chainedCount = outputs.filter((each) => chains.isChained(each)).length;
    hashes.set(
      node,
      uid === undefined
        ? generatedHash(node, chainedCount, hashes)
        : murmur128(new TextEncoder().encode(uid)),
    );
    for (const next of outputs) {
      if (!queued.has(next)) queue.push(next);
      queued.add(next);
    }
  }
  return new Map([...hashes].map(([node, hash]) => [node, toHex(hash)]));
}

function generatedHash(
  { inputs }: StreamNode,
  chainedCount: number,
  hashes: Map<StreamNode, number[]>,
): number[] {
  const turn = intBytes(hashes.size, 4).reverse();
  let hash = murmur128(
    Uint8Array.from(Array.from({ length: chainedCount + 1 }, () => turn).flat()),
  );
  for (const { from } of inputs) {
    const other = hashes.get(from) ?? [];
    hash = hash.map((byte, at) => ((byte * 37) ^ (other[at] ?? 0)) & 0xff);
  }
  return hash;
}
