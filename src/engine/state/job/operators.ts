import { definitionOf, textOf, type Expression } from "../../java/definitions";
import { argumentsOf, childOfType, enclosing, excerptOf, part, partText } from "../../java/nodes";
import type { Program } from "../../java/program";

import { boxedName } from "../../java/types";
import { callsNamed, expressionsIn } from "./calls";

/** The calls that configure an operator, between the one that creates it and its `uid`. */
const SETTING =
  /^(name|returns|set\w+|slotSharingGroup|disableChaining|startNewChain|forceNonParallel|enableAsyncState|sideOutputLateData)$/;

/** Which operators run each function class of a job. */
export class Operators {
  /** Every uid in the job, whether or not its operator has state. */
  readonly allUids = new Set<string>();
  /** The uids that only running the job would tell. */
  readonly computedUids: Expression[] = [];
  private readonly uids = new Map<string, string[]>();
  private readonly created = new Set<string>();

  constructor(private readonly program: Program) {
    for (const creation of expressionsIn(program, "object_creation_expression", () => true)) {
      for (const name of this.functionsOf(creation)) this.created.add(name);
    }
    for (const call of callsNamed(program, /^uid$/)) {
      const [argument] = argumentsOf(call.node);
      const operator = operatorOf(call);
      if (!argument) continue;
      const text = textOf({ ...call, node: argument });
      const uid = text ?? excerptOf(argument);
      this.allUids.add(uid);
      if (text === undefined) this.computedUids.push({ ...call, node: argument });
      if (!operator) continue;
      const functions = argumentsOf(operator.node).flatMap((node) =>
        this.functionsOf(definitionOf({ ...operator, node })),
      );
      for (const name of functions) this.uids.set(name, [...(this.uids.get(name) ?? []), uid]);
    }
  }

  /** One entry for each operator that runs the function. `undefined` stands for one with no uid. */
  uidsOf(functionName: string): (string | undefined)[] {
    return this.uids.get(functionName) ?? [undefined];
  }

  /** Whether the files show the function being put into a job, so that "no uid" can be trusted. */
  isWired(functionName: string): boolean {
    return this.created.has(functionName);
  }

  /** The class that is created and its superclasses, since any of them may declare state. */
  private functionsOf(creation: Expression): string[] {
    const { node, scope } = creation;
    if (node.type !== "object_creation_expression") return [];
    const supertypes = this.program.supertypeNames(boxedName(scope.type(part(node, "type"))));
    return childOfType(node, "class_body")
      ? [anonymousName(creation), ...supertypes]
      : [...supertypes];
  }
}

/** The function class whose code holds the expression. */
export function functionAround({ node, scope }: Expression): string {
  const owner = enclosing(node, "class_body")?.parent;
  const isAnonymous = owner?.type === "object_creation_expression";
  return isAnonymous ? anonymousName({ node: owner, scope }) : (scope.owner?.name ?? "");
}

function anonymousName({ node, scope }: Expression): string {
  return `${scope.file.source.fileIndex}@${node.startIndex}`;
}

/** Walks back from `.uid(…)` to the call that it names, such as `.process(…)`. */
function operatorOf(uidCall: Expression): Expression | undefined {
  let at = uidCall;
  const visited = new Set<number>();
  do {
    const object = part(at.node, "object");
    if (!object || visited.has(at.node.id)) return undefined;
    visited.add(at.node.id);
    at = definitionOf({ ...at, node: object });
  } while (at.node.type === "method_invocation" && SETTING.test(partText(at.node, "name")));
  return at;
}
