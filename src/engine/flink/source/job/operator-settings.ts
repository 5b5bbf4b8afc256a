import type { SourceRange } from "../../../format/source";
import { argumentsOf } from "../../../java/nodes";
import { fingerprintOf, numberIn, type Call } from "../../../java/trace/traced";
import type { Operator } from "./job";
import type { Chains } from "./operator-ids";
import type { StreamGraph, StreamNode } from "./wiring/stream-graph";

type Settings = Pick<
  Operator,
  "parallelism" | "maxParallelism" | "setsMaxParallelism" | "maxParallelismCode" | "setAt"
>;

/** A chain is one vertex of the job, and all its operators have its head's max parallelism. */
export function settingsOf(node: StreamNode, chains: Chains, graph: StreamGraph): Settings {
  const head = chains.headOf(node);
  const parallelism = node.parallelism ? numberIn(node.parallelism) : chains.deployedAt;
  const set = head.maxParallelism ?? graph.maxParallelism;
  const derived = parallelism === undefined ? undefined : derivedMaxParallelism(parallelism);
  const setter = (name: string, of: StreamNode): Call | undefined =>
    of.setters.get(name) ?? graph.setters.get(name);
  return {
    parallelism,
    maxParallelism: set ? numberIn(set) : derived,
    setsMaxParallelism: set !== undefined,
    maxParallelismCode: set && set.kind !== "constant" ? fingerprintOf(set) : undefined,
    setAt: {
      uid: argumentRange(node.setters.get("uid")),
      parallelism: argumentRange(setter("setParallelism", node)),
      maxParallelism: argumentRange(setter("setMaxParallelism", head)),
    },
  };
}

/** As `KeyGroupRangeAssignment.computeDefaultMaxParallelism`, when a job first starts. */
function derivedMaxParallelism(parallelism: number): number {
  const withRoom = parallelism + Math.floor(parallelism / 2);
  const powerOfTwo = 2 ** Math.ceil(Math.log2(Math.max(1, withRoom)));
  return Math.min(Math.max(powerOfTwo, 128), 32_768);
}

function argumentRange(call: Call | undefined): SourceRange | undefined {
  const [argument] = call ? argumentsOf(call.node) : [];
  return argument && call?.frame.scope.rangeOf(argument);
}
