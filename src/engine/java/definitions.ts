import type { Node } from "web-tree-sitter";
import { groupBy } from "../util/group-by";
import { argumentsOf, childrenOf, dottedName, enclosing, part, partText } from "./nodes";
import { fieldInScope, memberField } from "./run/names";
import { Scope } from "./scope";

const BODIES = ["method_declaration", "constructor_declaration"];
/** Names that lead only to other names are not followed for ever. */
const MOST_HOPS = 20;

/** An expression, with the place that gives its names their meaning. */
export interface Expression {
  node: Node;
  scope: Scope;
}

/** Sees through casts, parentheses, variables that get one value, and methods that return one. */
export function definitionOf(start: Expression): Expression {
  let at = start;
  for (let hops = 0; hops < MOST_HOPS; hops++) {
    const next = stepBack(at);
    if (!next) break;
    at = next;
  }
  return at;
}

function stepBack(at: Expression): Expression | undefined {
  const { node, scope } = at;
  const here = (inner: Node | undefined): Expression | undefined => inner && { node: inner, scope };
  switch (node.type) {
    case "cast_expression":
      return here(part(node, "value"));
    case "parenthesized_expression":
      return here(childrenOf(node)[0]);
    case "method_invocation":
      return returnedBy(at);
    case "identifier":
    case "field_access":
      return valueOfVariable(at);
    default:
      return undefined;
  }
}

/** Only a method without parameters is sure to return the same to every caller. */
function returnedBy({ node, scope }: Expression): Expression | undefined {
  if (argumentsOf(node).length > 0) return undefined;
  const { program } = scope;
  const object = partText(node, "object");
  const named = ["", "this"].includes(object) ? undefined : [program.find(scope.findClass(object))];
  const method = (named ?? scope.enclosingClasses())
    .flatMap((home) => (home ? program.methodsNamed(home, partText(node, "name")) : []))
    .find(({ parameters }) => parameters.length === 0);
  const [value] = childrenOf(onlyOne(method?.body?.descendantsOfType("return_statement") ?? []));
  const home = method && Scope.inside(program, method.owner);
  return value && home && { node: value, scope: home };
}

function valueOfVariable({ node, scope }: Expression): Expression | undefined {
  const names = dottedName(node).split(".");
  const name = names.pop() ?? "";
  const body = names.length === 0 ? enclosing(node, ...BODIES) : undefined;
  if (isParameter(name, body)) return undefined;
  const locals = valuesGivenTo(name, body, "variable_declarator");
  if (locals.length > 0) {
    const value = onlyOne([...locals, ...valuesGivenTo(name, body, "assignment_expression")]);
    return value && { node: value, scope };
  }

  const qualifier = names.filter((each) => each !== "this").join(".");
  const field =
    qualifier === ""
      ? fieldInScope(scope, name)
      : memberField(scope, scope.findClass(qualifier) ?? "", name);
  const home = field && Scope.inside(scope.program, field.owner);
  if (!field || !home) return undefined;
  const assigned = valuesGivenTo(name, field.owner.node, "assignment_expression");
  const value = onlyOne(field.initializer ? [field.initializer, ...assigned] : assigned);
  return value && { node: value, scope: home };
}

function isParameter(name: string, method: Node | undefined): boolean {
  const parameters = childrenOf(method && part(method, "parameters"));
  return parameters.some((parameter) => partText(parameter, "name") === name);
}

/** By the syntax tree, and in it by the node that is searched and the kind of node sought. */
const VALUES = new WeakMap<object, Map<string, Map<string, Node[]>>>();

function valuesGivenTo(name: string, within: Node | undefined, by: string): Node[] {
  if (!within) return [];
  const [target, value] = by === "variable_declarator" ? ["name", "value"] : ["left", "right"];
  const known = VALUES.get(within.tree) ?? new Map<string, Map<string, Node[]>>();
  const key = `${within.id} ${by}`;
  const byName =
    known.get(key) ??
    groupBy(within.descendantsOfType(by), (node) => partText(node, target).replace(/^this\./, ""));
  VALUES.set(within.tree, known.set(key, byName));
  return (byName.get(name) ?? []).flatMap((node) => part(node, value) ?? []);
}

function onlyOne(nodes: Node[]): Node | undefined {
  return nodes.length === 1 ? nodes[0] : undefined;
}
