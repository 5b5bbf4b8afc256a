import type { Finding } from "../../../format/finding";
import type { Backend } from "../../../format/state-scenario";
import { tokensOf } from "../../../java/nodes";
import { classType, simpleName } from "../../../jvm/types";
import { finding } from "../../../rules/finding";
import type { UserCode } from "../../source/user-code";
import { stateOfClass } from "../../source/declared-state";
import type { Job, JobsOfSides } from "../../source/job/job";
import { independentClasses } from "../../source/root-type";
import { TypeGraph } from "../../source/type-graph";
import { analyseState } from "../analyse";

/** These rules say what we cannot see, and so apply to an untouched class too. */
const OF_ANY_CODE = new Set(["type/source-missing", "type/custom-serializer"]);

/**
 * The classes that no state is seen to hold, and whose change would harm one that did. They count
 * if some operator keeps a type that could not be read, or if no graph shows where they are used.
 */
export function unseenStateChanges(
  { old: jobs, oldCode, newCode }: JobsOfSides,
  backend: Backend,
): Finding[] {
  // A savepoint shows every state that there is.
  if (jobs.some(({ savepoint }) => savepoint)) return [];
  const keeper = jobs.map(keeperOfUnseenState).find(Boolean);
  if (keeper === undefined && jobs.some(({ hasGraph }) => hasGraph)) return [];
  const { program } = oldCode;
  const held = heldClasses(jobs, oldCode);
  const isEdited = ({ name }: { name: string }): boolean =>
    program.find(name)?.node?.text !== newCode.program.find(name)?.node?.text;
  const mayDiffer = (name: string): boolean =>
    oldCode.release.name !== newCode.release.name ||
    new TypeGraph(program, () => []).explore(classType(name)).some(isEdited);

  return independentClasses(program).flatMap((name) => {
    if (held.has(name) || !mayDiffer(name) || !isHarmed(name, oldCode, newCode, backend)) return [];
    if (keeper === undefined && isUsed(name, oldCode)) return [];
    const place = {
      path: "",
      old: program.find(name)?.range,
      new: newCode.program.find(name)?.range,
    };
    return finding("job/unseen-state", place, { type: simpleName(name), keeper });
  });
}

function keeperOfUnseenState({ operators }: Job): string | undefined {
  const keeper = operators.find(
    ({ states, key, keepsState, hidesStates }) =>
      hidesStates ||
      states.some(({ value }) => !value) ||
      (keepsState !== "no" && key?.selector && !key.type),
  );
  return keeper?.label;
}

function heldClasses(jobs: Job[], { program }: UserCode): Set<string> {
  const types = new TypeGraph(program, () => []);
  const parts = jobs
    .flatMap(({ operators }) => operators)
    .flatMap(({ key, states }) =>
      states.flatMap(({ value, mapKey }) => [value, mapKey, key?.type]),
    );
  const held = parts.flatMap((state) => (state ? types.explore(state.root.serializer.type) : []));
  return new Set(held.map(({ name }) => name));
}

function isUsed(name: string, { program }: UserCode): boolean {
  const mentions = (text = ""): number =>
    tokensOf(text).filter((token) => token === simpleName(name)).length;
  const inAll = program.files.reduce((sum, { root }) => sum + mentions(root.text), 0);
  return inAll > mentions(program.find(name)?.node?.text);
}

function isHarmed(name: string, before: UserCode, after: UserCode, backend: Backend): boolean {
  if (after.program.lacks(name)) return true;
  const [old, now] = [stateOfClass(classType(name), before), stateOfClass(classType(name), after)];
  if (old.underivable !== undefined) return false;
  const { findings } = analyseState({ old, new: now, role: "value", backend }, undefined);
  return findings.some(({ rule, risk }) => risk !== "none" && !OF_ANY_CODE.has(rule));
}
