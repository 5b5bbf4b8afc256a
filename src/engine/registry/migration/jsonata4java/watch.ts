import type { JavaCause } from "../../../format/messages/registry-messages";
import type { Forms } from "./forms";
import { SHARED_FUNCTIONS } from "./functions";
import {
  argumentsOf,
  calleeOf,
  isArrayConstructor,
  isLongPath,
  leftOf,
  type Expr,
  type Site,
} from "./syntax-tree";
import { checkOperands, isContainer, isMangledKey } from "./values";

/** What a running rule has worked out so far. */
export interface Moment {
  valueOf: (node: Expr) => unknown;
  /** `$` where the node was evaluated. */
  context: unknown;
  longs: ReadonlySet<string>;
}

/** A check that is due once `after` has its value. A difference is reported `at` another node. */
export interface Watch {
  after: Expr;
  at: Expr;
  check: (moment: Moment) => JavaCause | undefined;
}

/** The checks of the forms that JSONata4Java runs otherwise only for some values. */
export function watchesOf(sites: Site[], forms: Forms): Watch[] {
  const filtered = sites.filter(({ node }) => node.predicate ?? node.stages);
  const indexed = new Set(filtered.map(({ node }) => node.value));
  return sites.flatMap((site) => {
    const { node } = site;
    if (node.type === "function") return callWatches(site, forms);
    if (node.type === "path") return stepWatches(node);
    if (node.type === "bind") return bindWatches(node, indexed);
    if (node.type === "filter") return filterWatches(node);
    if (node.condition) return [watch(node.condition, node, "test", isNoTest)];
    if (Array.isArray(node.lhs)) return node.lhs.flatMap(([key]) => keyWatches(key));
    return node.type === "binary" ? operatorWatches(node) : [];
  });
}

function watch(
  after: Expr,
  at: Expr,
  cause: JavaCause,
  differs: (value: unknown) => boolean,
): Watch {
  return { after, at, check: ({ valueOf }) => (differs(valueOf(after)) ? cause : undefined) };
}

/** Java takes neither branch for these, and gives the value itself. */
function isNoTest(value: unknown): boolean {
  return value === null || isContainer(value);
}

function operatorWatches(node: Expr): Watch[] {
  const [left, right] = [leftOf(node), node.rhs];
  if (!left || !right) return [];
  const check: Watch["check"] = ({ valueOf }) =>
    checkOperands(node.value, valueOf(left), valueOf(right));
  return [{ after: right, at: node, check }];
}

function keyWatches(key: Expr): Watch[] {
  if (key.type === "string") return [];
  return [watch(key, key, "key", (value) => value === undefined || isMangledKey(value))];
}

/** Java reads whatever is not true or false as an index, and works it out for the first item only. */
function filterWatches({ expr }: Expr): Watch[] {
  if (!expr) return [];
  const isIndex = ["number", "variable", "unary"].includes(expr.type) && expr.value !== "";
  const differs = (value: unknown): boolean =>
    isIndex ? typeof value === "string" : value !== undefined && typeof value !== "boolean";
  return [watch(expr, expr, "filter", differs)];
}

/** Java takes no step from a boolean or null, and takes it from each item of a list in a list. */
function stepWatches({ steps = [] }: Expr): Watch[] {
  return steps.slice(1).map((step, index) => {
    const differs = (value: unknown): boolean => {
      if (typeof value === "boolean") return true;
      const isNested = Array.isArray(value) && value.some(Array.isArray);
      return step.type !== "name" && (value === null || isNested);
    };
    return watch(steps[index] as Expr, step, "step", differs);
  });
}

/** A path's results remember their groups in Java, and `$x[0]` then takes the first of each. */
function bindWatches(bind: Expr, indexed: Set<unknown>): Watch[] {
  if (!bind.rhs || !isLongPath(bind.rhs) || !indexed.has(leftOf(bind)?.value)) return [];
  return [watch(bind.rhs, bind, "form", (value) => Array.isArray(value) && "sequence" in value)];
}

function callWatches(site: Site, forms: Forms): Watch[] {
  const { node, parent } = site;
  const name = calleeOf(node) ?? "";
  const shared = forms.declares(name) ? undefined : SHARED_FUNCTIONS.get(name);
  if (!shared || !node.procedure) return [];
  const given = argumentsOf(site);
  const isPiped = given.length > (node.arguments?.length ?? 0);
  const whole = isPiped && parent ? parent : node;
  const isSpread = isSpreadIn(isPiped ? site.grandparent : parent);
  const checkArguments: Watch["check"] = ({ valueOf, context, longs }) => {
    const values = given.map(valueOf);
    if (given.length < shared.least) values.unshift(context);
    // Java throws on a missing argument after the first, and takes nothing or null before `~>` for
    // no argument at all.
    const [first = null, ...others] = values;
    const isMissing =
      (isPiped && first === null) || (name !== "append" && others.includes(undefined));
    return isMissing ? "arguments" : shared.check?.(values, { longs, isSpread });
  };
  const checkResult: Watch["check"] = ({ valueOf, longs }) =>
    shared.checkResult?.(valueOf(whole), { longs, isSpread });
  return [
    { after: node.arguments?.at(-1) ?? node.procedure, at: node, check: checkArguments },
    { after: whole, at: node, check: checkResult },
    ...testWatches(node),
  ];
}

function isSpreadIn(parent: Expr | undefined): boolean {
  if (!parent) return false;
  const isListed = calleeOf(parent) === "append" && isArrayConstructor(parent.arguments?.[0]);
  return isListed || isArrayConstructor(parent) || calleeOf(parent) === "count";
}

/** `$sift` keeps a member in Java only for true, not for any value that counts as true. */
function testWatches(call: Expr): Watch[] {
  const test = call.arguments?.at(-1)?.body;
  if (calleeOf(call) !== "sift" || !test || test.thunk) return [];
  return [watch(test, call, "arguments", (value) => typeof value !== "boolean")];
}
