import type { Node } from "web-tree-sitter";
import { childrenOf, dottedName, enclosing, part, partText } from "./nodes";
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

/** Sees through casts, parentheses and variables that are given a value once. */
export function definitionOf(start: Expression): Expression {
  let at = start;
  for (let hops = 0; hops < MOST_HOPS; hops++) {
    const next = stepBack(at);
    if (!next) break;
    at = next;
  }
  return at;
}

function stepBack({ node, scope }: Expression): Expression | undefined {
  const here = (inner: Node | undefined): Expression | undefined => inner && { node: inner, scope };
  if (node.type === "cast_expression") return here(part(node, "value"));
  if (node.type === "parenthesized_expression") return here(childrenOf(node)[0]);
  if (node.type !== "identifier" && node.type !== "field_access") return undefined;

  const names = dottedName(node).split(".");
  const name = names.pop() ?? "";
  const body = names.length === 0 ? enclosing(node, ...BODIES) : undefined;
  const locals = valuesGivenTo(name, body, "variable_declarator");
  if (locals.length > 0)
    return here(onlyOne([...locals, ...valuesGivenTo(name, body, "assignment_expression")]));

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

function valuesGivenTo(name: string, within: Node | undefined, by: string): Node[] {
  const [target, value] = by === "variable_declarator" ? ["name", "value"] : ["left", "right"];
  return (within?.descendantsOfType(by) ?? [])
    .filter((node) => partText(node, target).replace(/^this\./, "") === name)
    .flatMap((node) => part(node, value) ?? []);
}

function onlyOne(nodes: Node[]): Node | undefined {
  return nodes.length === 1 ? nodes[0] : undefined;
}
