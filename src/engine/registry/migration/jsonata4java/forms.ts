import type { JavaCause } from "../../../format/messages/registry-messages";
import { MISSING_IN_JAVA, NOT_INDEXABLE, OTHER_IN_JAVA, SHARED_FUNCTIONS } from "./functions";
import {
  calleeOf,
  isArrayConstructor,
  isLongPath,
  leftOf,
  sitesIn,
  type Expr,
  type Site,
} from "./syntax-tree";

/** The forms that JSONata4Java parses and then runs otherwise, whatever the record holds. */
export class Forms {
  /** What is assigned to each variable. A function's parameter has no expression. */
  private readonly bindings = new Map<unknown, (Expr | undefined)[]>();

  constructor(sites: Site[]) {
    for (const { node } of sites) {
      if (node.type === "bind") this.bind(leftOf(node)?.value, node.rhs);
      if (node.type === "lambda") node.arguments?.forEach(({ value }) => this.bind(value));
    }
  }

  causeAt(site: Site): JavaCause | undefined {
    const { node } = site;
    if (node.keepArray && !keepsArrayAlike(site)) return "keep-array";
    if (node.group || node.steps?.some(({ type }) => type === "sort")) return "form";
    if (node.type === "apply") return this.chainCause(site);
    if (node.type === "function") return this.callCause(site);
    return this.isOtherForm(site) ? "form" : undefined;
  }

  /** Whether the rule has a variable of this name, which then hides a built-in function. */
  declares(name: unknown): boolean {
    return this.bindings.has(name);
  }

  private bind(name: unknown, value?: Expr): void {
    this.bindings.set(name, [...(this.bindings.get(name) ?? []), value]);
  }

  /** In Java `~>` binds more loosely than any operator, and feeds only built-in functions. */
  private chainCause({ node, parent }: Site): JavaCause | undefined {
    const { rhs } = node;
    if (rhs?.type === "variable" && !this.declares(rhs.value)) return "bare-chain";
    const callee = rhs && calleeOf(rhs);
    const isOperand = parent?.type === "binary" || parent?.condition === node;
    const isOther = !callee || this.declares(callee) || isOperand || parent?.type === "bind";
    return isOther ? "form" : undefined;
  }

  private callCause({ node, parent }: Site): JavaCause | undefined {
    const name = calleeOf(node);
    if (name === undefined) return undefined;
    if (this.declares(name)) return this.callsOwnAlike(node, name) ? undefined : "form";
    if (MISSING_IN_JAVA.has(name)) return "unknown-function";
    if (OTHER_IN_JAVA.has(name)) return "function";
    const given = node.arguments ?? [];
    const isPiped = parent?.type === "apply" && parent.rhs === node;
    const seed = name === "reduce" ? given[isPiped ? 1 : 2] : undefined;
    // A negative number is an operation to Java.
    if (seed && !(seed.type === "number" && Number(seed.value) >= 0)) return "reduce-seed";
    const isIndexed = (node.predicate ?? node.stages)?.some(({ expr }) => expr?.type === "number");
    if (isIndexed && NOT_INDEXABLE.has(name)) return "form";
    // Java's `$type` looks at its argument's text, and calls any call a function.
    if (name === "type" && given[0]?.type === "function") return "form";
    return getsExtraArgument({ node, parent }, name) ? "step-call" : undefined;
  }

  /**
   * Java has no functions as values and no closures. It sets a call's parameters one by one, so a
   * later argument already sees the earlier parameters.
   */
  private callsOwnAlike(call: Expr, name: string): boolean {
    const [declared, ...others] = this.bindings.get(name) ?? [];
    if (declared?.type !== "lambda" || others.length > 0) return false;
    const parameters = (declared.arguments ?? []).map(({ value }) => value);
    const given = call.arguments ?? [];
    const seesParameter = given.some((argument, index) =>
      variablesIn(argument).some((used) => parameters.slice(0, index).includes(used)),
    );
    const usesCallersScope = sitesIn(declared).some(({ node, parent }) => {
      if (node.type === "name") return parent?.steps?.[0] === node;
      const isFree = node.type === "variable" && !parameters.includes(node.value);
      return isFree && (this.bindings.get(node.value)?.length ?? 0) > 1;
    });
    return !seesParameter && !usesCallersScope && given.length <= parameters.length;
  }

  private isOtherForm({ node, parent }: Site): boolean {
    // Java flattens `items.[a, b]`, and reads `a in b = c` as `a in (b = c)`.
    if (isArrayConstructor(node)) return (parent?.steps?.indexOf(node) ?? 0) > 0;
    if (node.type !== "binary" || node.value !== "in" || parent?.type !== "binary") return false;
    return parent.value !== "and" && parent.value !== "or";
  }
}

function getsExtraArgument({ node, parent }: Site, name: string): boolean {
  const shared = SHARED_FUNCTIONS.get(name);
  const isLaterStep = (parent?.steps?.indexOf(node) ?? 0) > 0;
  if (!isLaterStep || !shared?.takesStepContext) return false;
  // In `name.$substring(0, 2)`, both libraries see that the text is left out.
  const given = node.arguments ?? [];
  return given.length >= shared.least && given[0]?.type !== "number";
}

function variablesIn(node: Expr): unknown[] {
  return sitesIn(node).flatMap((site) => (site.node.type === "variable" ? [site.node.value] : []));
}

/**
 * Java honours `[]` only at the end of a path or after `$map`, and while it does, every path inside
 * gives a list too.
 */
function keepsArrayAlike({ node, parent }: Site): boolean {
  const isPathEnd = parent && isLongPath(parent) && parent.steps?.at(-1) === node && !node.stages;
  if (!isPathEnd && calleeOf(node) !== "map") return false;
  return !sitesIn(node).some((inner) => isLongPath(inner.node));
}
