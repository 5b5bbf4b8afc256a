import type { Finding } from "../../../format/finding";
import type { Backend } from "../../../format/state-scenario";
import type { Expression } from "../../../java/definitions";
import { partText, tokensOf } from "../../../java/nodes";
import { classType, simpleName } from "../../../jvm/types";
import { finding } from "../../../rules/finding";
import { analyseState } from "../analyse";
import { declaredState, type DeclaredState } from "../../source/declared-state";
import type { Code } from "../../source/code";
import { serializerOf } from "../../source/extraction";
import { independentClasses } from "../../source/root-type";
import { TypeGraph } from "../../source/type-graph";
import { callsNamed } from "../../source/job/calls";
import { keyByBefore, methodOf, nameRange } from "../../source/job/chain";
import type { Job } from "../../source/job/job";
import { windowRole } from "../../source/job/windows";

const MAY_BUFFER =
  /^(aggregate|process|apply|reduce|sum|min|max|minBy|maxBy|intervalJoin|equalTo|pattern|(un)?orderedWait\w*)$/;
/** These rules say what we cannot see, and so apply to an untouched class too. */
const OF_ANY_CODE = new Set(["type/source-missing", "type/custom-serializer"]);

/**
 * The classes that no state of the job is seen to hold, and whose change would harm one that did.
 * A class that is seen to pass through a job which buffers nothing may change freely.
 */
export function unseenStateChanges(before: Job, after: Job, backend: Backend): Finding[] {
  const { program } = before.code;
  const held = heldClasses(before);
  const others = independentClasses(program).filter((name) => !held.has(name));
  if (others.length === 0) return [];
  const keeper = keeperOfUnseenState(before);
  const tokens = program.files.flatMap(({ root }) => tokensOf(root.text));

  return others.flatMap((name) => {
    const type = simpleName(name);
    const javaClass = program.find(name);
    const isUsed = countOf(type, tokens) > countOf(type, tokensOf(javaClass?.node?.text ?? ""));
    if ((isUsed && !keeper) || !isHarmed(name, before.code, after.code, backend)) return [];
    const place = { path: "", old: javaClass?.range, new: after.code.program.find(name)?.range };
    return finding("job/unseen-state", place, { type, keeper: isUsed ? keeper : undefined });
  });
}

function heldClasses({ states, code }: Job): Set<string> {
  const graph = new TypeGraph(code.program, () => []);
  const parts = states.flatMap(({ value, key, operatorKey }) => [value, key, operatorKey]);
  const types = parts.flatMap((state) => (state ? graph.explore(state.root.serializer.type) : []));
  return new Set(types.map(({ name }) => name));
}

/** The name of a call that keeps elements or keys of a type which we could not read. */
function keeperOfUnseenState({ states, code }: Job): string | undefined {
  if (states.some(({ keySelector, operatorKey }) => keySelector && !operatorKey)) return "keyBy";
  const read = new Set(states.map(({ range }) => JSON.stringify(range)));
  const isRead = (call: Expression): boolean => read.has(JSON.stringify(nameRange(call)));
  const call = callsNamed(code.program, MAY_BUFFER).find((it) => buffers(it) && !isRead(it));
  return call && methodOf(call);
}

/** The JDK has methods of these names too, so what they are called on decides. */
function buffers(call: Expression): boolean {
  const method = methodOf(call);
  if (windowRole(call) || method === "intervalJoin") return true;
  if (/^(CEP|AsyncDataStream)$|\.where\(/.test(partText(call.node, "object"))) return true;
  return method !== "process" && keyByBefore(call) !== undefined;
}

function countOf(word: string, tokens: string[]): number {
  return tokens.filter((token) => token === word).length;
}

function isHarmed(name: string, before: Code, after: Code, backend: Backend): boolean {
  if (after.program.lacks(name)) return true;
  const stateIn = (code: Code): DeclaredState =>
    declaredState(serializerOf(classType(name), code), code, false, undefined);
  const old = stateIn(before);
  if (old.root.serializer.kind === "underivable") return false;
  const { findings } = analyseState(
    { old, new: stateIn(after), role: "value", backend },
    undefined,
  );
  return findings.some(({ rule, risk }) => risk !== "none" && !OF_ANY_CODE.has(rule));
}
