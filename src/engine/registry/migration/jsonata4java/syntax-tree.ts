/** A node of the `jsonata` package's syntax tree, with the keys that its own types leave out. */
export interface Expr {
  type: string;
  value?: unknown;
  /** Where its token ends: for a call the `(`, for an operation the operator. */
  position?: number;
  lhs?: Expr | [key: Expr, value: Expr][];
  rhs?: Expr;
  expression?: Expr;
  expressions?: Expr[];
  steps?: Expr[];
  /** The filters after a path's step. Anything else has them in `predicate`. */
  stages?: Expr[];
  predicate?: Expr[];
  expr?: Expr;
  procedure?: Expr;
  arguments?: Expr[];
  body?: Expr;
  /** Marks the wrapper that the package puts around a call in tail position. */
  thunk?: boolean;
  condition?: Expr;
  terms?: { expression: Expr }[];
  group?: { position: number };
  /** Followed by `[]`. */
  keepArray?: boolean;
}

export interface Site {
  node: Expr;
  parent?: Expr;
  grandparent?: Expr;
}

/** Every node, outermost first. */
export function sitesIn(node: Expr, parent?: Expr, grandparent?: Expr): Site[] {
  if (node.thunk && node.body) return sitesIn(node.body, parent, grandparent);
  const children = Object.entries(node).flatMap(([key, part]) =>
    // These lead from `%` back to nodes that are in the tree already.
    ["slot", "ancestor", "seekingParent"].includes(key) ? [] : nodesIn(part),
  );
  return [
    { node, parent, grandparent },
    ...children.flatMap((child) => sitesIn(child, node, parent)),
  ];
}

function nodesIn(part: unknown): Expr[] {
  if (typeof part !== "object" || part === null) return [];
  return "type" in part ? [part as Expr] : Object.values(part).flatMap(nodesIn);
}

/** The name of the function that a node calls, without its `$`. */
export function calleeOf({ type, procedure }: Expr): string | undefined {
  return type === "function" && procedure?.type === "variable"
    ? String(procedure.value)
    : undefined;
}

export function leftOf({ lhs }: Expr): Expr | undefined {
  return Array.isArray(lhs) ? undefined : lhs;
}

export function isArrayConstructor(node: Expr | undefined): boolean {
  return node?.type === "unary" && node.value === "[";
}

export function isLongPath({ steps = [] }: Expr): boolean {
  return steps.length > 1;
}

/** In `x ~> $f(y)`, the call's first argument stands before it. */
export function argumentsOf({ node, parent }: Site): Expr[] {
  const piped = parent?.type === "apply" && parent.rhs === node ? leftOf(parent) : undefined;
  return [...(piped ? [piped] : []), ...(node.arguments ?? [])];
}

export interface Span {
  start: number;
  end: number;
}

/** The token that stands for a node: a call's name, an operator, a path's first step. */
export function spanOf(node: Expr): Span {
  const inner = node.procedure ?? node.steps?.[0];
  if (inner) return spanOf(inner);
  const { type, value, position: end = 0 } = node;
  const length = typeof value === "string" ? value.length : 1;
  return { start: Math.max(0, end - length - (type === "variable" ? 1 : 0)), end };
}
