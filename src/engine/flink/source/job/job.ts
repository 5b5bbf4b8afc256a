import type { SourceRange } from "../../../format/source";
import type { Role } from "../../../format/state-scenario";
import type { Expression } from "../../../java/definitions";
import { groupBy } from "../../../util/group-by";
import type { DeclaredState } from "../declared-state";
import type { Code } from "../code";
import { readDescriptors } from "./descriptors";
import type { OperatorKey } from "./operator-key";
import { Operators, type Operator } from "./operators";
import { windowStates } from "./windows";

/** A state that a job keeps, in one of its operators. */
export interface JobState extends OperatorKey {
  name: string;
  role: Role;
  /** Of an operator's list: whether every instance gets all of it on a restore. */
  isUnion?: boolean;
  uid?: string;
  /** Whether the files show its operator, so that a missing uid is really missing. */
  isWired: boolean;
  functionName: string;
  value: DeclaredState;
  /** A map's key, which migrates by rules of its own. */
  key?: DeclaredState;
  /** The state's name in its descriptor, or the call that ends its window. */
  range: SourceRange;
}

export interface Job {
  states: JobState[];
  code: Code;
  uids: Map<string, Operator>;
  /** Calls that turn TTL on for a descriptor that we cannot trace. */
  untracedTtl: Expression[];
  /** Names and uids that only running the job would tell. */
  untracedNames: Expression[];
}

/** Most sources are plain classes, and are spared the search. */
const SIGN_OF_JOB = /StateDescriptor|\buid\b|[wW]indow(All)?\s*\(/;

/** Finds the states and operators in a side's code, and reads what can be read of each. */
export function readJob(code: Code): Job {
  if (!code.program.files.some(({ source }) => SIGN_OF_JOB.test(source.text))) {
    return { states: [], code, uids: new Map(), untracedTtl: [], untracedNames: [] };
  }
  const operators = new Operators(code.program);
  const { states, untracedTtl, untracedNames } = readDescriptors(code, operators);
  return {
    states: withoutRepeats([...states, ...windowStates(code, operators)]),
    code,
    uids: operators.byUid,
    untracedTtl,
    untracedNames: [...untracedNames, ...operators.computedUids],
  };
}

function withoutRepeats(states: JobState[]): JobState[] {
  const groups = groupBy(states, ({ uid, functionName, name, role }) =>
    JSON.stringify([uid ?? functionName, name, role]),
  );
  return [...groups.values()].flatMap((group) => group.slice(0, 1));
}
