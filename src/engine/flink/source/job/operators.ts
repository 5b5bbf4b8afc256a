import { textOf, type Expression } from "../../../java/definitions";
import { argumentsOf, excerptOf } from "../../../java/nodes";
import type { Program } from "../../../java/program";
import { callsNamed, expressionsIn } from "./calls";
import { callBefore } from "./chain";
import { functionsGiven } from "./functions";

/** An operator, as far as the files show it. */
export interface Operator {
  uid?: string;
  /** The call that makes it, such as `.process(…)`. */
  call?: Expression;
}

/** Which operators run each function class of a job. */
export class Operators {
  /** Every operator that has a uid, whether or not it has state. */
  readonly byUid = new Map<string, Operator>();
  /** The uids that only running the job would tell. */
  readonly computedUids: Expression[] = [];
  private readonly byFunction = new Map<string, Operator[]>();
  private readonly byCall = new Map<number, Operator>();
  private readonly created = new Set<string>();

  constructor(program: Program) {
    for (const creation of expressionsIn(program, "object_creation_expression", () => true)) {
      for (const name of functionsGiven(creation)) this.created.add(name);
    }
    for (const call of callsNamed(program, /^uid$/)) {
      const [argument] = argumentsOf(call.node);
      if (!argument) continue;
      const text = textOf({ ...call, node: argument });
      const operator = { uid: text ?? excerptOf(argument), call: callBefore(call) };
      this.byUid.set(operator.uid, operator);
      if (operator.call) this.byCall.set(operator.call.node.id, operator);
      if (text === undefined) this.computedUids.push({ ...call, node: argument });
      for (const name of functionsRunBy(operator)) {
        this.byFunction.set(name, [...(this.byFunction.get(name) ?? []), operator]);
      }
    }
    for (const call of callsNamed(program, /^(process|flatMap|map|filter)$/)) {
      for (const name of functionsRunBy({ call })) {
        if (!this.byFunction.has(name)) this.byFunction.set(name, [{ call }]);
      }
    }
  }

  /** The operators that run the function. Those without a uid count as one. */
  running(functionName: string): Operator[] {
    return this.byFunction.get(functionName) ?? [{}];
  }

  madeBy(call: Expression): Operator {
    return this.byCall.get(call.node.id) ?? { call };
  }

  /** Whether the files show the function being put into a job, so that "no uid" can be trusted. */
  isWired(functionName: string): boolean {
    return this.created.has(functionName);
  }
}

export function functionsRunBy({ call }: Operator): string[] {
  return call ? argumentsOf(call.node).flatMap((node) => functionsGiven({ ...call, node })) : [];
}
